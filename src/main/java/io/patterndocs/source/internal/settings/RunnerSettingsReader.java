package io.patterndocs.source.internal.settings;

import io.patterndocs.model.Ref;
import io.patterndocs.model.Settings;
import io.patterndocs.source.internal.values.Field;

/** Reads {@code [runner]}. */
final class RunnerSettingsReader {
    private RunnerSettingsReader() {}

    static Settings.Runner read(Field runner) {
        runner.allowOnly(
                "python",
                "cxx",
                "node",
                "go",
                "rustc",
                "require",
                "timeout_seconds",
                "memory_mb",
                "output_mb",
                "generated_inputs",
                "stress_inputs");
        return new Settings.Runner(
                runner.get("python").text(),
                runner.get("python").place(),
                positive(runner.get("timeout_seconds"), 10),
                (int) Math.ceil(positive(runner.get("memory_mb"), 1024)),
                (int) Math.ceil(positive(runner.get("output_mb"), 16)),
                count(runner.get("generated_inputs"), Settings.Runner.DEFAULT_GENERATED_INPUTS),
                command(runner.get("cxx")),
                command(runner.get("node")),
                runner.get("require").refs(),
                command(runner.get("go")),
                command(runner.get("rustc")),
                count(runner.get("stress_inputs"), 0));
    }

    private static Ref command(Field field) {
        return new Ref(field.text(), field.place());
    }

    private static int count(Field field, int fallback) {
        double number = field.number().orElse((double) fallback);
        if (number >= 0 && number <= 100_000 && number == Math.rint(number)) {
            return (int) number;
        }
        field.reject("a whole number from 0 to 100000");
        return fallback;
    }

    private static double positive(Field field, double fallback) {
        double number = field.number().orElse(fallback);
        if (number > 0 && Double.isFinite(number)) {
            return number;
        }
        field.reject("a number above zero");
        return fallback;
    }
}
