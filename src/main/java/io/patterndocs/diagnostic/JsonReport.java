package io.patterndocs.diagnostic;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Findings and results as one JSON object, whose keys scripts depend on. */
public final class JsonReport {
    private JsonReport() {}

    /** Each case and each sample is a map with its JSON keys in order. */
    public static String format(
            List<Diagnostic> diagnostics,
            List<? extends Map<String, ?>> cases,
            List<? extends Map<String, ?>> samples) {
        return format(diagnostics, cases, samples, List.of(), List.of());
    }

    /** The same, with the fences that were passed over, and the problems of a stress test if there was one. */
    public static String format(
            List<Diagnostic> diagnostics,
            List<? extends Map<String, ?>> cases,
            List<? extends Map<String, ?>> samples,
            List<? extends Map<String, ?>> passedOver,
            List<? extends Map<String, ?>> stress) {
        Map<String, Object> report = new LinkedHashMap<>();
        report.put("diagnostics", diagnostics.stream().map(JsonReport::entry).toList());
        report.put("cases", cases);
        report.put("samples", samples);
        report.put("passed_over", passedOver);
        if (!stress.isEmpty()) {
            report.put("stress", stress);
        }
        try {
            return JSON.std.asString(report) + "\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, Object> entry(Diagnostic diagnostic) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("severity", diagnostic.severity().id());
        entry.put("code", diagnostic.code().id());
        entry.put("file", diagnostic.place().file());
        entry.put("line", diagnostic.place().line());
        entry.put("column", diagnostic.place().column());
        entry.put("message", diagnostic.message());
        entry.put("hint", diagnostic.hint());
        return entry;
    }
}
