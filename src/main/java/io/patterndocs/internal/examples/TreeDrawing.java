package io.patterndocs.internal.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A text without the trees that are drawn in it with slashes.
 *
 * @param nodes the values in the drawings, sorted
 */
record TreeDrawing(String rest, List<String> nodes) {
    private static final Pattern BRANCHES = Pattern.compile("[\\s_|]*+[/\\\\](?!/)[\\s_|/\\\\]*+");
    private static final Pattern NODES = Pattern.compile("[\\w\\s-]++");
    private static final Pattern GAP = Pattern.compile("[\\s_]++");

    static TreeDrawing in(String text) {
        List<String> lines = text.lines().toList();
        List<String> rest = new ArrayList<>();
        List<String> nodes = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (!isDrawn(lines, i)) {
                rest.add(lines.get(i));
            } else if (!isBranches(lines, i)) {
                GAP.splitAsStream(lines.get(i)).filter(it -> !it.isEmpty()).forEach(nodes::add);
            }
        }
        return new TreeDrawing(String.join("\n", rest), nodes.stream().sorted().toList());
    }

    /** Whether a line has a drawing's branches, or the nodes above or below them. */
    static boolean isDrawn(List<String> lines, int index) {
        return isBranches(lines, index)
                || ((isBranches(lines, index - 1) || isBranches(lines, index + 1))
                        && NODES.matcher(lines.get(index)).matches());
    }

    private static boolean isBranches(List<String> lines, int index) {
        return index >= 0
                && index < lines.size()
                && BRANCHES.matcher(lines.get(index)).matches();
    }

    /**
     * Whether the drawings have the same nodes as one of these lists, or as all together, and so only illustrate them.
     */
    boolean repeats(List<Datum> values) {
        return nodes.isEmpty()
                || nodes.equals(nodesOf(values))
                || values.stream().anyMatch(value -> nodes.equals(nodesOf(List.of(value))));
    }

    private static List<String> nodesOf(List<Datum> lists) {
        return lists.stream()
                .flatMap(list -> list.items().stream())
                .filter(item -> !(item instanceof Datum.Null))
                .map(Datum::text)
                .sorted()
                .toList();
    }
}
