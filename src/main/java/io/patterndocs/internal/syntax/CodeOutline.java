package io.patterndocs.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a fence declares. Only names and parameter lists are read: whether the code is valid is for its compiler to say.
 *
 * @param bare the code with its comments and strings blanked out
 * @param declarations in order
 */
public record CodeOutline(String code, String bare, List<Declaration> declarations) {
    private static final Pattern ELLIPSIS =
            Pattern.compile("(?m)(?:^|[{;(])[ \\t]*+(?:\\.{3,}+|…++)[ \\t;]*+(?:$|[})])(?<!catch ?\\(\\.\\.\\.\\))");
    private static final Pattern DEMONSTRATION = Pattern.compile("(?i)main|test.*");

    /** The functions, methods and constructors. None if the code leaves parts out with an ellipsis. */
    public List<Signature> signatures() {
        List<Signature> signatures = new ArrayList<>();
        for (Declaration it : ELLIPSIS.matcher(bare).find() ? List.<Declaration>of() : declarations) {
            if (it.kind() == Declaration.Kind.FUNCTION) {
                boolean helper =
                        it.hidden() || isUsed(it.name(), it) || (!it.owner().isEmpty() && isUsed(it.owner(), it));
                signatures.add(new Signature(it.owner(), it.name(), it.parameters(), it.result(), line(it), helper));
            } else if (it.kind() == Declaration.Kind.TYPE
                    && declarations.stream()
                            .noneMatch(member ->
                                    it.contains(member) && member.owner().equals(member.name()))) {
                signatures.add(
                        new Signature(it.name(), it.name(), List.of(), ValueType.ANY, line(it), isUsed(it.name(), it)));
            }
        }
        return signatures;
    }

    /** Whether another function refers to this name. A class's own methods do not count as using the class. */
    private boolean isUsed(String name, Declaration by) {
        boolean isClass = name.equals(by.owner()) || by.kind() == Declaration.Kind.TYPE;
        for (Declaration other : declarations) {
            if (other.kind() == Declaration.Kind.FUNCTION
                    && !other.name().equals(name)
                    && !other.owner().equals(name)
                    && !DEMONSTRATION.matcher(other.name()).matches()
                    && refers(bare.substring(other.nameAt(), other.end()), name, !isClass)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the text has this name as a word that is not another object's member, and calls it if that is asked. */
    public static boolean refers(String text, String name, boolean called) {
        for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
            int end = at + name.length();
            String before = text.substring(Math.max(0, at - 6), at);
            boolean isWord = (at == 0 || !Character.isJavaIdentifierPart(text.charAt(at - 1)))
                    && (end == text.length() || !Character.isJavaIdentifierPart(text.charAt(end)));
            boolean isMember = (before.endsWith(".") || before.endsWith("->") || before.endsWith("::"))
                    && !before.contains("this")
                    && !before.endsWith("...");
            if (isWord && !isMember && (!called || text.startsWith("(", end) || text.startsWith(" (", end))) {
                return true;
            }
        }
        return false;
    }

    /**
     * The code without the other versions of the definition on this line. Authors often put several solutions with one
     * name in a fence, each with its own helpers: the nth solution gets the nth helper, or else the nearest.
     */
    public String version(int line) {
        Optional<Declaration> entry =
                declarations.stream().filter(it -> line(it) == line).reduce((outer, inner) -> inner);
        if (entry.isEmpty()) {
            return code;
        }
        Map<String, List<Declaration>> byKey = declarations.stream()
                .filter(it -> it.kind() != Declaration.Kind.IMPORT)
                .collect(Collectors.groupingBy(Declaration::key));
        List<Declaration> own = byKey.values().stream()
                .filter(versions -> versions.size() > 1 && versions.stream().anyMatch(it -> it.contains(entry.get())))
                .findFirst()
                .orElse(List.of());
        int ordinal =
                (int) own.stream().takeWhile(it -> !it.contains(entry.get())).count();
        StringBuilder text = new StringBuilder(code);
        for (List<Declaration> versions : byKey.values()) {
            Declaration kept = versions.size() == own.size()
                    ? versions.get(ordinal)
                    : Collections.min(
                            versions,
                            Comparator.comparing(it -> it.contains(entry.get())
                                    ? -1
                                    : Math.min(
                                            Math.abs(it.end() - entry.get().start()),
                                            Math.abs(it.start() - entry.get().end()))));
            // One variable may be declared twice in a script that has only one solution, and both statements run.
            if (!own.isEmpty() || kept.kind() != Declaration.Kind.OTHER) {
                versions.stream()
                        .filter(it -> !it.equals(kept))
                        .forEach(it -> SourceText.blank(text, it.start(), it.end()));
            }
        }
        return text.toString();
    }

    /** The top level of the code, without the declarations of these kinds. */
    public String remainder(Declaration.Kind... kinds) {
        StringBuilder rest = new StringBuilder(SourceText.flatten(bare, 0, bare.length()));
        declarations.stream()
                .filter(it -> List.of(kinds).contains(it.kind()))
                .forEach(it -> SourceText.blank(rest, it.start(), it.end()));
        return rest.toString();
    }

    private int line(Declaration declaration) {
        return lineAt(declaration.nameAt());
    }

    public int lineAt(int offset) {
        int line = 1;
        for (int at = code.indexOf('\n'); at >= 0 && at < offset; at = code.indexOf('\n', at + 1)) {
            line++;
        }
        return line;
    }
}
