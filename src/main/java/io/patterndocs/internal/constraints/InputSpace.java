package io.patterndocs.internal.constraints;

import io.patterndocs.internal.examples.Datum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The inputs that a problem allows. An input is a value for each argument, in the order of its examples. */
public final class InputSpace {
    private static final int LONGEST_LINE = 300;
    private static final int MOST_LINES = 60;
    private static final Pattern TREES = Pattern.compile("(?i)\\btrees?\\b|[树樹]");

    final List<Shape> shapes;
    final List<List<Datum>> examples;
    final List<Rule> rules = new ArrayList<>();
    final List<Integer> trees;
    final Bounds bounds;

    /**
     * Parses a problem's constraints. Throws {@link NotStressed} unless every constraint is understood, every value has
     * a bound, the examples satisfy the constraints, and the statement promises nothing more.
     *
     * @param names of the arguments
     * @param examples the inputs of its examples, of which there is at least one
     */
    public InputSpace(List<String> names, List<List<Datum>> examples, List<String> constraints, String statement)
            throws NotStressed {
        if (constraints.isEmpty() || constraints.size() > MOST_LINES) {
            throw new NotStressed(
                    constraints.isEmpty() ? "it states no constraints" : "it states too many constraints");
        }
        this.examples = examples;
        this.shapes = new ArrayList<>();
        for (String name : names) {
            shapes.add(Shape.of(name, shapes.size(), examples)
                    .orElseThrow(
                            () -> new NotStressed("an argument is not made of whole numbers or of strings", name)));
        }
        String text = String.join("\n", constraints);
        Glossary glossary = new Glossary(shapes, text);
        this.trees = TREES.matcher(text).find() ? glossary.nodes : List.of();
        String plainStatement = statement.lines().map(ConstraintText::plain).collect(Collectors.joining("\n"));
        rules.addAll(glossary.defineColumns(plainStatement));
        readAll(constraints, glossary);
        rules.addAll(Promises.in(plainStatement, glossary, examples));
        this.bounds = new Bounds(rules);
        for (int i = 0; i < shapes.size(); i++) {
            requireBounds(Part.whole(i));
        }
        if (!Rule.allHold(rules, examples)) {
            throw new NotStressed("an example does not have the form that the statement gives");
        }
    }

    /** Up to this many different inputs, the smallest first and the same for the same seed. */
    public List<List<Datum>> generate(int count, long seed) throws NotStressed {
        List<List<Datum>> inputs = new InputMaker(this, new Random(seed)).make(count);
        if (inputs.isEmpty()) {
            throw new NotStressed("no small input satisfies the constraints");
        }
        return inputs.stream().sorted(Shrinking.SMALLEST_FIRST).toList();
    }

    /** The allowed inputs that are one step simpler than this one, the smallest first. */
    public List<List<Datum>> simpler(List<Datum> input) {
        return Shrinking.steps(input)
                .filter(it -> Shrinking.SMALLEST_FIRST.compare(it, input) < 0 && allows(it))
                .distinct()
                .sorted(Shrinking.SMALLEST_FIRST)
                .toList();
    }

    /** An input as an example would show it. */
    public String show(List<Datum> input) {
        return IntStream.range(0, input.size())
                .mapToObj(i -> shapes.get(i).name() + " = " + input.get(i).json())
                .collect(Collectors.joining(", "));
    }

    boolean allows(List<Datum> input) {
        return IntStream.range(0, shapes.size()).allMatch(i -> hasForm(input, i))
                && rules.stream().allMatch(it -> it.holds(input));
    }

    /**
     * Checks the implicit rules: only a well-formed tree has nulls, rows have equal lengths if the examples' rows do,
     * and a length with no stated lower bound is at least 1.
     */
    private boolean hasForm(List<Datum> input, int argument) {
        Shape shape = shapes.get(argument);
        List<Datum> items = input.get(argument).items();
        return (trees.contains(argument) ? LevelOrder.isWellFormed(items) : !items.contains(new Datum.Null()))
                && (!shape.even()
                        || Set.copyOf(Part.whole(argument).item(-1).size().numbers(input, -1))
                                        .size()
                                <= 1)
                && IntStream.range(0, shape.levels())
                        .mapToObj(depth -> new Part(argument, depth, -1, true))
                        .allMatch(it -> bounds.low(it).isPresent()
                                || !it.numbers(input, -1).contains(BigInteger.ZERO));
    }

