package io.patterndocs.runner;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;

/** One method's run on one case. */
public record Trial(Script script, Method method, Case input, Outcome outcome) {
    public boolean failed() {
        return outcome.verdict().failed();
    }

    /** The command that runs a case of the tests folder again. */
    public String command() {
        return "site run " + script.stem() + " -m " + method.key() + " --case " + input.number();
    }

    /** The finding for a trial that failed. */
    public Diagnostic diagnostic(String command) {
        String message = "method " + method.key() + " fails " + input.name() + ": "
                + Mismatch.explain(outcome, input.expected());
        String hint = outcome.hint().isEmpty()
                ? "the input is " + Mismatch.excerpt(input.input()) + "; run it with `" + command + "`"
                : outcome.hint();
        return Code.CASE_FAILED
                .at(outcome.place().orElse(method.place()), message)
                .withHint(hint);
    }
}
