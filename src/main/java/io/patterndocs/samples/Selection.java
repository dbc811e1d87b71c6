package io.patterndocs.samples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Settings;
import io.patterndocs.samples.internal.stress.StressTest;
import io.patterndocs.source.Names;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Which solutions and samples to check.
 *
 * @param filters each a problem's number, a pattern's name, or part of a path; none means everything
 * @param shard which of {@code shards} equal shares to take, from 1
 * @param stress whether to compare solutions on inputs made from their constraints, even if the settings do not ask
 */
public record Selection(
        List<String> filters, boolean solutions, boolean samples, int shard, int shards, boolean stress) {
    public static final Selection ALL = new Selection(List.of(), true, true, 1, 1);

    public Selection(List<String> filters, boolean solutions, boolean samples, int shard, int shards) {
        this(filters, solutions, samples, shard, shards, false);
    }

    int stressInputs(Settings.Runner settings) {
        return stress && settings.stressInputs() == 0 ? StressTest.DEFAULT_INPUTS : settings.stressInputs();
    }

    /** Whether the pages are needed: for their samples, or to tell which problems a pattern has. */
    public boolean needsPages() {
        return samples || filters.stream().anyMatch(filter -> !filter.matches("\\d+"));
    }

    /**
     * The attributes of a solution or a sample that a filter can match.
     *
     * @param patterns those that have a snippet about this solution
     */
    record Subject(String problem, List<String> paths, List<String> patterns) {
        boolean fits(String filter) {
            if (patterns.contains(Names.composed(filter))) {
                return true;
            }
            if (filter.matches("\\d+")) {
                return Problem.idOf(filter).equals(Problem.idOf(problem));
            }
            String part = filter.replace('\\', '/').replaceFirst("^\\./", "").toLowerCase(Locale.ROOT);
            return paths.stream().anyMatch(path -> path.toLowerCase(Locale.ROOT).contains(Names.composed(part)));
        }
    }

    /** An error for each filter that fits none of these. */
    List<Diagnostic> unusedFilters(List<Subject> subjects) {
        return filters.stream()
                .filter(filter -> subjects.stream().noneMatch(subject -> subject.fits(filter)))
                .map(filter -> Code.UNKNOWN_NAME
                        .at(Place.of("."), "nothing to test fits \"" + filter + "\"")
                        .withHint("a filter is a problem's number, a pattern's name,"
                                + " or part of the path of a solution, snippet or page"))
                .toList();
    }

    boolean admits(Subject subject) {
        return filters.isEmpty() || filters.stream().anyMatch(subject::fits);
    }

    /** This shard's share of the items, assigned round-robin. */
    <T> List<T> share(List<T> items) {
        return IntStream.range(0, items.size())
                .filter(index -> index % shards == shard - 1)
                .mapToObj(items::get)
                .toList();
    }
}
