package io.patterndocs.cli;

import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.GithubReport;
import io.patterndocs.diagnostic.JsonReport;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.runner.Trial;
import io.patterndocs.samples.Results;
import io.patterndocs.samples.SampleResult;
import io.patterndocs.samples.internal.find.PassedOver;
import io.patterndocs.samples.internal.stress.StressResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How the results of running code are printed. */
enum TestFormat {
    TEXT,
    JSON,
    GITHUB,
    JUNIT;

    /** The whole of stdout in a format for programs; nothing in the text format, which is each command's own. */
    String format(
            List<Diagnostic> findings, List<Trial> trials, Results results, boolean strict, String pathInRepository) {
        return switch (this) {
            case TEXT -> "";
            case JSON ->
                JsonReport.format(
                        findings,
                        trials.stream().map(TestFormat::entry).toList(),
                        results.samples().stream().map(TestFormat::entry).toList(),
                        results.passedOver().stream().map(TestFormat::entry).toList(),
                        results.stressed().stream().map(TestFormat::entry).toList());
            case GITHUB -> GithubReport.format(findings, pathInRepository);
            case JUNIT -> JunitReport.format(findings, trials, results.samples(), strict);
        };
    }

    private static Map<String, Object> entry(Trial trial) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("problem", trial.script().stem());
        entry.put("method", trial.method().key());
        entry.put("case", trial.input().name());
        entry.put("verdict", trial.outcome().verdict().id());
        entry.put("millis", Math.round(trial.outcome().millis() * 1000) / 1000.0);
        return entry;
    }

    private static Map<String, Object> entry(SampleResult sample) {
        Map<String, Object> entry = entryAt(sample.place());
        entry.put("language", sample.language());
        entry.put("level", sample.level().id());
        entry.put("verdict", sample.verdict().id());
        return entry;
    }

    private static Map<String, Object> entry(PassedOver fence) {
        Map<String, Object> entry = entryAt(fence.place());
        entry.put("language", fence.language());
        entry.put("reason", fence.reason().id());
        return entry;
    }

    private static Map<String, Object> entry(StressResult problem) {
        Map<String, Object> entry = entryAt(problem.place());
        entry.put("inputs", problem.inputs());
        entry.put("solutions", problem.solutions());
        entry.put("reason", problem.reason());
        return entry;
    }

    private static Map<String, Object> entryAt(Place place) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("file", place.file());
        entry.put("line", place.line());
        return entry;
    }
}