    private void readAll(List<String> constraints, Glossary glossary) throws NotStressed {
        Map<String, List<String>> lines = new LinkedHashMap<>();
        for (String written : constraints) {
            if (written.length() > LONGEST_LINE) {
                throw new NotStressed("this constraint is not understood", written);
            }
            String plain = ConstraintText.plain(written);
            List<String> formulas =
                    plain.isEmpty() || Promises.ANSWER_FITS.matcher(plain).find()
                            ? List.of()
                            : ProseFormulas.of(plain, shapes);
            lines.put(written, formulas);
            formulas.forEach(it -> define(it, glossary));
        }
        for (Map.Entry<String, List<String>> line : lines.entrySet()) {
            for (String formula : line.getValue()) {
                List<Rule> read = Formulas.read(formula, glossary)
                        .or(() -> ProseRules.read(formula, glossary))
                        .or(() -> Optional.of(glossary.defineColumns(formula))
                                .filter(it -> !it.isEmpty() && formula.matches("\\S+ ==? \\[.*]")))
                        .orElseThrow(() -> new NotStressed("this constraint is not understood", line.getKey()));
                if (!Rule.allHold(read, examples)) {
                    throw new NotStressed("an example breaks this constraint", line.getKey());
                }
                rules.addAll(read);
            }
        }
    }

    /** Defines {@code n} as an alias of the length in {@code n == nums.length}, unless {@code n} is known already. */
    private static void define(String formula, Glossary glossary) {
        List<String> sides = List.of(formula.split(" ?==? ?", -1));
        sides.stream()
                .filter(it -> it.matches(Glossary.NAME))
                .flatMap(it -> glossary.parts(it).stream())
                .filter(Part::length)
                .findFirst()
                .ifPresent(length -> sides.stream()
                        .filter(it ->
                                it.matches("[A-Za-z]\\w*") && glossary.parts(it).isEmpty())
                        .forEach(name -> glossary.define(name, length)));
    }

    /**
     * Throws unless the part and all its items are bounded. Strings in a list need no bound on their length if each has
     * one character in every example, as in a grid.
     */
    private void requireBounds(Part part) throws NotStressed {
        Shape shape = shapes.get(part.argument());
        String name = shape.name()
                + "[i]".repeat(part.depth() - (part.column() < 0 ? 0 : 1))
                + (part.column() < 0 ? "" : "[" + part.column() + "]");
        boolean isLeaf = part.depth() == shape.depth();
        if (isLeaf && !shape.text()) {
            if (choices(part).isEmpty()
                    && (bounds.low(part).isEmpty() || bounds.high(part).isEmpty())) {
                throw new NotStressed("a value has no bound", name);
            }
            return;
        } else if (isLeaf && alphabet(part).isEmpty()) {
            throw new NotStressed("nothing says which characters a string has", name);
        } else if (!bounds.mentions(part.size())) {
            if (!isLeaf
                    || part.depth() == 0
                    || examples.stream()
                            .flatMap(it -> part.in(it, -1).stream())
                            .anyMatch(it -> it.text().length() != 1)) {
                throw new NotStressed("a value has no bound", name + ".length");
            }
            rules.add(new Rule.Relation(new Expression.Leaf(part.size(), false), "==", Expression.Constant.of(1)));
        }
        // Rows of a fixed length below 8, such as [from, to, weight], may have different bounds for each column.
        int columns =
                part.depth() + 1 == shape.depth() && bounds.low(part.size()).equals(bounds.high(part.size()))
                        ? bounds.high(part.size())
                                .filter(it -> it.bitLength() < 4)
                                .map(BigInteger::intValue)
                                .orElse(0)
                        : 0;
        for (int column = columns == 0 ? -1 : 0; !isLeaf && column < columns; column++) {
            requireBounds(part.item(column));
        }
    }

    List<Datum> choices(Part part) {
        return rules.stream()
                .flatMap(it -> it instanceof Rule.OneOf oneOf && oneOf.values().covers(part)
                        ? oneOf.allowed().stream()
                        : Stream.empty())
                .toList();
    }

    String alphabet(Part part) {
        return rules.stream()
                .map(it -> it instanceof Rule.Alphabet alphabet
                                && alphabet.strings().covers(part)
                        ? alphabet.characters()
                        : "")
                .collect(Collectors.joining());
    }
}
