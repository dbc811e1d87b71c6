package io.patterndocs.site.view.internal.parts;

import io.patterndocs.model.Problem;
import io.patterndocs.model.Settings;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Percent;
import io.patterndocs.site.nav.Titles;
import java.util.Collection;
import java.util.List;

/**
 * A problem, wherever it is named.
 *
 * @param number empty if its id is not a number
 * @param url {@link Href#NONE} if it has no file
 */
public record ProblemLink(String id, String number, String title, Href url, String difficulty) {
    public static ProblemLink of(Problem problem) {
        return new ProblemLink(
                problem.id(),
                Problem.number(problem.id()),
                problem.title().isBlank() ? Titles.untitled(problem.stem()) : problem.title(),
                Addresses.problem(problem),
                problem.difficulty());
    }

    public static List<ProblemLink> all(Collection<Problem> problems) {
        return problems.stream().map(ProblemLink::of).toList();
    }

    /** A problem's solution file in the repository. */
    public static Href source(Problem problem, Settings.Site settings) {
        String root = settings.sourceUrl();
        return root.isEmpty() || problem.script().isEmpty()
                ? Href.NONE
                : Href.external(root + Percent.encode(problem.script()));
    }
}
