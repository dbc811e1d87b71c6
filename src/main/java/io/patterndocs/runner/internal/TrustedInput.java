package io.patterndocs.runner.internal;

import io.patterndocs.runner.Case;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Verdict;
import java.util.List;

/**
 * A generated input on which any code can be judged, with no further run of the reference method.
 *
 * @param mayDiffer whether right code may give another answer to it, so that only a crash counts
 */
public record TrustedInput(Case input, boolean mayDiffer) {

    /** Smallest first, and without those that may break the problem's guarantees. */
    public static List<TrustedInput> of(GeneratedInputs generated) {
        DoubtfulInputs doubts = new DoubtfulInputs(generated.runner(), generated.solver(), generated.cases());
        return generated.reference().stream()
                .filter(it -> doubts.note(it, Outcome.of(Verdict.ERROR, "")).isEmpty())
                .map(it -> new TrustedInput(
                        it.input(),
                        doubts.note(it, Outcome.of(Verdict.FAIL, "")).isPresent()))
                .toList();
    }
}
