package io.patterndocs.samples;

import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.languages.Languages;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Verdict;
import io.patterndocs.samples.internal.verdict.Judgement;
import java.util.Locale;
import java.util.Optional;

/**
 * How far a sample was checked, and how that ended.
 *
 * @param place the place of its opening fence
 * @param proof what its badge may say
 * @param finding what there is to tell the author
 * @param language the name of its language in reports
 */
public record SampleResult(
        Place place,
        Level level,
        Verdict verdict,
        Optional<Proofs.Proof> proof,
        Optional<Diagnostic> finding,
        String language) {

    /** A result in the language of solution scripts. */
    public SampleResult(
            Place place, Level level, Verdict verdict, Optional<Proofs.Proof> proof, Optional<Diagnostic> finding) {
        this(place, level, verdict, proof, finding, Languages.OF_SCRIPTS.id());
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

    static SampleResult of(Judgement judgement) {
        return new SampleResult(
                judgement.place(),
                Level.valueOf(judgement.depth().name()),
                judgement.verdict(),
                judgement.proof(),
                judgement.finding(),
                judgement.language());
    }
}
