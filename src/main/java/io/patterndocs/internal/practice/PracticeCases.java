package io.patterndocs.internal.practice;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Case;
import io.patterndocs.runner.CaseFolder;
import io.patterndocs.runner.Job;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Script;
import io.patterndocs.runner.Scripts;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.internal.GeneratedInputs;
import io.patterndocs.runner.internal.TrustedInput;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Under {@code --verify}, gathers each solution's cases and generated inputs for the browser: a list of {@code PdCase}. */
public final class PracticeCases {
    /** An input that would take a problem's file past this size is left out. */
    static final int MOST_BYTES = 250_000;

    private final Runner runner;
    private final Solver solver;

    private PracticeCases(Runner runner, Script script) {
        this.runner = runner;
        this.solver = new Solver(runner, script);
    }

    /** Adds the cases to the proofs, if practice is on. Errors are dropped, since the verifier has reported them. */
    public static Proofs addTo(Proofs proofs, Project project, Cache cache) {
        if (project.settings().practice().isEmpty()) {
            return proofs;
        }
        Diagnostics reported = new Diagnostics();
        Map<String, String> files = new ConcurrentHashMap<>();
        try (Runner runner = new Runner(project, cache)) {
            reported.attempt(() -> Scripts.of(project))
                    .ifPresent(scripts -> runner.map(
                            scripts.all(),
                            script -> reported.attempt(() -> new PracticeCases(runner, script).json(scripts.cases()))
                                    .filter(json -> !json.isEmpty())
                                    .map(json -> files.put(script.path(), json))));
        }
        return new Proofs(proofs.samples(), proofs.methods(), new TreeMap<>(files));
    }

    /** Empty if there is nothing that a reader's code could be judged on. */
    private String json(CaseFolder folder) {
        Outcome target = runner.run(solver.job("targets"));
        if (target.rows().isEmpty()) {
            return "";
        }
        List<Case> cases = folder.cases(solver.script().stem()).stream()
                .filter(solver::canJudge)
                .toList();
        List<TrustedInput> inputs = Stream.concat(
                        cases.stream().map(it -> new TrustedInput(it, false)),
                        TrustedInput.of(GeneratedInputs.of(runner, solver, cases, new Diagnostics())).stream())
                .filter(it -> it.input().input().length() < MOST_BYTES / 4)
                .toList();
        Job recording = solver.solving(target.fact("key").orElseThrow())
                .with("replaces", target.fact("class").orElseThrow())
                .with("keep_arguments", true);
        List<RecordedCase> recorded =
                RecordedCase.all(solver, recording, inputs, runner.limits().timeoutSeconds());
        boolean argumentsCount = argumentsCount(recorded, recording);
        List<Datum> kept = new ArrayList<>();
        int bytes = 200;
        for (RecordedCase it : recorded) {
            Datum datum = it.datum(argumentsCount);
            int size = datum.json().getBytes(UTF_8).length + 1;
            if (bytes + size <= MOST_BYTES) {
                kept.add(datum);
                bytes += size;
            }
        }
        return kept.isEmpty() ? "" : new Datum.Seq(kept).json();
    }

    /**
     * Whether the changed arguments are part of the answer: {@code solve()} is replayed with the right results but
     * unchanged arguments, and prints something else.
     */
    private boolean argumentsCount(List<RecordedCase> recorded, Job recording) {
        Map<Case, RecordedCase> changing = new LinkedHashMap<>();
        recorded.stream()
                .filter(RecordedCase::changesArguments)
                .forEach(it -> changing.put(it.input().input(), it));
        List<RecordedCase> probed = List.copyOf(changing.values());
        List<Outcome> runs = solver.attemptEach(
                input -> recording.with(
                        "answers", Objects.requireNonNull(changing.get(input)).resultsAlone()),
                List.copyOf(changing.keySet()),
                false,
                runner.limits().timeoutSeconds());
        return IntStream.range(0, runs.size())
                .anyMatch(i -> !runs.get(i).stdout().equals(probed.get(i).output()));
    }
}
