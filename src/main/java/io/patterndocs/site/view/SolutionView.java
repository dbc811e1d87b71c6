package io.patterndocs.site.view;

import io.patterndocs.model.Kind;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Proofs;
import io.patterndocs.model.Solution;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.view.internal.catalog.CatalogIndex;
import io.patterndocs.site.view.internal.html.Badges;
import io.patterndocs.site.view.internal.parts.Link;
import io.patterndocs.site.view.internal.parts.ProblemLink;
import io.patterndocs.site.view.internal.parts.Prose;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One method of a problem.
 *
 * @param id its anchor
 * @param label a title short enough for a tab
 * @param delta how it differs from the solutions it is based on
 * @param proof present under {@code --verify}
 */
record SolutionView(
        String id,
        String key,
        String title,
        String label,
        String complexity,
        List<Prose> notes,
        String role,
        List<ProblemLink> basedOn,
        String delta,
        List<Link> patterns,
        String code,
        Optional<Badges.Badge> proof) {
    private static final int LONGEST_LABEL = 26;

    static SolutionView of(Solution solution, Problem problem, SiteContent content, CatalogIndex lookup) {
        Proofs.Proof proof = content.proofs()
                .methods()
                .getOrDefault(problem.script(), Map.of())
                .get(solution.key());
        return new SolutionView(
                anchor(solution),
                solution.key(),
                title(solution),
                label(solution),
                solution.complexity(),
                Prose.of(solution.notes()),
                solution.role(),
                lookup.names().links(solution.basedOn()).stream()
                        .filter(base -> !base.id().equals(problem.id()))
                        .toList(),
                solution.delta(),
                ProblemView.links(solution.tags(), Kind.PATTERNS, lookup),
                solution.code(),
                Optional.ofNullable(proof).map(proved -> Badges.of(proved, content.strings())));
    }

    static String anchor(Solution solution) {
        return "method-" + solution.key().replace(' ', '-');
    }

    private static String label(Solution solution) {
        return title(solution).length() <= LONGEST_LABEL ? title(solution) : Titles.words(solution.key());
    }

    static String title(Solution solution) {
        return solution.name().isBlank() ? Titles.words(solution.key()) : solution.name();
    }
}
