package io.patterndocs.samples.internal.verdict;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Verdict;
import io.patterndocs.samples.internal.find.Sample;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * How far a fence was checked, and how that ended.
 *
 * @param place of its opening fence
 * @param ballots those of its definitions, first the one that the verdict rests on
 */
public record Judgement(
        Place place,
        String language,
        Depth depth,
        Verdict verdict,
        Optional<Proofs.Proof> proof,
        Optional<Diagnostic> finding,
        List<Ballot> ballots) {
    /** The most that was tried. Reports call it the level. */
    public enum Depth {
        SYNTAX,
        RUN,
        CASES
    }

    public static Judgement of(Sample sample, Depth depth, Verdict verdict, Optional<Diagnostic> finding) {
        return new Judgement(
                sample.place(), sample.language().id(), depth, verdict, Optional.empty(), finding, List.of());
    }

    static Judgement proved(Sample sample, Depth depth, Proofs.Proof proof, Optional<Diagnostic> note) {
        return new Judgement(
                sample.place(), sample.language().id(), depth, Verdict.PASS, Optional.of(proof), note, List.of());
    }

    /**
     * The judgement to report for a fence: a failure, else an intended failure, else a doubt, else an unproved one,
     * else the proof with the fewest generated inputs. It gets the ballots of all, unless it is a failure that has
     * none.
     */
    public static Optional<Judgement> worst(List<Judgement> all) {
        List<Judgement> sorted = all.stream()
                .sorted(Comparator.comparingInt(Judgement::rank)
                        .thenComparingInt(
                                it -> it.proof.map(Proofs.Proof::generated).orElse(0)))
                .toList();
        return sorted.stream()
                .findFirst()
                .map(first -> first.ballots.isEmpty() && first.verdict.failed()
                        ? first
                        : first.with(sorted.stream()
                                .flatMap(it -> it.ballots.stream())
                                .toList()));
    }

    private int rank() {
        if (verdict == Verdict.PASS) {
            return failsAsShown() ? 1 : proof.isPresent() ? 5 : 6;
        }
        return verdict.failed() ? 0 : has(Code.SAMPLE_DIFFERS) ? 2 : finding.isPresent() ? 3 : 4;
    }

    public boolean failsAsShown() {
        return proof.filter(it -> it.claim() == Proofs.Claim.FAILS_AS_SHOWN).isPresent();
    }

    boolean has(Code code) {
        return finding.filter(it -> it.code() == code).isPresent();
    }

    /** The same, with what a stress test found added to its proof. */
    public Judgement agreeing(Optional<Proofs.Agreement> agreement) {
        return new Judgement(
                place,
                language,
                depth,
                verdict,
                proof.map(it -> agreement.map(it::with).orElse(it)),
                finding,
                ballots);
    }

    public Judgement at(Depth other) {
        return new Judgement(place, language, other, verdict, proof, finding, ballots);
    }

    Judgement with(List<Ballot> cast) {
        return new Judgement(place, language, depth, verdict, proof, finding, cast);
    }

    Judgement with(Verdict other, Diagnostic reason) {
        return new Judgement(place, language, depth, other, Optional.empty(), Optional.of(reason), ballots);
    }
}
