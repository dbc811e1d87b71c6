package io.patterndocs.internal.practice;

import io.patterndocs.internal.checker.Expected;
import io.patterndocs.internal.checker.Wording;
import io.patterndocs.internal.examples.Answers;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.samples.internal.examples.PosedProblem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Writes what the browser needs to show a problem and judge it on its examples: {@code PdTask} in {@code
 * .ci/practice.d.ts}. Prose and signatures are interpreted here, so that the browser only compares values.
 */
record TaskJson(PosedProblem problem, Starter starter) {

    /**
     * @param statement gives the rules for answers if no example fits
     * @param judge the author's, in Python, or empty
     */
    String write(Statement statement, String judge) {
        return new Members()
                .put("python", new PythonStarter(starter).code())
                .put("javascript", new JavaScriptStarter(starter).code())
                .put("owner", starter.owner())
                .put("design", starter.isDesign())
                .put("members", starter.members().stream().map(this::member))
                .put("examples", problem.calls().stream().map(this::example))
                .put("rules", rules(statement))
                .put("judge", judge)
                .json();
    }

    private Datum member(Signature member) {
        List<Signature.Parameter> parameters = starter.parameters(member);
        return new Members()
                .put("name", member.isConstructor() ? "" : member.name())
                .texts("parameters", parameters.stream().map(Signature.Parameter::name))
                .texts("types", parameters.stream().map(it -> it.type().id()))
                .put("void", member.result().base() == ValueType.Base.VOID)
                .datum();
    }

    private Datum rules(Statement statement) {
        Optional<Expected> stated = problem.calls().stream().findFirst().map(PosedProblem.PosedCall::expected);
        Wording wording = stated.map(it -> it.wording().get()).orElseGet(() -> Wording.of(statement.wording()));
        Optional<BigDecimal> tolerance = stated.flatMap(Expected::tolerance)
                .or(() -> statement.tolerance().map(BigDecimal::valueOf));
        return rules(stated.flatMap(Expected::answers).or(statement::answers), tolerance, wording);
    }

    static Datum rules(Optional<Answers> answers, Optional<BigDecimal> tolerance, Wording wording) {
        return new Members()
                .put("answers", answers.map(Answers::id).orElse(""))
                .put("tolerance", tolerance.map(BigDecimal::toPlainString).orElse(""))
                .put(
                        "looseTolerance",
                        wording.tolerance().map(BigDecimal::toPlainString).orElse(""))
                .put("order", wording.order())
                .put("several", wording.several())
                .put("answerIn", wording.answerIn())
                .put("random", wording.random())
                .datum();
    }

    private Datum example(PosedProblem.PosedCall posed) {
        List<Literals.Argument> input = posed.values().input();
        Call call = posed.call();
        return reading(posed)
                .put("input", posed.example().input().strip())
                .put("output", posed.example().output().strip())
                .put("order", posed.expected().wording().get().order())
                .put("explanation", posed.example().explanation())
                .exact("values", new Datum.Seq(posed.expected().input()))
                .exact("expected", posed.values().output())
                .put(
                        "call",
                        new Members()
                                .put("new", invocation(call.constructor()))
                                .put("calls", call.invocations().stream().map(TaskJson::invocation))
                                .datum())
                .put(
                        "changed",
                        posed.values().prefixOf() < 0
                                ? 0
                                : call.invocations()
                                        .get(0)
                                        .arguments()
                                        .indexOf(input.get(posed.values().prefixOf())
                                                .value()))
                .datum();
    }

    private static Datum invocation(Call.Invocation it) {
        return new Members()
                .put("method", it.method().substring(it.method().lastIndexOf('.') + 1))
                .exact("arguments", new Datum.Seq(it.arguments()))
                .put("result", it.result().id())
                .texts("types", it.types().stream().map(ValueType::id))
                .datum();
    }

    /** Tells the browser where in a call's result the answer is. The branches mirror {@code ReturnedAnswers.of}. */
    private Members reading(PosedProblem.PosedCall posed) {
        Signature method = posed.methods().get(0);
        ValueType result = method.result();
        boolean takesNodes =
                method.parameters().stream().limit(1).anyMatch(it -> it.type().isNode());
        Members reading = new Members()
                .put("nodes", takesNodes)
                .put("nodeLists", result.isNode() ? result.depth() > 0 : result.equals(ValueType.ANY) && takesNodes)
                .put("ignored", posed.ignored().stream().map(Datum.Bool::new));
        if (method.isConstructor()) {
            return reading.put("reading", "results");
        } else if (posed.values().prefixOf() >= 0) {
            return reading.put("reading", "prefix");
        } else if (result.base() == ValueType.Base.VOID) {
            return reading.put("reading", "argument");
        } else if (posed.namesANode() && posed.values().output() instanceof Datum.Num) {
            return reading.put("reading", "node");
        }
        return result.equals(ValueType.ANY)
                ? reading.put("reading", "either")
                : reading.put("reading", "result").put("nodes", result.isNode() && result.depth() == 0);
    }
}
