package io.patterndocs.internal.syntax;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The lines of a class or a function in a file, counted from 1, for an include. */
public record DefinitionLines(int first, int last) {
    /**
     * Each definition by its full name, such as {@code Class.method}. In a language with braces, the range includes the
     * comments right above, and the first of two overloads wins. In one without, the later definition wins.
     */
    public static Map<String, DefinitionLines> in(CodeOutline outline, boolean hasBraces) {
        List<String> lines = outline.code().lines().toList();
        List<String> bare = outline.bare().lines().toList();
        Map<String, DefinitionLines> found = new LinkedHashMap<>();
        for (Declaration it : outline.declarations()) {
            int first = outline.lineAt(it.start());
            while (hasBraces
                    && first > 1
                    && bare.get(first - 2).isBlank()
                    && !lines.get(first - 2).isBlank()) {
                first--;
            }
            if (it.kind() != Declaration.Kind.IMPORT && it.kind() != Declaration.Kind.OTHER) {
                found.merge(
                        it.path() + it.name(),
                        new DefinitionLines(first, outline.lineAt(it.end() - 1)),
                        (earlier, later) -> hasBraces ? earlier : later);
            }
        }
        return found;
    }
}
