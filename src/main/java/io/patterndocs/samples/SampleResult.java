package io.patterndocs.samples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Verdict;
import java.util.Locale;
import java.util.Optional;

/**
 * How far a sample was checked, and how that ended.
 *
 * @param place of its opening fence
 * @param proof what its badge may say
 * @param finding what there is to tell the author
 */
public record SampleResult(
        Place place, Level level, Verdict verdict, Optional<Proofs.Proof> proof, Optional<Diagnostic> finding) {

    /** The most that was tried. */
    public enum Level {
        SYNTAX,
        RUN,
        CASES;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static SampleResult parsed(Sample sample) {
        return new SampleResult(sample.place(), Level.SYNTAX, Verdict.PASS, Optional.empty(), Optional.empty());
    }

    static SampleResult skipped(Sample sample) {
        return new SampleResult(sample.place(), Level.SYNTAX, Verdict.SKIP, Optional.empty(), Optional.empty());
    }

    static SampleResult proved(Sample sample, Level level, Proofs.Claim claim, int cases) {
        return new SampleResult(
                sample.place(), level, Verdict.PASS, Optional.of(new Proofs.Proof(claim, cases)), Optional.empty());
    }

    static SampleResult of(Sample sample, Level level, Verdict verdict, Diagnostic finding) {
        return new SampleResult(sample.place(), level, verdict, Optional.empty(), Optional.of(finding));
    }

    /** A sample that does not parse or compile: a warning, unless its words promise more. */
    static SampleResult unparsed(Sample sample, Place place, String message) {
        if (sample.says("problem")) {
            return of(sample, Level.CASES, Verdict.ERROR, Code.BAD_SAMPLE.at(place, message));
        }
        if (sample.says("run") || sample.says("fails")) {
            return of(sample, Level.RUN, Verdict.ERROR, Code.SAMPLE_FAILED.at(place, message));
        }
        boolean included = !sample.source().equals(sample.place().file());
        String hint = included ? "" : "if it is pseudocode, add `skip` after the language";
        return of(
                sample,
                Level.SYNTAX,
                Verdict.FAIL,
                Code.SAMPLE_SYNTAX.at(place, message).withHint(hint));
    }

    /** For a sample marked {@code fails}, turns its own failure into a pass and a pass into a failure. */
    SampleResult asMarked(Sample sample) {
        if (!sample.says("fails")) {
            return this;
        }
        if (finding.filter(found -> found.code() == Code.SAMPLE_FAILED).isPresent()) {
            return proved(sample, level, Proofs.Claim.FAILS_AS_SHOWN, 0);
        }
        if (verdict != Verdict.PASS) {
            return this;
        }
        String how = level == Level.CASES
                ? "passes every case"
                : level == Level.RUN ? "runs without a fault" : "has nothing to run";
        return of(
                sample,
                level,
                Verdict.FAIL,
                Code.SAMPLE_FAILED
                        .at(place, "this sample is marked `fails`, but it " + how)
                        .withHint(
                                level == Level.CASES
                                        ? "add a case that shows the mistake"
                                        : "make it show the mistake, or bind it with problem="));
    }
}
