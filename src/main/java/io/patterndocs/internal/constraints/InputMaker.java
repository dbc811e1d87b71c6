package io.patterndocs.internal.constraints;

import io.patterndocs.internal.examples.Datum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Draws small inputs. Sizes grow from the smallest, and the values of one input come from a narrow window, so that they
 * repeat. The bounds and the examples' own values are mixed in.
 */
final class InputMaker {
    private static final int TRIES_FOR_EACH = 8;
    private static final int LONGEST = 6;
    private static final int MOST_VALUES = 400;
    private static final List<Integer> WINDOWS = List.of(1, 2, 3, 5, 5, 9, 9, 20, 100);

    /** An upper bound of at most this, as in {@code n <= 20}, suggests that solutions take exponential time. */
    private static final BigInteger POLYNOMIAL = BigInteger.valueOf(64);

    private final InputSpace space;
    private final Random random;
    private final Map<Part, BigInteger> planned = new HashMap<>();
    private final Map<Part, List<BigInteger>> shown = new HashMap<>();
    private final Map<Part, List<Optional<BigInteger>>> ranges = new HashMap<>();
    private final Map<String, String> letters = new HashMap<>();
    private List<Datum> input = new ArrayList<>();
    private int size;
    private int window;
    private int budget;
    private boolean signed;
    private boolean extreme;

    InputMaker(InputSpace space, Random random) {
        this.space = space;
        this.random = random;
    }

    List<List<Datum>> make(int count) {
        Set<List<Datum>> found = new LinkedHashSet<>();
        int tries = TRIES_FOR_EACH * Math.max(count, 25);
        for (int i = 0; i < tries && found.size() < count; i++) {
            size = Math.min(LONGEST, 1 + i * 2 * LONGEST / count);
            List<Datum> drawn = i % 5 == 4 ? nearAnExample() : draw();
            if (budget >= 0 && !found.contains(drawn) && !space.examples.contains(drawn) && space.allows(drawn)) {
                found.add(drawn);
            }
        }
        return List.copyOf(found);
    }

    /** An example after one or two shrinking steps, which usually keep the structure that makes it interesting. */
    private List<Datum> nearAnExample() {
        List<Datum> near = pick(space.examples);
        budget = MOST_VALUES - new Datum.Seq(near).json().length();
        for (int step = random.nextInt(2); step < 2 && budget >= 0; step++) {
            List<List<Datum>> steps = Shrinking.steps(near).toList();
            near = steps.isEmpty() ? near : pick(steps);
        }
        return near;
    }

    /** Lengths come first, then single numbers, and then the items of lists, since each may bound the next. */
    private List<Datum> draw() {
        planned.clear();
        letters.clear();
        budget = MOST_VALUES;
        window = pick(WINDOWS);
        signed = random.nextBoolean();
        extreme = random.nextInt(8) == 0;
        input = new ArrayList<>(Collections.nCopies(space.shapes.size(), new Datum.Null()));
        List<Integer> order = IntStream.range(0, input.size()).boxed().toList();
        for (int i : order) {
            Shape shape = space.shapes.get(i);
            for (int depth = 0; depth < Math.min(shape.even() ? 2 : 1, shape.levels()); depth++) {
                Part length = new Part(i, depth, -1, true);
                planned.put(length, BigInteger.valueOf(length(length, 0)));
            }
        }
        order.stream()
                .sorted(Comparator.comparing(i -> space.shapes.get(i).depth()))
                .forEach(i -> fill(Part.whole(i), 0, value -> input.set(i, value)));
        return input;
    }

    /** A list is added to the input before it is filled, so that its later items can be bounded by the earlier ones. */
    private void fill(Part part, int row, Consumer<Datum> place) {
        Shape shape = space.shapes.get(part.argument());
        if (part.depth() == shape.depth()) {
            budget--;
            place.accept(shape.text() ? string(part, row) : number(part, row));
            return;
        }
        List<Datum> items = new ArrayList<>();
        place.accept(new Datum.Seq(items));
        boolean distinct = has(part, Rule.Property.DISTINCT);
        int length = length(part.size(), row);
        for (int tries = 0; items.size() < length && budget-- >= 0; tries++) {
            int at = items.size();
            fill(part.item(part.depth() + 1 == shape.depth() ? at : -1), part.depth() == 0 ? at : row, items::add);
            if (distinct && items.indexOf(items.get(at)) < at && tries < 4 * length) {
                items.remove(at);
                window++;
            }
        }
        arrange(part, items);
    }

    private void arrange(Part part, List<Datum> items) {
        if (has(part, Rule.Property.ASCENDING)) {
            items.sort(Rule.BY_VALUE);
        }
        if (space.trees.contains(part.argument())) {
            List<Datum> values = items.stream().sorted(Rule.BY_VALUE).toList();
            List<Datum> tree = LevelOrder.scatter(items, random);
            List<Integer> order = has(part, Rule.Property.SEARCH_TREE) ? LevelOrder.inOrder(tree) : List.of();
            IntStream.range(0, order.size()).forEach(i -> tree.set(order.get(i), values.get(i)));
            items.clear();
            items.addAll(tree);
        }
    }

