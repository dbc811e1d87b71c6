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
 * @param place the place of its opening fence
 * @param proof what its badge may say
 * @param finding what there is to tell the author
 * @param language the name of its language in reports, such as {@code python}
 */
public record SampleResult(
        Place place,
        Level level,
        Verdict verdict,
        Optional<Proofs.Proof> proof,
        Optional<Diagnostic> finding,
        String language) {

    /** The result of a Python sample. */
    public SampleResult(
            Place place, Level level, Verdict verdict, Optional<Proofs.Proof> proof, Optional<Diagnostic> finding) {
        this(place, level, verdict, proof, finding, "python");
    }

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
        return create(sample, Level.SYNTAX, Verdict.PASS, Optional.empty(), Optional.empty());
    }

    static SampleResult skipped(Sample sample) {
        return create(sample, Level.SYNTAX, Verdict.SKIP, Optional.empty(), Optional.empty());
    }

    static SampleResult proved(Sample sample, Level level, Proofs.Claim claim, int cases) {
        return proved(sample, level, new Proofs.Proof(claim, cases));
    }

    static SampleResult proved(Sample sample, Level level, Proofs.Proof proof) {
        return create(sample, level, Verdict.PASS, Optional.of(proof), Optional.empty());
    }

    /** The result for code that looks like a solution and cannot be judged. The hint says what would mend that. */
    static SampleResult unproved(Sample sample, String why, String hint) {
        return unproved(sample, Level.CASES, why, hint);
    }

    /** The same at any level: {@code RUN} is for a fence whose assertions or output cannot be checked. */
    static SampleResult unproved(Sample sample, Level level, String why, String hint) {
        return of(
                sample,
                level,
                Verdict.SKIP,
                Code.UNPROVED_SAMPLE
                        .at(sample.place(), "this sample is not proved: " + why)
                        .withHint(hint));
    }

    /** The result for a {@code fails} fence that fails only because of a typo, which shows the reader nothing. */
    static SampleResult misspelt(Sample sample, Level level, String why) {
        return of(
                sample,
                level,
                Verdict.SKIP,
                Code.UNCHECKED_SAMPLE
                        .at(sample.place(), "this sample is marked `fails`, but what fails looks like a typo: " + why)
                        .withHint("fix the name; if this error is the lesson, name the error in a comment"));
    }

    static SampleResult of(Sample sample, Level level, Verdict verdict, Diagnostic finding) {
        return create(sample, level, verdict, Optional.empty(), Optional.of(finding));
    }

    private static SampleResult create(
            Sample sample, Level level, Verdict verdict, Optional<Proofs.Proof> proof, Optional<Diagnostic> finding) {
        return new SampleResult(
                sample.place(),
                level,
                verdict,
                proof,
                finding,
                sample.language().id());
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

    /** The same result, with something to tell the author. */
    SampleResult with(Diagnostic note) {
        return new SampleResult(place, level, verdict, proof, Optional.of(note), language);
    }

    /** The same result at another level. */
    SampleResult at(Level other) {
        return new SampleResult(place, other, verdict, proof, finding, language);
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
