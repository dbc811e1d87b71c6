package io.patterndocs.runner.internal.toolchains;

import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.Declaration;
import io.patterndocs.internal.syntax.ScriptSyntax;
import io.patterndocs.internal.syntax.TypedSyntax;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The lines of a class or function in a Java, C++, JavaScript or TypeScript file, counted from 1, for an include. */
public record DefinitionLines(int first, int last) {
    /** Each definition with the comments and annotations right above it. A method is named {@code Class.method}. */
    public static Map<String, DefinitionLines> in(String code, Language language) {
        CodeOutline outline = language.isCompiled() ? TypedSyntax.outline(code) : ScriptSyntax.outline(code);
        List<String> lines = code.lines().toList();
        List<String> bare = outline.bare().lines().toList();
        Map<String, DefinitionLines> found = new LinkedHashMap<>();
        for (Declaration it : outline.declarations()) {
            int first = outline.lineAt(it.start());
            while (first > 1
                    && bare.get(first - 2).isBlank()
                    && !lines.get(first - 2).isBlank()) {
                first--;
            }
            if (it.kind() == Declaration.Kind.TYPE || it.kind() == Declaration.Kind.FUNCTION) {
                found.putIfAbsent(
                        it.owner().isEmpty() ? it.name() : it.owner() + "." + it.name(),
                        new DefinitionLines(first, outline.lineAt(it.end() - 1)));
            }
        }
        return found;
    }
}
