package io.patterndocs.internal.languages.java.jvm;

import java.util.List;
import java.util.regex.Pattern;

/** Recognises compile errors that a newer JDK would not give. */
final class NewerJava {
    private static final String SEQUENCED =
            "List|ArrayList|Vector|Stack|\\w*Deque|SortedSet|NavigableSet|TreeSet|LinkedHashSet|CopyOnWriteArrayList";

    /** Each pattern is looked for in the error's code, message and line of source, joined by line ends. */
    private static final List<Feature> FEATURES = List.of(
            new Feature(
                    Integer.MAX_VALUE, "^compiler.err.(?:preview.feature.disabled|feature.not.supported|is.preview)"),
            members(18, "Math", "ceilDiv|ceilMod|divideExact|floorDivExact|ceilDivExact|unsignedMultiplyHigh"),
            members(19, "\\w*Hash(?:Map|Set)", "new\\w*Hash(?:Map|Set)"),
            members(19, "Integer|Long|Thread|\\w*Future", "compress|expand|threadId|resultNow|exceptionNow"),
            new Feature(19, "ExecutorService cannot be converted to java.lang.AutoCloseable"),
            members(21, SEQUENCED, "(?:get|add|remove)(?:First|Last)|reversed"),
            members(
                    21,
                    "LinkedHashMap|SortedMap|NavigableMap|TreeMap",
                    "(?:first|last|pollFirst|pollLast)Entry|put(?:First|Last)|reversed|sequenced(?:KeySet|Values|EntrySet)"),
            members(21, "Math|StringBu\\w+|String|Character", "clamp|repeat|splitWithDelimiters|isEmoji"),
            members(
                    21,
                    "Thread|Executors",
                    "of(?:Virtual|Platform)|startVirtualThread|isVirtual|newVirtualThreadPerTaskExecutor"),
            new Feature(21, "symbol: +class Sequenced(?:Collection|Set|Map)\\b"),
            new Feature(
                    21,
                    "^compiler.err.(?:expected|not.stmt|illegal.start)(?s:.*)\\b(?:instanceof|case) +[A-Z][\\w.<>]*\\("),
            new Feature(22, "^compiler.err.underscore.as.identifier"),
            members(24, "Stream", "gather"),
            members(25, "Math", "powExact|unsignedPowExact|unsignedMultiplyExact"),
            new Feature(
                    25,
                    "symbol: +\\w+ (?:IO|Gatherers?|ScopedValue)\\b|\\n\\s*import module |^compiler.err.call.must.be.first"));

    private record Feature(int since, String pattern) {}

    private NewerJava() {}

    static boolean accepts(String code, String message, String line) {
        return FEATURES.stream()
                .filter(it -> Runtime.version().feature() < it.since())
                .anyMatch(it -> Pattern.compile(it.pattern())
                        .matcher(code + "\n" + message + "\n" + line)
                        .find());
    }

    /** The message for code that this JDK is too old for. */
    static String lacks(String what) {
        return "JDK " + Runtime.version().feature() + " is too old for it: " + what;
    }

    private static Feature members(int since, String types, String methods) {
        return new Feature(
                since,
                "symbol: +method (?:" + methods + ")\\(.*\\s+location: (?:class|interface|.* of type) java[.a-z]*\\.(?:"
                        + types + ")\\b");
    }
}
