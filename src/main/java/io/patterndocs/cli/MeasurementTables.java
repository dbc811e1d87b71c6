package io.patterndocs.cli;

import io.patterndocs.runner.Estimate;
import io.patterndocs.runner.Footprint;
import io.patterndocs.runner.Generator;
import io.patterndocs.runner.Method;
import io.patterndocs.runner.Solver;
import io.patterndocs.runner.Trial;
import io.patterndocs.runner.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The tables of {@code site run}: time, memory and growth. */
record MeasurementTables(RunView view, Solver solver, RunOptions options) {
    private static final String BARS = "▁▂▃▄▅▆▇█";
    private static final int HEAVIEST = 10;

    /** @param footprints heaviest first */
    private record Weighed(Method method, List<Trial> trials, List<Footprint> footprints) {
        long peak() {
            return footprints.isEmpty() ? Long.MAX_VALUE : footprints.get(0).peakBytes();
        }
    }

    /** Tracing memory slows a run down, so each case runs once more for it and its time is not used. */
    void weigh(List<Trial> trials) {
        if (!options.weighs() || trials.isEmpty()) {
            return;
        }
        List<Weighed> methods = new ArrayList<>();
        for (Method method : trials.stream().map(Trial::method).distinct().toList()) {
            List<Trial> own = trials.stream()
                    .filter(trial -> trial.method().equals(method))
                    .toList();
            List<Footprint> footprints = own.stream()
                    .filter(trial -> trial.outcome().verdict() != Verdict.TIMEOUT)
                    .flatMap(trial -> solver.footprint(method, trial.input(), options.traces()).stream())
                    .sorted(Comparator.comparingLong(Footprint::peakBytes).reversed())
                    .toList();
            methods.add(new Weighed(method, own, footprints));
        }
        if (options.benchmark) {
            benchmark(methods);
        }
        List<Weighed> known = methods.stream()
                .filter(method -> !method.footprints().isEmpty())
                .toList();
        if (options.memoryPerCase) {
            known.forEach(this::perCase);
        }
        if (options.memoryTrace) {
            traces("Memory over each method's heaviest case", known, Weighed::peak);
        }
        if (options.traceCompare) {
            long top = known.stream().mapToLong(Weighed::peak).max().orElse(1);
            traces(
                    "Methods by peak memory, least first, on one scale",
                    known.stream()
                            .sorted(Comparator.comparingLong(Weighed::peak))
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

    private void benchmark(List<Weighed> methods) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("method", "passed", "mean time", "slowest", "peak memory", "declared"));
        for (Weighed method : methods) {
            var times = method.trials().stream()
                    .mapToDouble(trial -> trial.outcome().millis())
                    .filter(millis -> millis > 0)
                    .summaryStatistics();
            long passed = method.trials().stream()
                    .filter(trial -> trial.outcome().verdict() == Verdict.PASS)
                    .count();
            rows.add(List.of(
                    method.method().key(),
                    passed + "/" + method.trials().size(),
                    times.getCount() == 0 ? "-" : RunView.millis(times.getAverage()),
                    times.getCount() == 0 ? "-" : RunView.millis(times.getMax()),
                    method.footprints().isEmpty() ? "-" : bytes(method.peak()),
                    declared(method.method())));
        }
        view.table("Benchmark", rows);
    }

    private void perCase(Weighed method) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("case", "peak memory")));
        method.footprints().stream()
                .limit(HEAVIEST)
                .forEach(used -> rows.add(List.of(used.caseName(), bytes(used.peakBytes()))));
        view.table("Memory by case, method " + method.method().key(), rows);
    }

    private void traces(String title, List<Weighed> methods, Function<Weighed, Long> scale) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("method", "peak memory", "case", "trace")));
        for (Weighed method : methods) {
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
