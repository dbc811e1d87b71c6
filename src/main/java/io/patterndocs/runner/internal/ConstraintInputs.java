package io.patterndocs.runner.internal;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.constraints.InputSpace;
import io.patterndocs.internal.constraints.NotStressed;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.ExampleValues;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Problem;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.runner.Case;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Solver;
import io.patterndocs.source.Catalogs;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Inputs for a solution that has no generator, made from its problem's constraints. Each argument is a line of JSON. */
record ConstraintInputs(Runner runner, Solver solver) {
    /** Throws a {@link Fault} if no inputs can be made. */
    List<String> make(int count, long seed) {
        Statement statement = Catalogs.load(
                        runner.project(), new Ontology(List.of()), Cache.inMemory(), new Diagnostics())
                .problem(solver.script().stem())
                .map(Problem::statement)
                .orElseGet(() -> solver.script().statement(runner.project()));
        List<ExampleValues.Read> examples =
                ExampleValues.readable(statement.examples().stream().map(it -> it.example()));
        try {
            if (examples.stream().map(ExampleValues.Read::names).distinct().count() != 1 || !statement.stress()) {
                throw new NotStressed(
                        statement.stress() ? "its examples do not name the arguments" : "it says `stress: false`");
            }
            List<List<Datum>> shown =
                    examples.stream().map(ExampleValues.Read::arguments).toList();
            InputSpace space =
                    new InputSpace(examples.get(0).names(), shown, statement.constraintLines(), statement.task());
            Case probe = new Case("example", 1, text(shown.get(0)), Optional.empty(), true);
            if (solver.attempt(solver.solving(solver.reference().key()).with("judged", false), probe)
                    .verdict()
                    .failed()) {
                throw new NotStressed("solve() does not read an example as one line of JSON for each argument");
            }
            return space.generate(count, seed).stream()
                    .map(ConstraintInputs::text)
                    .toList();
        } catch (NotStressed refusal) {
            throw new Fault(Code.BAD_SOLUTION
                    .at(
                            Place.of(solver.script().path()),
                            "this solution has no generator, and its constraints give no inputs: " + refusal.why())
                    .withHint(
                            "write generate(count, seed) in " + solver.script().generator()));
        }
    }

    private static String text(List<Datum> input) {
        return input.stream().map(it -> it.json() + "\n").collect(Collectors.joining());
    }
}
