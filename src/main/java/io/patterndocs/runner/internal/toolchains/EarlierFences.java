package io.patterndocs.runner.internal.toolchains;

import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.Declaration;
import io.patterndocs.internal.syntax.SourceText;
import io.patterndocs.internal.syntax.Versions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Gives a fence the declarations that it uses from the earlier fences of its file. */
public final class EarlierFences {
    private EarlierFences() {}

    /**
     * One source for each fence, with all but the needed declarations blanked out. The latest declaration of a name wins.
     *
     * @param at as for {@link Toolchain#sources}. A solution gets the supplied node classes, and never an earlier fence's
     * @param lends which declarations of earlier fences may be used
     */
    public static List<String> sources(List<CodeOutline> fences, int at, Predicate<Declaration> lends) {
        CodeOutline last = fences.get(fences.size() - 1);
        List<String> sources = new ArrayList<>(List.of(at < 0 ? last.code() : Versions.only(last, at)));
        Set<String> defined = new HashSet<>(at < 0 ? List.of() : List.of("ListNode", "TreeNode"));
        defined.addAll(last.defines());
        last.declarations().forEach(it -> defined.add(it.name()));
        Set<String> used = new HashSet<>(last.needs());
        for (int i = fences.size() - 2; i >= 0; i--) {
            CodeOutline earlier = fences.get(i);
            StringBuilder source = new StringBuilder(earlier.code());
            SourceText.blank(source, 0, source.length());
            for (int known = -1; known < defined.size(); ) {
                known = defined.size();
                for (int j = earlier.declarations().size() - 1; j >= 0; j--) {
                    Declaration it = earlier.declarations().get(j);
                    boolean isTopLevel = it.kind() != Declaration.Kind.NESTED
                            && (it.owner().isEmpty() || it.owner().equals(it.name()))
                            && (it.path().isEmpty() || it.path().equals(it.name() + "."));
                    if (isTopLevel
                            && lends.test(it)
                            && ((it.name().equals("*") && earlier.parses())
                                    || (used.contains(it.name()) && defined.add(it.name())))) {
                        lend(earlier, it, source, used);
                    }
                }
            }
            sources.add(0, source.toString().isBlank() ? "" : source.toString());
        }
        return sources;
    }

    /** Copies a declaration, and the methods that are written outside it. */
    private static void lend(CodeOutline from, Declaration lent, StringBuilder source, Set<String> used) {
        for (Declaration part : from.declarations()) {
            if (part.equals(lent) || part.owner().equals(lent.name())) {
                source.replace(part.start(), part.end(), from.code().substring(part.start(), part.end()));
                used.addAll(part.uses());
            }
        }
    }
}
