package io.patterndocs.samples.internal.stress;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.checker.Answer;
import io.patterndocs.internal.checker.Ruling;
import io.patterndocs.internal.constraints.InputSpace;
import io.patterndocs.internal.constraints.NotStressed;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.run.Execution;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Compares the solutions of one problem on generated inputs. For speed those calls share their loaded code, and so may
 * share state. A difference counts only if isolated calls reproduce it.
 */
public final class StressTest {
    /** How many inputs {@code --stress} makes, where the settings give no number. */
    public static final int DEFAULT_INPUTS = 100;

    private static final long SEED = 1;

    private static final int MOST_SUSPECTS = 3;
    private static final int MOST_SHRINKING_ROUNDS = 8;
    private static final int INPUTS_IN_A_ROUND = 40;

    private final Place place;
    private final InputSpace space;
    private final List<List<Datum>> inputs;
    private final List<Entrant> entrants = new ArrayList<>();

    /** Rules on two answers to one input, as if each in turn were the example's. */
    public interface Referee {
        Ruling.Kind rule(List<Datum> input, Answer expected, Answer actual);

        default boolean differ(List<Datum> input, Answer one, Answer other) {
            return rule(input, one, other) == Ruling.Kind.WRONG && rule(input, other, one) != Ruling.Kind.RIGHT;
        }

        default boolean agree(List<Datum> input, Answer one, Answer other) {
            return rule(input, one, other) == Ruling.Kind.RIGHT || rule(input, other, one) == Ruling.Kind.RIGHT;
        }
    }

    /**
     * How the test ended.
     *
     * @param agreements for the badge of each fence, by its place
     */
    public record Ending(StressResult result, Optional<Diagnostic> finding, Map<Place, Proofs.Agreement> agreements) {
        public static Ending skipped(Place place, String reason) {
            return new Ending(new StressResult(place, 0, 0, reason), Optional.empty(), Map.of());
        }
    }

    public StressTest(Place place, InputSpace space, int count) throws NotStressed {
        this.place = place;
        this.space = space;
        this.inputs = space.generate(count, SEED);
    }

    public List<List<Datum>> inputs() {
        return inputs;
    }

    public void add(Entrant entrant) {
        entrants.add(entrant);
    }

    /** Queues the calls. Those that an attempt has queued too are made once. */
    public void queue(Execution execution) {
        entrants.forEach(it -> execution.add(it.fence(), it.submission()));
    }

    /** Whether a later run would get the same results. */
    public boolean isRepeatable(Execution execution) {
        return entrants.stream().allMatch(it -> execution.isRepeatable(it.fence(), it.submission()));
    }

    /** Compares the solutions whose fences are {@code proved}. */
    public Ending judge(Execution execution, Referee referee, Predicate<Fence> proved) {
        // Interpreted solutions come first, so that they are preferred as witnesses and shrinking compiles less.
        Map<Entrant, List<CallResult>> results = new LinkedHashMap<>();
        entrants.stream()
                .filter(it -> proved.test(it.fence()))
                .sorted(Comparator.comparing(it -> it.fence().language().compiled()))
                .forEach(it -> execution
                        .results(it.fence(), it.submission())
                        .filter(it.passes())
                        .ifPresent(own -> results.put(
                                it, own.subList(it.submission().calls().size() - inputs.size(), own.size()))));
        if (results.isEmpty()) {
            return Ending.skipped(place, "no solution passes its examples");
        }
        List<Round> rounds = rounds(inputs, results, referee);
        if (2 * rounds.stream().filter(Round::isSplit).count() > rounds.size()) {
            return Ending.skipped(
                    place, "its solutions split on most inputs, so it probably allows fewer than its constraints say");
        }
        List<Entrant> all = List.copyOf(results.keySet());
        Optional<Round> found = smallestFault(rounds, all, (some, called) -> call(some, called, execution, referee));
        int agreed =
                (int) rounds.stream().filter(it -> it.isUnanimous(all.size())).count();
        Map<Place, Proofs.Agreement> agreements = new HashMap<>();
        if (found.isEmpty() && all.size() > 1 && agreed > 0) {
            all.forEach(
                    it -> agreements.put(it.fence().sample().place(), new Proofs.Agreement(agreed, all.size() - 1)));
        }
        return new Ending(new StressResult(place, inputs.size(), all.size(), ""), found.map(this::finding), agreements);
    }

    /** @param call makes fresh calls of some solutions on some inputs */
    private Optional<Round> smallestFault(
            List<Round> rounds, List<Entrant> all, BiFunction<List<List<Datum>>, List<Entrant>, List<Round>> call) {
        Map<List<Entrant>, List<List<Datum>>> suspects = new LinkedHashMap<>();
        rounds.forEach(it -> suspects.computeIfAbsent(it.witnesses(), key -> new ArrayList<>())
                .add(it.input()));
        suspects.remove(List.<Entrant>of());
        for (List<Entrant> witnesses :
                suspects.keySet().stream().limit(MOST_SUSPECTS).toList()) {
            Deque<List<Datum>> failing = new ArrayDeque<>();
            List<List<Datum>> next = suspects.getOrDefault(witnesses, List.of());
            while (failing.size() <= MOST_SHRINKING_ROUNDS && !next.isEmpty()) {
                Optional<Round> fault = call
                        .apply(next.stream().limit(INPUTS_IN_A_ROUND).toList(), witnesses)
                        .stream()
                        .filter(it -> !it.witnesses().isEmpty())
                        .findFirst();
                fault.ifPresent(it -> failing.push(it.input()));
                next = fault.map(it -> space.simpler(it.input())).orElse(List.of());
            }
            // Confirm with all solutions, smallest input first: the others may show that an input is invalid.
            for (List<Datum> input : failing) {
                Round whole = call.apply(List.of(input), all).get(0);
                if (!whole.witnesses().isEmpty()) {
                    return Optional.of(whole);
                }
            }
        }
        return Optional.empty();
    }

    private static List<Round> call(
            List<List<Datum>> some, List<Entrant> called, Execution execution, Referee referee) {
        List<Map.Entry<Fence, Submission>> submissions = called.stream()
                .map(it -> Map.entry(
                        it.fence(),
                        it.submissionOf(some.stream()
                                .map(it.call())
                                .map(own -> own.at(Call.Pace.BRIEF))
                                .toList())))
                .toList();
        List<List<CallResult>> found = execution.now(submissions);
        Map<Entrant, List<CallResult>> results = new LinkedHashMap<>();
        IntStream.range(0, called.size()).forEach(i -> results.put(called.get(i), found.get(i)));
        return rounds(some, results, referee);
    }

    private static List<Round> rounds(List<List<Datum>> some, Map<Entrant, List<CallResult>> results, Referee referee) {
        List<Round> rounds = new ArrayList<>();
        for (int i = 0; i < some.size(); i++) {
            Map<Entrant, CallResult> own = new LinkedHashMap<>();
            for (Map.Entry<Entrant, List<CallResult>> it : results.entrySet()) {
                if (i < it.getValue().size() && Round.counts(it.getValue().get(i))) {
                    own.put(it.getKey(), it.getValue().get(i));
                }
            }
            rounds.add(Round.of(some.get(i), own, referee));
        }
        return rounds;
    }

    private Diagnostic finding(Round round) {
        return Code.SOLUTIONS_DISAGREE
                .at(
                        place,
                        Mismatch.printable("for " + space.show(round.input()) + ", the solutions give "
                                + round.inWords(place.file())))
                .withHint(
                        "if the problem does not allow this input, add the constraint that it breaks, or `stress: false` to the front matter");
    }
}
