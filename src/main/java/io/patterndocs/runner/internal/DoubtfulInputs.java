package io.patterndocs.runner.internal;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.internal.checker.Wording;
import io.patterndocs.runner.Case;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.Trial;
import io.patterndocs.runner.Verdict;
import io.patterndocs.source.PythonSymbols;
import io.patterndocs.source.Sources;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Recognises the generated inputs on which right code may differ from the reference method. Generators often break the
 * guarantees of their problem: that an answer exists, or that there is only one.
 */
record DoubtfulInputs(Runner runner, Solver solver, List<Case> cases) {
    /** Outputs that say there is no answer, and how Python code writes each. */
    private static final Map<String, String> FALLBACKS = Map.of(
            "0", "0", "-1", "-1", "[]", "\\[]", "null", "None", "None", "None", "", "''|\"\"", "\"\"", "''|\"\"");

    private static final Pattern ONLY_ONE = Pattern.compile("(?i)(?:exactly|only) one (?:valid )?(?:solution|answer)");

    /**
     * A note that explains why this input is left out, or empty if the failure counts.
     *
     * @param reference the reference method's run on the input
     * @param failure the outcome of the code under test
     */
    Optional<Diagnostic> note(Trial reference, Outcome failure) {
        String source = runner.project().sources().text(solver.script().path(), Sources.MAX_FILE_BYTES);
        PythonSymbols symbols = new PythonSymbols(source);
        String statement = symbols.docstring();
        String answer = Mismatch.normalize(reference.outcome().stdout());
        if (isFallback(symbols, answer) && !promises(statement, answer)) {
            return Optional.of(note(
                    reference.input(),
                    "the default one falls back on " + Mismatch.excerpt(answer)
                            + ", which neither a case nor the statement expects",
                    "if " + Mismatch.excerpt(reference.input().input()) + " is a valid input, add it as a case"));
        }
        if (failure.verdict() == Verdict.FAIL && !solver.hasJudge() && mayHaveOtherAnswers(statement, source)) {
            return Optional.of(note(
                    reference.input(),
                    "it may have more than one answer",
                    "give " + solver.script().path() + " a JUDGE_FUNC that checks an answer against the input"));
        }
        return Optional.empty();
    }

    /**
     * Whether the answer is a constant that the reference class returns, as in {@code return best if found else 0}, and
     * no case expects it.
     */
    private boolean isFallback(PythonSymbols symbols, String answer) {
        String literal = FALLBACKS.get(answer);
        return literal != null
                && !cases.isEmpty()
                && cases.stream()
                        .noneMatch(it -> it.expected().map(Mismatch::normalize).equals(Optional.of(answer)))
                && referenceCode(symbols)
                        .lines()
                        .anyMatch(line -> line.matches(".*\\breturn (?:.* else )?(?:" + literal + ")\\s*(?:#.*)?"));
    }

    /** Whether the statement names this output, as in "otherwise, return -1" or in an example. It is then a real answer. */
    private static boolean promises(String statement, String answer) {
        String written = answer.isEmpty() || answer.equals("\"\"") ? "\"\"" : answer;
        String inWords = written.equals("[]") || written.equals("\"\"") ? "|(?:an|the) empty" : "";
        return Pattern.compile("(?i)\\b(?:returns?|output:|or)[\\s`*]+(?:" + Pattern.quote(written) + "(?!\\w|\\.\\d)"
                        + inWords + ")")
                .matcher(statement)
                .find();
    }

    /** The reference class without the functions nested in its methods, whose base cases are no fallbacks. */
    private String referenceCode(PythonSymbols symbols) {
        String owner = solver.className(solver.reference());
        String code = symbols.find(owner).map(PythonSymbols.Symbol::code).orElse("");
        for (String name : symbols.names()) {
            if (name.startsWith(owner + ".") && name.lastIndexOf('.') > owner.length()) {
                code = code.replace(symbols.find(name).orElseThrow().code(), "");
            }
        }
        return code;
    }

    /** Whether the statement allows several answers, or has to promise that its inputs have only one. */
    private static boolean mayHaveOtherAnswers(String statement, String source) {
        Wording wording = Wording.of(statement);
        return wording.several() != Wording.Several.NO
                || ONLY_ONE.matcher(statement).find()
                || (wording.order() == Wording.Order.FREE && !source.contains("COMPARE_MODE"));
    }

    private Diagnostic note(Case input, String why, String hint) {
        String message = "generated input " + input.number() + " is left out: solutions disagree on it, and " + why;
        return Code.BAD_GENERATOR
                .at(Place.of(solver.script().generator()), message)
                .withSeverity(Severity.NOTE)
                .withHint(hint);
    }
}
