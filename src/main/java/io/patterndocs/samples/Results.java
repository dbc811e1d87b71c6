package io.patterndocs.samples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Method;
import io.patterndocs.runner.Suite;
import io.patterndocs.runner.Trial;
import io.patterndocs.runner.Verdict;
import io.patterndocs.samples.internal.find.PassedOver;
import io.patterndocs.samples.internal.stress.StressResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * All that was checked.
 *
 * @param suites in the order of their files' names
 * @param samples in the order of their places
 * @param passedOver the fences that define something and got no verdict on it, in the same order
 * @param stressed a result for each problem, if a stress test was asked for
 */
public record Results(
        List<Suite> suites, List<SampleResult> samples, List<PassedOver> passedOver, List<StressResult> stressed) {
    public static final Results NONE = new Results(List.of(), List.of());

    public Results(List<Suite> suites, List<SampleResult> samples) {
        this(suites, samples, List.of(), List.of());
    }

    /** The line above the summary: how many are in doubt, and how many are passed over for each reason. Empty if none is. */
    public String reservations() {
        long doubts = samples.stream()
                .filter(it -> it.finding()
                        .filter(found -> found.code() == Code.SAMPLE_DIFFERS)
                        .isPresent())
                .count();
        String reasons = passedOver.stream()
                .collect(Collectors.groupingBy(PassedOver::reason, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(it -> it.getValue() + " " + it.getKey().words())
                .collect(Collectors.joining(", "));
        return doubts == 0 && reasons.isEmpty()
                ? ""
                : doubts + " in doubt, " + passedOver.size() + " passed over"
                        + (reasons.isEmpty() ? "" : ": " + reasons);
    }

    public List<Trial> trials() {
        return suites.stream().flatMap(suite -> suite.trials().stream()).toList();
    }

    /**
     * The closing line of {@code site test}. It counts each method of a solution, and each fence that solves a problem.
     * A {@code fails} fence that does fail is no solution, and is left out.
     */
    public String summary() {
        List<Verdict> verdicts = new ArrayList<>();
        for (Suite suite : suites) {
            Map<String, Proofs.Proof> proofs = suite.proofs();
            for (Method method : suite.methods()) {
                Proofs.Proof proof = proofs.get(method.key());
                boolean failed = suite.trialsOf(method).stream().anyMatch(Trial::failed);
                verdicts.add(failed ? Verdict.FAIL : proof != null && proof.cases() > 0 ? Verdict.PASS : Verdict.SKIP);
            }
        }
        for (SampleResult sample : samples) {
            boolean wrongWay = sample.proof()
                    .filter(proof -> proof.claim() == Proofs.Claim.FAILS_AS_SHOWN)
                    .isPresent();
            if (sample.level() == SampleResult.Level.CASES && !wrongWay) {
                verdicts.add(sample.verdict());
            }
        }
        int proved = Collections.frequency(verdicts, Verdict.PASS);
        int unproved = Collections.frequency(verdicts, Verdict.SKIP);
        return "Solutions: " + proved + " proved, " + (verdicts.size() - proved - unproved) + " failed, " + unproved
                + " unproved";
    }

    Proofs proofs() {
        Map<Place, Proofs.Proof> bySample = new TreeMap<>();
        for (SampleResult sample : samples) {
            sample.proof()
                    .ifPresent(proof -> bySample.put(
                            new Place(sample.place().file(), sample.place().line(), 1), proof));
        }
        Map<String, Map<String, Proofs.Proof>> byScript = new TreeMap<>();
        suites.forEach(suite -> byScript.put(suite.script().path(), suite.proofs()));
        return new Proofs(bySample, byScript);
    }
}
