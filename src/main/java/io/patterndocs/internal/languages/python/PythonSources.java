package io.patterndocs.internal.languages.python;

import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.Declaration;
import io.patterndocs.internal.syntax.TopStatement;
import io.patterndocs.internal.syntax.Versions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses the earlier fences that run before a Python fence. The harness passes over their statements that fail. */
final class PythonSources {
    private PythonSources() {}

    /** An earlier fence is taken whole if it is a cell, or defines or may change a name that is needed. Any other gives its imports. */
    static List<String> of(List<CodeOutline> fences, int at, List<Integer> cells) {
        int last = fences.size() - 1;
        CodeOutline fence = fences.get(last);
        Set<String> defined = fences.subList(0, last).stream()
                .flatMap(it -> it.defines().stream())
                .collect(Collectors.toSet());
        Set<String> needed = needs(fence);
        List<String> sources =
                new ArrayList<>(fences.stream().map(CodeOutline::code).toList());
        if (Versions.areSeveral(fence, at) && !extendsItself(fence)) {
            sources.set(last, Versions.only(fence, at));
        }
        for (int i = last - 1; i >= 0; i--) {
            CodeOutline earlier = fences.get(i);
            needed.retainAll(defined);
            // A statement may change whatever it uses, as `heapify(h)` does, and whatever the functions that it calls
            // use.
            Set<String> touched = uses(earlier, TopStatement::acts);
            for (int j = i; j >= 0 && !needed.isEmpty() && !touched.isEmpty(); j--) {
                touched.addAll(uses(fences.get(j), it -> !it.acts() && !Collections.disjoint(it.defines(), touched)));
            }
            touched.addAll(earlier.defines());
            if (cells.contains(i) || (earlier.parses() && !Collections.disjoint(needed, touched))) {
                needed.removeAll(earlier.defines());
                needed.addAll(needs(earlier));
            } else {
                sources.set(i, imports(earlier));
            }
        }
        return sources;
    }

    /** {@code class Solution(Solution)} needs an earlier class of its own name. */
    private static Set<String> needs(CodeOutline fence) {
        Set<String> needs = new HashSet<>(fence.needs());
        selfExtending(fence).forEach(needs::add);
        return needs;
    }

    private static boolean extendsItself(CodeOutline fence) {
        return selfExtending(fence).findAny().isPresent();
    }

    private static Stream<String> selfExtending(CodeOutline fence) {
        return fence.declarations().stream()
                .filter(it -> it.kind() == Declaration.Kind.TYPE
                        && fence.bare().startsWith(it.name() + "(" + it.name() + ")", it.nameAt()))
                .map(Declaration::name);
    }

    private static Set<String> uses(CodeOutline fence, Predicate<TopStatement> which) {
        return fence.statements().stream()
                .filter(which)
                .flatMap(it -> it.uses().stream())
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static String imports(CodeOutline fence) {
        return fence.declarations().stream()
                .filter(it -> it.kind() == Declaration.Kind.IMPORT)
                .map(it -> fence.bare().substring(it.start(), it.end()).strip())
                .collect(Collectors.joining("\n"));
    }
}
