package io.patterndocs.runner;

import io.patterndocs.diagnostic.Fault;
import java.util.ArrayList;
import java.util.List;

/**
 * How a method's time grows with the size of its input, as measured.
 *
 * @param classes those that fit the times about equally well; none if no class does or there are too few points
 * @param stop why the measuring stopped early, or empty if it reached its time or size limit
 */
public record Estimate(Method method, List<Point> points, List<String> classes, String stop) {
    private static final double BUDGET_SECONDS = 5;
    private static final double LONGEST_RUN_MILLIS = 250;
    private static final double NOISY_MILLIS = 0.5;
    private static final int LARGEST_N = 1 << 18;
    private static final int FEWEST_POINTS = 5;
    private static final int REPEATS = 3;
    private static final int SHORT_INPUT = 24;
    private static final double SLOWDOWN_PER_STEP = 3;

    /** The best time of a few runs at one size. */
    public record Point(int n, double millis) {}

    /**
     * Grows n until the time is spent, in smaller steps the faster the times rise.
     *
     * @throws Fault if the generator fails from the start
     */
    public static Estimate of(Solver solver, Generator generator, Method method, long seed) {
        long deadline = System.nanoTime() + (long) (BUDGET_SECONDS * 1e9);
        List<Point> points = new ArrayList<>();
        String stop = "";
        String previous = "";
        int stalls = 0;
        for (int n = 4; n <= LARGEST_N && System.nanoTime() < deadline && stop.isEmpty(); n = next(n, points)) {
            String input;
            try {
                input = generator.ofSize(n, seed);
            } catch (Fault fault) {
                if (points.isEmpty()) {
                    throw fault;
                }
                stop = "at n = " + n + ", " + fault.diagnostic().message();
                break;
            }
            // Generators often cap n at the problem's own limit.
            if (input.equals(previous)
                    || (previous.length() > SHORT_INPUT && input.length() <= previous.length() * 1.02)) {
                stalls++;
                stop = stalls > 2 && !points.isEmpty() && n > 32 ? "the generator's inputs grow no further" : "";
                continue;
            }
            if (stalls > 2) {
                points.clear(); // The generator has a minimum size, so the earlier points have the wrong n.
            }
            stalls = 0;
            previous = input;
            double best = Double.MAX_VALUE;
            for (int run = 0; run < REPEATS && stop.isEmpty(); run++) {
                Outcome outcome = solver.measure(method, input, "method", BUDGET_SECONDS / 2);
                if (outcome.verdict().failed()) {
                    stop = "at n = " + n + ", " + outcome.message();
                }
                best = Math.min(
                        best, outcome.fact("method_millis").map(Double::valueOf).orElse(outcome.millis()));
            }
            if (stop.isEmpty()) {
                points.add(new Point(n, Math.max(best, 1e-4)));
            }
            if (best > LONGEST_RUN_MILLIS) {
                break;
            }
        }
        return new Estimate(
                method, points, points.size() < FEWEST_POINTS ? List.of() : GrowthClass.fitting(points), stop);
    }

    private static int next(int n, List<Point> points) {
        double factor = n < 32 ? 1.25 : 2;
        if (points.size() >= 2) {
            Point last = points.get(points.size() - 1);
            Point before = points.get(points.size() - 2);
            double degree = Math.log(last.millis() / before.millis()) / Math.log((double) last.n() / before.n());
            if (degree > 1 && last.millis() > NOISY_MILLIS) {
                factor = Math.min(factor, Math.pow(SLOWDOWN_PER_STEP, 1 / degree));
            }
        }
        return Math.max(n + 1, (int) (n * factor));
    }

    /** The finding in words. */
    public String conclusion() {
        if (points.size() < FEWEST_POINTS) {
            return "too few sizes to tell";
        }
        if (classes.isEmpty()) {
            return "no class fits the times";
        }
        return String.join(" or ", classes) + (classes.size() > 1 ? " (cannot tell them apart)" : "");
    }
}