    private int length(Part part, int row) {
        if (planned.containsKey(part)) {
            return planned.get(part).intValue();
        }
        BigInteger most = BigInteger.valueOf(MOST_VALUES + 1L);
        int low = bound(part, false, row)
                .orElse(BigInteger.ONE)
                .max(BigInteger.ZERO)
                .min(most)
                .intValue();
        int reach = space.trees.contains(part.argument())
                ? size + size / 2
                : space.shapes.get(part.argument()).depth() > 1 ? (size + 3) / 2 : size;
        int high = Math.max(
                low,
                bound(part, true, row)
                        .orElse(most)
                        .min(BigInteger.valueOf(Math.max(low + (size + 1) / 3, reach)))
                        .intValue());
        return low + Math.max(random.nextInt(high - low + 1), random.nextInt(high - low + 1));
    }

    private Datum number(Part part, int row) {
        List<Datum> choices = space.choices(part);
        if (!choices.isEmpty()) {
            return pick(choices);
        }
        BigInteger low = bound(part, false, row).orElse(BigInteger.ZERO);
        BigInteger high = bound(part, true, row).orElse(low).max(low);
        List<BigInteger> own = shown.computeIfAbsent(
                part,
                key -> space.examples.stream()
                        .flatMap(it -> part.numbers(it, -1).stream())
                        .toList());
        // A scalar argument often sets the running time, so it is kept small, unless its bound is 2^30 or more.
        boolean setsWork = part.depth() == 0 && high.bitLength() < Integer.SIZE - 1;
        BigInteger value;
        if (extreme && random.nextBoolean()) {
            value = setsWork || random.nextBoolean() ? low : high;
        } else if (!own.isEmpty() && random.nextInt(8) == 0) {
            value = pick(own).add(BigInteger.valueOf(random.nextInt(3) - 1L));
        } else if (space.shapes.stream().allMatch(it -> it.depth() == 0)
                && high.compareTo(POLYNOMIAL) > 0
                && random.nextBoolean()) {
            value = new BigInteger(1 + random.nextInt(setsWork ? 8 : high.bitLength()), random);
            value = signed && low.signum() < 0 ? value.negate() : value;
        } else {
            int width = setsWork && high.compareTo(POLYNOMIAL) <= 0 ? Math.min(window, LONGEST) : window;
            BigInteger start =
                    BigInteger.valueOf(signed ? -(width + 1L) / 2 : 0).min(high).max(low);
            value = start.add(BigInteger.valueOf(random.nextInt(
                    high.subtract(start).min(BigInteger.valueOf(width)).intValue() + 1)));
        }
        return new Datum.Num(value.max(low).min(high).toString());
    }

    /** The strings of one input share a few characters, most of them from the examples. */
    private Datum string(Part part, int row) {
        String few = letters.computeIfAbsent(space.alphabet(part), alphabet -> {
            String used = space.examples.stream()
                    .flatMap(it -> part.in(it, -1).stream())
                    .map(Datum::text)
                    .collect(Collectors.joining());
            return IntStream.rangeClosed(0, Math.min(window, LONGEST))
                    .mapToObj(i -> used.isEmpty() || random.nextInt(3) == 0 ? alphabet : used)
                    .map(from -> String.valueOf(from.charAt(
                            extreme ? (from.length() - 1) * random.nextInt(2) : random.nextInt(from.length()))))
                    .collect(Collectors.joining());
        });
        int length = length(new Part(part.argument(), part.depth(), -1, true), row);
        budget -= length;
        return new Datum.Str(IntStream.range(0, length)
                .mapToObj(i -> String.valueOf(few.charAt(random.nextInt(few.length()))))
                .collect(Collectors.joining()));
    }

    /** Most bounds depend on no other part, and are worked out once. */
    private Optional<BigInteger> bound(Part part, boolean upper, int row) {
        List<Optional<BigInteger>> range = ranges.computeIfAbsent(
                part,
                key -> space.bounds.isConstant(part)
                        ? List.of(space.bounds.low(part), space.bounds.high(part))
                        : List.of());
        return range.isEmpty()
                ? space.bounds.of(
                        part,
                        upper,
                        other -> Optional.ofNullable(planned.get(other))
                                .or(() -> other.length() && other.depth() == 0
                                        ? Optional.empty()
                                        : other.numbers(input, row).stream().findFirst()))
                : range.get(upper ? 1 : 0);
    }

    private boolean has(Part list, Rule.Property property) {
        return space.rules.contains(new Rule.Shaped(list, property));
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
