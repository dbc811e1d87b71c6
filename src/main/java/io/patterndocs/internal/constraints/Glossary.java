package io.patterndocs.internal.constraints;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names that constraints may use: the arguments, and what the problem defines, such as {@code n == nums.length}. */
final class Glossary {
    static final String NAME = "[A-Za-z_]\\w*+(?:\\[\\w++])*+(?:\\.(?:length|val|count))?";

    private static final Pattern INDEX = Pattern.compile("\\[(\\w++)]");
    private static final Pattern COLUMNS =
            Pattern.compile("(" + NAME + ") ?==? ?\\[([A-Za-z]\\w*+(?:, ?[A-Za-z]\\w*+)++)]");

    final List<Shape> shapes;

    /** The arguments that are linked lists or trees. */
    final List<Integer> nodes;

    private final Map<String, List<Part>> defined = new HashMap<>();

    /**
     * @param text the constraints. If they mention nodes, a flat list that they never index or measure is a linked list
     *     or a tree
     */
    Glossary(List<Shape> shapes, String text) {
        this.shapes = shapes;
        this.nodes = IntStream.range(0, shapes.size())
                .filter(i -> shapes.get(i).depth() == 1
                        && Pattern.compile("(?i)\\bnodes?\\b|[节结節結][点點]")
                                .matcher(text)
                                .find()
                        && !Pattern.compile(Pattern.quote(shapes.get(i).name()) + "(?:\\[|\\.length)")
                                .matcher(text)
                                .find())
                .boxed()
                .toList();
        IntStream.range(0, shapes.size())
                .forEach(i -> defined.put(fold(shapes.get(i).name()), List.of(Part.whole(i))));
    }

    /**
     * Defines the column names in each {@code edges[i] = [from, to]} of a text, and returns rules such as {@code
     * edges[i].length == 2}.
     */
    List<Rule> defineColumns(String text) {
        List<Rule> rules = new ArrayList<>();
        for (MatchResult it : COLUMNS.matcher(text).results().toList()) {
            List<String> names = List.of(it.group(2).split(", ?", -1));
            for (Part row : parts(it.group(1))) {
                if (row.depth() + 1 == shapes.get(row.argument()).depth() && row.column() < 0) {
                    IntStream.range(0, names.size()).forEach(i -> define(names.get(i), row.item(i)));
                    rules.add(new Rule.Relation(
                            new Expression.Leaf(row.size(), false), "==", Expression.Constant.of(names.size())));
                }
            }
        }
        return rules;
    }

    /** A name that several rows use, such as {@code x} in two lists of points, stands for each of them. */
    void define(String name, Part part) {
        boolean isArgument = shapes.stream().anyMatch(it -> fold(it.name()).equals(fold(name)));
        if (!isArgument) {
            defined.merge(
                    fold(name),
                    List.of(part),
                    (old, more) -> Stream.concat(old.stream(), more.stream())
                            .distinct()
                            .toList());
        }
    }

    /** What a name with its indexes stands for; none if it is unknown. {@code Node.val} stands for every list or tree. */
    List<Part> parts(String written) {
        String name = written.split("[\\[.]", 2)[0];
        boolean isNode = written.matches("(?i)node\\.(?:val|count)");
        List<Part> parts =
                isNode ? nodes.stream().map(Part::whole).toList() : defined.getOrDefault(fold(name), List.of());
        for (MatchResult index : INDEX.matcher(written).results().toList()) {
            // The length of the first row is that of every row.
            boolean isFixed =
                    index.group(1).matches("\\d") && !(index.group(1).equals("0") && written.endsWith(".length"));
            int column = isFixed ? Integer.parseInt(index.group(1)) : -1;
            parts = parts.stream()
                    .filter(it -> it.column() < 0
                            && !it.length()
                            && (isFixed || index.group(1).matches("0|[a-z]")))
                    .map(it -> it.item(column))
                    .toList();
        }
        return parts.stream()
                .map(it -> written.endsWith(".val") ? it.item(-1) : written.contains(".") ? it.size() : it)
                .filter(this::exists)
                .toList();
    }

    boolean isNumber(Part part) {
        Shape shape = shapes.get(part.argument());
        return part.length() || (!shape.text() && part.depth() == shape.depth());
    }

    private boolean exists(Part part) {
        Shape shape = shapes.get(part.argument());
        return part.depth() + (part.length() ? 1 : 0) <= shape.levels();
    }

    private static String fold(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }
}
