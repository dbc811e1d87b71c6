package io.patterndocs.internal.constraints;

import io.patterndocs.internal.examples.Datum;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A condition that an input must satisfy. */
sealed interface Rule {
    boolean holds(List<Datum> input);

    static boolean allHold(List<Rule> rules, List<List<Datum>> inputs) {
        return inputs.stream().allMatch(input -> rules.stream().allMatch(it -> it.holds(input)));
    }

    /**
     * A comparison, which holds in every row. All its parts are taken from the same row.
     *
     * @param operator {@code <=}, {@code ==} or {@code !=}
     */
    record Relation(Expression left, String operator, Expression right) implements Rule {
        Stream<Part> parts() {
            return Stream.concat(left.parts(), right.parts());
        }

        @Override
        public boolean holds(List<Datum> input) {
            int rows = parts().filter(Part::varies)
                    .mapToInt(it -> input.get(it.argument()).items().size())
                    .min()
                    .orElse(1);
            return IntStream.range(0, rows).allMatch(row -> holds(input, row));
        }

        private boolean holds(List<Datum> input, int row) {
            Map<Part, List<BigInteger>> values = new HashMap<>();
            parts().forEach(it -> values.put(it, it.numbers(input, row)));
            int count = values.values().stream().mapToInt(List::size).max().orElse(1);
            return values.containsValue(List.of())
                    || IntStream.range(0, count)
                            .allMatch(i -> compares(term -> {
                                Expression.Leaf leaf = (Expression.Leaf) term;
                                List<BigInteger> own = values.getOrDefault(leaf.part(), List.of());
                                return leaf.summed()
                                        ? leaf.part().numbers(input, -1).stream()
                                                .reduce(BigInteger::add)
                                        : Optional.of(own.get(Math.min(i, own.size() - 1)));
                            }));
        }

        private boolean compares(Function<Expression, Optional<BigInteger>> ofLeaf) {
            return left.value(ofLeaf)
                    .flatMap(a -> right.value(ofLeaf).map(a::compareTo))
                    .filter(sign -> operator.equals("<=") ? sign <= 0 : operator.equals("==") == (sign == 0))
                    .isPresent();
        }
    }

    /** Each of these strings has only these characters. */
    record Alphabet(Part strings, String characters) implements Rule {
        @Override
        public boolean holds(List<Datum> input) {
            return strings.in(input, -1).stream()
                    .allMatch(it -> it.text().chars().allMatch(c -> characters.indexOf(c) >= 0));
        }
    }

    /** Each of these values is one of a few. */
    record OneOf(Part values, List<Datum> allowed) implements Rule {
        @Override
        public boolean holds(List<Datum> input) {
            return allowed.containsAll(values.in(input, -1));
        }
    }

    /** Each of these lists or strings has a property. */
    record Shaped(Part lists, Property property) implements Rule {
        @Override
        public boolean holds(List<Datum> input) {
            return lists.in(input, -1).stream().allMatch(this::has);
        }

        private boolean has(Datum list) {
            List<Datum> items = list instanceof Datum.Str
                    ? list.text()
                            .chars()
                            .<Datum>mapToObj(c -> Datum.Num.of(c - '0'))
                            .toList()
                    : list.items().stream()
                            .filter(it -> !(it instanceof Datum.Null))
                            .toList();
            return switch (property) {
                case DISTINCT -> Set.copyOf(items).size() == items.size();
                case ASCENDING -> isAscending(items);
                case SEARCH_TREE ->
                    isAscending(LevelOrder.inOrder(list.items()).stream()
                            .map(list.items()::get)
                            .toList());
                case NO_LEADING_ZERO -> items.size() < 2 || !items.get(0).equals(Datum.Num.of(0));
            };
        }

        private static boolean isAscending(List<Datum> items) {
            return items.stream().allMatch(Datum.Num.class::isInstance)
                    && items.stream().sorted(BY_VALUE).toList().equals(items);
        }
    }

    enum Property {
        DISTINCT,
        ASCENDING,
        SEARCH_TREE,
        NO_LEADING_ZERO
    }

    /** Orders numbers. Any other value counts as zero. */
    Comparator<Datum> BY_VALUE =
            Comparator.comparing(it -> it instanceof Datum.Num number ? number.value() : BigDecimal.ZERO);
}
