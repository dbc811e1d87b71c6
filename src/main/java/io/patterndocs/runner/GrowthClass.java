package io.patterndocs.runner;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** The classes of growth that an estimate chooses among, slowest-growing first. */
enum GrowthClass {
    CONSTANT("O(1)"),
    LOGARITHMIC("O(log n)"),
    ROOT("O(sqrt n)"),
    LINEAR("O(n)"),
    LINEARITHMIC("O(n log n)"),
    QUADRATIC("O(n^2)"),
    CUBIC("O(n^3)"),
    QUARTIC("O(n^4)"),
    EXPONENTIAL("O(2^n)"),
    N_EXPONENTIAL("O(n * 2^n)"),
    N2_EXPONENTIAL("O(n^2 * 2^n)"),
    TERNARY("O(3^n)"),
    FACTORIAL("O(n!)");

    /** Timings of the same code differ by about this much, in relative terms, whatever the model. */
    private static final double NOISE = 0.06;

    private static final double RIVAL_FACTOR = 1.5;
    private static final double POOR_FIT = 0.35;
    private static final int WIDE_RANGE = 256;
    private static final double FLAT = 2.5;

    /** How many ratios of a to b are tried, from ten down to a hundred-millionth. */
    private static final int RATIOS = 160;

    private final String label;

    GrowthClass(String label) {
        this.label = label;
    }

    /** The class that fits best and those that fit about as well, in order of growth; none if even the best is poor. */
    static List<String> fitting(List<Estimate.Point> points) {
        Estimate.Point first = points.get(0);
        Estimate.Point last = points.get(points.size() - 1);
        // Any class fits flat times if its constant term is large enough, so report only the two slowest-growing.
        if (last.n() >= first.n() * WIDE_RANGE && last.millis() < first.millis() * FLAT) {
            return List.of(CONSTANT.label, LOGARITHMIC.label);
        }
        Map<GrowthClass, Double> errors = new EnumMap<>(GrowthClass.class);
        for (GrowthClass growth : values()) {
            errors.put(growth, growth.error(points));
        }
        double least = Collections.min(errors.values());
        double bound = Math.max(least * RIVAL_FACTOR, least + NOISE / 2);
        if (least > POOR_FIT) {
            return List.of();
        }
        return Stream.of(values())
                .filter(growth -> errors.getOrDefault(growth, Double.MAX_VALUE) <= bound)
                .map(growth -> growth.label)
                .toList();
    }

    /** The least root-mean-square error, in logarithms, of {@code time = a + b * f(n)}. */
    private double error(List<Estimate.Point> points) {
        double top = log(points.get(points.size() - 1).n());
        double least = Double.MAX_VALUE;
        for (int step = 0; step <= RATIOS; step++) {
            double overhead = Math.pow(10, 1 - 9.0 * step / RATIOS);
            DoubleUnaryOperator model = n -> Math.log(overhead + Math.exp(log(n) - top));
            double[] misses = points.stream()
                    .mapToDouble(point -> Math.log(point.millis()) - model.applyAsDouble(point.n()))
                    .toArray();
            double mean = Arrays.stream(misses).average().orElse(0);
            double variance = Arrays.stream(misses)
                    .map(miss -> (miss - mean) * (miss - mean))
                    .average()
                    .orElse(0);
            least = Math.min(least, Math.sqrt(variance));
        }
        return least;
    }

    /** The logarithm of f(n), since f(n) itself may overflow. */
    private double log(double n) {
        double ln = Math.log(n);
        return switch (this) {
            case CONSTANT -> 0;
            case LOGARITHMIC -> Math.log(ln);
            case ROOT -> ln / 2;
            case LINEAR -> ln;
            case LINEARITHMIC -> ln + Math.log(ln);
            case QUADRATIC -> 2 * ln;
            case CUBIC -> 3 * ln;
            case QUARTIC -> 4 * ln;
            case EXPONENTIAL -> n * Math.log(2);
            case N_EXPONENTIAL -> ln + n * Math.log(2);
            case N2_EXPONENTIAL -> 2 * ln + n * Math.log(2);
            case TERNARY -> n * Math.log(3);
            case FACTORIAL -> n * ln - n + ln / 2;
        };
    }
}
