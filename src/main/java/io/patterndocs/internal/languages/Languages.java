package io.patterndocs.internal.languages;

import io.patterndocs.internal.languages.cpp.CppLanguage;
import io.patterndocs.internal.languages.go.GoLanguage;
import io.patterndocs.internal.languages.java.JavaLanguage;
import io.patterndocs.internal.languages.node.NodeLanguages;
import io.patterndocs.internal.languages.python.PythonLanguage;
import io.patterndocs.internal.languages.rust.RustLanguage;
import io.patterndocs.internal.syntax.DefinitionLines;
import io.patterndocs.internal.syntax.Outliner;
import io.patterndocs.runner.internal.toolchains.Language;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The languages whose fences can be checked. */
public final class Languages {
    /** Those that take longest come first, so that their work starts first. */
    public static final List<Language> ALL = List.of(
            CppLanguage.CPP,
            RustLanguage.RUST,
            GoLanguage.GO,
            JavaLanguage.JAVA,
            NodeLanguages.JAVASCRIPT,
            NodeLanguages.TYPESCRIPT,
            PythonLanguage.PYTHON);

    /** The language of solution scripts, and of the judge in a problem's file. */
    public static final Language OF_SCRIPTS = PythonLanguage.PYTHON;

    private static final Set<String> UNCHECKED = Set.of(
            "c", "cs", "csharp", "c#", "kotlin", "kt", "scala", "swift", "php", "ruby", "rb", "dart", "lua", "haskell",
            "hs", "nim", "cangjie", "cj", "pascal", "groovy", "sql");

    /** Real names that are one letter from a checked language. */
    private static final Set<String> RELATIVES = Set.of(
            "cython",
            "jython",
            "ipython",
            "ipython3",
            "bpython",
            "rpython",
            "python2",
            "javac",
            "javap",
            "typoscript",
            "jscript",
            "rest",
            "just",
            "dust");

    private Languages() {}

    /** The language of a fence's tag, which must be in lower case. */
    public static Optional<Language> of(String tag) {
        return ALL.stream().filter(it -> it.tags().contains(tag)).findFirst();
    }

    /** The language of a file, by the ending of its name. */
    public static Optional<Language> ofFile(String name) {
        String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return of(ending.equals("h") ? "hpp" : ending);
    }

    /** The classes and functions in a file's text, by their full names; empty unless its language can be checked. */
    public static Optional<Map<String, DefinitionLines>> definitionsIn(String file, String text) {
        return ofFile(file)
                .map(it -> DefinitionLines.in(new Outliner(it.grammar()).outline(text), !it.equals(OF_SCRIPTS)));
    }

    /** Whether a tag names a programming language that is highlighted and cannot be checked. */
    public static boolean isUnchecked(String tag) {
        return UNCHECKED.contains(tag) && of(tag).isEmpty();
    }

    /** Whether a tag is known to name something else, and so is no misspelling. */
    public static boolean isOther(String tag) {
        return RELATIVES.contains(tag) || isUnchecked(tag);
    }

    /** The tags whose misspellings can be recognised. The rest are one letter from too many words. */
    public static Stream<String> distinctiveTags() {
        return ALL.stream().flatMap(it -> it.tags().stream()).filter(tag -> tag.length() > 3 && !tag.equals("node"));
    }
}
