package io.patterndocs.samples.internal.verdict;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.runner.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Revises failures by comparing the solutions of the same examples. A function that is matched only by position is put
 * in doubt if only functions with unrelated names pass. If several solutions give the same wrong answer and none gives
 * the example's, the error moves to the example.
 */
public final class Consensus {
    private final Map<Place, List<Ballot>> ballots;
    private final Map<List<Object>, List<Judgement>> alike;

    private Consensus(List<Judgement> all) {
        ballots = all.stream().flatMap(it -> it.ballots().stream()).collect(Collectors.groupingBy(Ballot::examples));
        alike = all.stream()
                .filter(it -> dissent(it).isPresent())
                .collect(Collectors.groupingBy(it -> key(dissent(it).orElseThrow())));
    }

    public static List<Judgement> revise(List<Judgement> all) {
        Consensus consensus = new Consensus(all);
        return all.stream()
                .map(it -> it.has(Code.SAMPLE_FAILED) && !it.ballots().isEmpty() ? consensus.revise(it) : it)
                .toList();
    }

    private Judgement revise(Judgement failure) {
        Ballot own = failure.ballots().get(0);
        List<Ballot> peers = ballots.getOrDefault(own.examples(), List.of());
        List<Ballot> passed = peers.stream().filter(Ballot::passed).toList();
        if (own.nameIsGuess() && !passed.isEmpty() && passed.stream().noneMatch(own::isRelatedTo)) {
            return failure.with(
                    Verdict.SKIP,
                    Code.SAMPLE_DIFFERS
                            .at(
                                    failure.place(),
                                    failure.finding().orElseThrow().message()
                                            + "; it may be meant for another task, since "
                                            + passed.get(0).name() + " passes")
                            .withHint(
                                    "if it solves this problem, correct it; if not, mark it `skip` or exclude its file"));
        }
        return own.dissent()
                .filter(it -> alike.getOrDefault(key(it), List.of()).size() > 1)
                .filter(it -> peers.stream().noneMatch(peer -> peer.agreed().contains(it.example())))
                .map(it -> failure.with(failure.verdict(), atExample(it)))
                .orElse(failure);
    }

    private Diagnostic atExample(Ballot.Dissent dissent) {
        List<String> places = alike.getOrDefault(key(dissent), List.of()).stream()
                .map(it -> it.place().seenFrom(dissent.example().file()))
                .toList();
        return Code.SAMPLE_FAILED
                .at(
                        dissent.example(),
                        places.size()
                                + " solutions give one and the same other answer to this example, and none gives its own: "
                                + dissent.difference())
                .withHint("correct the example, or the solutions at " + String.join(", ", places));
    }

    private static Optional<Ballot.Dissent> dissent(Judgement judgement) {
        return judgement.ballots().stream()
                .findFirst()
                .filter(it -> judgement.has(Code.SAMPLE_FAILED))
                .flatMap(Ballot::dissent);
    }

    private static List<Object> key(Ballot.Dissent dissent) {
        return List.of(dissent.example(), dissent.answer());
    }
}
