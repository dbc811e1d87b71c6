package io.patterndocs.runner.internal.toolchains;

import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.Declaration;
import io.patterndocs.internal.syntax.SourceText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Gives a fence the declarations that it uses from the earlier fences of its file. */
public final class EarlierFences {
    private EarlierFences() {}

    /**
     * One source for each fence, with all but the needed declarations blanked out. The latest declaration of a name wins.
     *
     * @param line as for {@link CodeOutline#version}. A solution gets the supplied node classes, and never an earlier fence's
     * @param lends which declarations of earlier fences may be used
     */
    public static List<String> sources(List<CodeOutline> fences, int line, Predicate<Declaration> lends) {
        CodeOutline last = fences.get(fences.size() - 1);
        List<String> sources = new ArrayList<>(List.of(last.version(line)));
        Set<String> defined = new HashSet<>(line > 0 ? List.of("ListNode", "TreeNode") : List.of());
        last.declarations().forEach(it -> defined.add(it.name()));
        StringBuilder used = new StringBuilder(last.bare());
        for (int i = fences.size() - 2; i >= 0; i--) {
            CodeOutline earlier = fences.get(i);
            StringBuilder source = new StringBuilder(earlier.code());
            SourceText.blank(source, 0, source.length());
            for (int known = -1; known < defined.size(); ) {
                known = defined.size();
                for (int j = earlier.declarations().size() - 1; j >= 0; j--) {
                    Declaration it = earlier.declarations().get(j);
                    if (lends.test(it)
                            && (it.name().equals("*")
                                    || (isNeeded(it, used.toString(), defined) && defined.add(it.name())))) {
                        for (Declaration part : earlier.declarations()) {
                            if (part.equals(it) || part.owner().equals(it.name())) {
                                source.replace(
                                        part.start(), part.end(), earlier.code().substring(part.start(), part.end()));
                                used.append('\n').append(earlier.bare(), part.start(), part.end());
                            }
                        }
                    }
                }
            }
            sources.add(0, source.toString().isBlank() ? "" : source.toString());
        }
        return sources;
    }

    private static boolean isNeeded(Declaration it, String used, Set<String> defined) {
        return !defined.contains(it.name())
                && (it.owner().isEmpty() || it.owner().equals(it.name()))
                && CodeOutline.refers(used, it.name(), false)
                && !declaresLocally(used, it.name());
    }

    private static boolean declaresLocally(String bare, String name) {
        String typeOrKeyword = Character.isUpperCase(name.charAt(0))
                ? "\\b(?:class|struct|record|enum|interface|const|int)"
                : "(?:\\w|\\S>)(?<!return|new|else|await|of|in|throw|case|typeof)[*&]?";
        return Pattern.compile(typeOrKeyword + "[ \\t]+[*&]?" + Pattern.quote(name) + "\\s*[=;,():{]")
                .matcher(bare)
                .find();
    }
}
