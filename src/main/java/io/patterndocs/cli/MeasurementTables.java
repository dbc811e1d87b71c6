package io.patterndocs.cli;

import io.patterndocs.runner.Estimate;
import io.patterndocs.runner.Footprint;
import io.patterndocs.runner.Generator;
import io.patterndocs.runner.Method;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.Trial;
import io.patterndocs.runner.internal.MethodUsage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Prints the tables of {@code site run}: time, memory and growth. */
record MeasurementTables(RunView view, Solver solver, RunOptions options) {
    private static final String BARS = "▁▂▃▄▅▆▇█";
    private static final int HEAVIEST = 10;

    void usage(List<Trial> trials) {
        if (!options.measuresMemory() || trials.isEmpty()) {
            return;
        }
        List<MethodUsage> methods = trials.stream()
                .map(Trial::method)
                .distinct()
                .map(method -> MethodUsage.measure(solver, method, trials, options.traces()))
                .toList();
        if (options.benchmark) {
            benchmark(methods);
        }
        List<MethodUsage> known = methods.stream()
                .filter(method -> !method.footprints().isEmpty())
                .toList();
        if (options.memoryPerCase) {
            known.forEach(this::perCase);
        }
        if (options.memoryTrace) {
            traces("Memory over each method's heaviest case", known, MethodUsage::peakBytes);
        }
        if (options.traceCompare) {
            long top = known.stream().mapToLong(MethodUsage::peakBytes).max().orElse(1);
            traces(
                    "Methods by peak memory, least first, on one scale",
                    known.stream()
                            .sorted(Comparator.comparingLong(MethodUsage::peakBytes))
                            .toList(),
                    method -> top);
        }
    }

    void estimate(Generator generator, List<Method> methods, long seed) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("method", "declared", "estimated", "measured")));
        List<String> notes = new ArrayList<>();
        for (Method method : methods) {
            Estimate estimate = Estimate.of(solver, generator, method, seed);
            List<Estimate.Point> points = estimate.points();
            String range = points.isEmpty()
                    ? "-"
                    : "n = " + points.get(0).n() + " to "
                            + points.get(points.size() - 1).n() + ", "
                            + RunView.millis(points.get(0).millis()) + " to "
                            + RunView.millis(points.get(points.size() - 1).millis());
            rows.add(List.of(method.key(), declared(method), estimate.conclusion(), range));
            if (!estimate.stop().isEmpty()) {
                notes.add("  " + method.key() + " stopped early: " + estimate.stop());
            }
        }
        view.table("Time complexity (seed " + seed + ")", rows);
        notes.forEach(view::say);
    }

    private void benchmark(List<MethodUsage> methods) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("method", "passed", "mean time", "slowest", "peak memory", "declared"));
        for (MethodUsage method : methods) {
            var times = method.times();
            rows.add(List.of(
                    method.method().key(),
                    method.passed() + "/" + method.trials().size(),
                    times.getCount() == 0 ? "-" : RunView.millis(times.getAverage()),
                    times.getCount() == 0 ? "-" : RunView.millis(times.getMax()),
                    method.footprints().isEmpty() ? "-" : bytes(method.peakBytes()),
                    declared(method.method())));
        }
        view.table("Benchmark", rows);
    }

    private void perCase(MethodUsage method) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("case", "peak memory")));
        method.footprints().stream()
                .limit(HEAVIEST)
                .forEach(used -> rows.add(List.of(used.caseName(), bytes(used.peakBytes()))));
        view.table("Memory by case, method " + method.method().key(), rows);
    }

    private void traces(String title, List<MethodUsage> methods, Function<MethodUsage, Long> scale) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("method", "peak memory", "case", "trace")));
        for (MethodUsage method : methods) {
            Footprint heaviest = method.footprints().get(0);
            long top = Math.max(1, scale.apply(method));
            StringBuilder line = new StringBuilder();
            heaviest.trace()
                    .forEach(used ->
                            line.append(BARS.charAt((int) Math.min(BARS.length() - 1L, used * BARS.length() / top))));
            rows.add(List.of(method.method().key(), bytes(heaviest.peakBytes()), heaviest.caseName(), line.toString()));
        }
        view.table(title, rows);
    }

    private static String declared(Method method) {
        return method.complexity().isEmpty() ? "-" : method.complexity();
    }

    private static String bytes(long count) {
        return count < 1 << 20
                ? String.format(Locale.ROOT, "%.1f KiB", count / 1024.0)
                : String.format(Locale.ROOT, "%.1f MiB", count / (1024.0 * 1024));
    }
}
