package io.patterndocs.internal.constraints;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An arithmetic expression of whole numbers. */
sealed interface Expression {
    /** Empty if a part has no value, or the result is undefined or far too large. */
    Optional<BigInteger> value(Function<Expression, Optional<BigInteger>> ofLeaf);

    Stream<Part> parts();

    record Constant(BigInteger number) implements Expression {
        static Constant of(long number) {
            return new Constant(BigInteger.valueOf(number));
        }

        @Override
        public Optional<BigInteger> value(Function<Expression, Optional<BigInteger>> ofLeaf) {
            return Optional.of(number);
        }

        @Override
        public Stream<Part> parts() {
            return Stream.empty();
        }
    }

    /** A part of the input, or if {@code summed} the sum of all its values. */
    record Leaf(Part part, boolean summed) implements Expression {
        @Override
        public Optional<BigInteger> value(Function<Expression, Optional<BigInteger>> ofLeaf) {
            return ofLeaf.apply(this);
        }

        @Override
        public Stream<Part> parts() {
            return Stream.of(part);
        }
    }

    /** The operator is one of {@code + - * / % ^}, {@code min} or {@code max}; or {@code !}, which ignores the right side */
    record Operation(String operator, Expression left, Expression right) implements Expression {
        private static final int MOST_BITS = 256;

        @Override
        public Optional<BigInteger> value(Function<Expression, Optional<BigInteger>> ofLeaf) {
            return left.value(ofLeaf)
                    .flatMap(a -> right.value(ofLeaf).flatMap(b -> apply(a, b)))
                    .filter(it -> it.bitLength() <= MOST_BITS);
        }

        private Optional<BigInteger> apply(BigInteger a, BigInteger b) {
            return switch (operator) {
                case "+" -> Optional.of(a.add(b));
                case "-" -> Optional.of(a.subtract(b));
                case "*" -> Optional.of(a.multiply(b));
                case "min" -> Optional.of(a.min(b));
                case "max" -> Optional.of(a.max(b));
                case "/" -> Optional.of(b).filter(it -> it.signum() != 0).map(a::divide);
                case "%" -> Optional.of(b).filter(it -> it.signum() > 0).map(a::mod);
                case "^" -> small(b).map(a::pow);
                default ->
                    small(a).map(n -> IntStream.rangeClosed(1, n)
                            .mapToObj(BigInteger::valueOf)
                            .reduce(BigInteger.ONE, BigInteger::multiply));
            };
        }

        private static Optional<Integer> small(BigInteger number) {
            return Optional.of(number)
                    .filter(it -> it.signum() >= 0 && it.bitLength() < 8)
                    .map(BigInteger::intValue);
        }

        @Override
        public Stream<Part> parts() {
            return Stream.concat(left.parts(), right.parts());
        }
    }
}
