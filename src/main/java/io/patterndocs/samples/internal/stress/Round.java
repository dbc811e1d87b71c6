package io.patterndocs.samples.internal.stress;

import io.patterndocs.internal.checker.Answer;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Cause;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The results of several solutions on one input. Solutions that timed out or were not called are left out.
 *
 * @param answers for each solution that did not crash
 */
record Round(
        List<Datum> input, Map<Entrant, CallResult> results, Map<Entrant, Answer> answers, StressTest.Referee referee) {
    private static final Set<Cause> CRASHES = EnumSet.of(
            Cause.THROWN,
            Cause.ASSERTION,
            Cause.WRONG_TYPE,
            Cause.NO_MEMBER,
            Cause.UNDEFINED,
            Cause.CRASHED,
            Cause.EXHAUSTED);

    static Round of(List<Datum> input, Map<Entrant, CallResult> results, StressTest.Referee referee) {
        Map<Entrant, Answer> answers = new LinkedHashMap<>();
        results.forEach((entrant, result) -> {
            if (result instanceof CallResult.Returned returned) {
                answers.put(entrant, entrant.answer().apply(input, returned));
            }
        });
        return new Round(input, results, answers, referee);
    }

    static boolean counts(CallResult result) {
        return !(result instanceof CallResult.Failed failed) || CRASHES.contains(failed.cause());
    }

    /**
     * The solutions that show a fault: two that differ, or one that crashes and one that does not, if any. Empty if an
     * answer overflows a declared type, or if several solutions all crash, since the input is then probably invalid.
     */
    List<Entrant> witnesses() {
        if (answers.values().stream()
                        .anyMatch(answer -> !results.keySet().stream().allMatch(it -> it.holds(answer.value())))
                || (answers.isEmpty() && results.size() > 1)) {
            return List.of();
        }
        List<Entrant> kinds = groups().values().stream().map(it -> it.get(0)).toList();
        for (Entrant one : kinds) {
            for (Entrant other : kinds.subList(kinds.indexOf(one) + 1, kinds.size())) {
                if (referee.differ(
                        input, Objects.requireNonNull(answers.get(one)), Objects.requireNonNull(answers.get(other)))) {
                    return List.of(one, other);
                }
            }
        }
        return results.keySet().stream()
                .filter(it -> !answers.containsKey(it))
                .limit(1)
                .flatMap(it -> Stream.concat(Stream.of(it), kinds.stream().limit(1)))
                .toList();
    }

    /**
     * Whether they disagree, and at least two are outside the largest group, so that one wrong solution cannot explain
     * it.
     */
    boolean isSplit() {
        int most = groups().values().stream().mapToInt(List::size).max().orElse(0);
        return results.size() - most > 1 && !witnesses().isEmpty();
    }

    /** Whether every solution returned an answer, and all answers agree with the first. */
    boolean isUnanimous(int solutions) {
        List<Answer> kinds = answers.values().stream().distinct().toList();
        return answers.size() == solutions
                && kinds.stream().skip(1).allMatch(it -> referee.agree(input, kinds.get(0), it));
    }

    /** Each answer or crash, with the solutions that gave it. */
    String inWords(String file) {
        Map<String, List<Entrant>> found = new LinkedHashMap<>();
        groups().forEach((answer, entrants) -> found.merge(
                Mismatch.excerpt(answer.json()),
                entrants,
                (some, more) -> Stream.concat(some.stream(), more.stream()).toList()));
        results.forEach((entrant, result) -> {
            if (result instanceof CallResult.Failed failed) {
                found.computeIfAbsent("a crash (" + Mismatch.excerpt(failed.message()) + ")", key -> new ArrayList<>())
                        .add(entrant);
            }
        });
        return found.entrySet().stream()
                .map(it -> it.getKey() + " from "
                        + it.getValue().stream().map(own -> own.nameIn(file)).collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; "));
    }

    private Map<Datum, List<Entrant>> groups() {
        Map<Datum, List<Entrant>> groups = new LinkedHashMap<>();
        answers.forEach((entrant, answer) ->
                groups.computeIfAbsent(answer.value(), key -> new ArrayList<>()).add(entrant));
        return groups;
    }
}
