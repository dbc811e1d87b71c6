package io.patterndocs.runner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GrowthTest {
    private static List<String> fit(IntStream sizes, double noise, DoubleUnaryOperator millis) {
        Random random = new Random(1);
        return GrowthClass.fitting(sizes.mapToObj(
                        n -> new Estimate.Point(n, millis.applyAsDouble(n) * (1 + noise * random.nextDouble())))
                .toList());
    }

    private static IntStream doubling() {
        return IntStream.rangeClosed(2, 17).map(power -> 1 << power);
    }

    @Test
    void cleanTimesGiveOneClassDespiteAFixedCost() {
        assertThat(fit(doubling(), 0.02, n -> 0.05 + n * 1e-3)).containsExactly("O(n)");
        assertThat(fit(doubling(), 0.02, n -> 0.05 + n * Math.log(n) * 1e-3)).containsExactly("O(n log n)");
        assertThat(fit(doubling(), 0.02, n -> 0.05 + n * n * 1e-4)).containsExactly("O(n^2)");
        assertThat(fit(IntStream.rangeClosed(4, 22), 0.02, n -> 0.05 + Math.pow(2, n) * 1e-3))
                .containsExactly("O(2^n)");
    }

    @Test
    void classesThatNoiseHidesAreAllNamed() {
        assertThat(fit(doubling().skip(10), 0.4, n -> 1 + n * 1e-3))
                .contains("O(n)", "O(n log n)")
                .doesNotContain("O(n^2)");
        assertThat(fit(doubling(), 0.1, n -> 0.01)).containsExactly("O(1)", "O(log n)");
    }

    @Test
    void erraticTimesFitNothing() {
        assertThat(fit(IntStream.rangeClosed(4, 20), 0, n -> n % 2 == 0 ? 1 : 100))
                .isEmpty();
    }
}
