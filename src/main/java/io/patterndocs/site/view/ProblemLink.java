package io.patterndocs.site.view;

import io.patterndocs.model.Problem;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.nav.Titles;
import java.util.Collection;
import java.util.List;

/**
 * A problem, wherever it is named.
 *
 * @param number empty if its id is not a number
 * @param url {@link Href#NONE} if it has no file
 */
record ProblemLink(String id, String number, String title, Href url, String difficulty) {
    static ProblemLink of(Problem problem) {
        return new ProblemLink(
                problem.id(),
                Problem.number(problem.id()),
                problem.title().isBlank() ? Titles.untitled(problem.stem()) : problem.title(),
                Addresses.problem(problem),
                problem.difficulty());
    }

    static List<ProblemLink> all(Collection<Problem> problems) {
        return problems.stream().map(ProblemLink::of).toList();
    }
}
