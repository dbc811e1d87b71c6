package io.patterndocs.runner;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.model.Proofs;

/** One method's run on one case. */
public record Trial(Script script, Method method, Case input, Outcome outcome) {
    public boolean failed() {
        return outcome.verdict().failed();
    }

    /** The input and its answer, as a badge shows them. */
    public Proofs.Check check() {
        return new Proofs.Check(input.input(), input.expected().orElse(outcome.stdout()));
    }

    /** The command that runs a case of the tests folder again. */
    public String command() {
        return "site run " + script.stem() + " -m " + method.key() + " --case " + input.number();
    }

    /** The finding for a trial that failed. */
    public Diagnostic diagnostic(String command) {
        String message = "method " + method.key() + " fails " + input.name() + ": "
                + Mismatch.explain(outcome, input.expected());
        String again = "the input is " + Mismatch.excerpt(input.input()) + "; run it with `" + command + "`"
                + (input.generated() ? "\nif the problem does not allow this input, fix " + script.generator() : "");
        String hint = outcome.hint().isEmpty() ? again : outcome.hint() + (input.generated() ? "\n" + again : "");
        return Code.CASE_FAILED
                .at(outcome.place().orElse(method.place()), message)
                .withHint(hint);
    }
}
