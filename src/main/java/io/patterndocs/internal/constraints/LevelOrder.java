package io.patterndocs.internal.constraints;

import io.patterndocs.internal.examples.Datum;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/** Binary trees that are written as a list in level order, with a null for each missing child. */
final class LevelOrder {
    private LevelOrder() {}

    /** The indexes of the nodes in an in-order traversal. A value with no parent is left out. */
    static List<Integer> inOrder(List<Datum> tree) {
        int[] firstChild = new int[tree.size()];
        for (int i = 0, next = 1; i < next && i < tree.size(); i++) {
            firstChild[i] = next;
            next += tree.get(i) instanceof Datum.Null ? 0 : 2;
        }
        List<Integer> order = new ArrayList<>();
        Deque<Integer> above = new ArrayDeque<>();
        for (int at = 0; isNode(tree, at) || !above.isEmpty(); ) {
            if (isNode(tree, at)) {
                above.push(at);
                at = firstChild[at];
            } else {
                order.add(above.peek());
                at = firstChild[above.pop()] + 1;
            }
        }
        return order;
    }

    /** Whether every value but the root has a parent, and the list does not end with null. */
    static boolean isWellFormed(List<Datum> tree) {
        return inOrder(tree).size() == tree.size() - Collections.frequency(tree, new Datum.Null())
                && (tree.isEmpty() || isNode(tree, tree.size() - 1));
    }

    /** A tree of a random shape with these values in level order. */
    static List<Datum> scatter(List<Datum> values, Random random) {
        List<Datum> tree = new ArrayList<>();
        int open = 1;
        for (Datum value : values) {
            for (; open > 1 && random.nextInt(3) == 0; open--) {
                tree.add(new Datum.Null());
            }
            tree.add(value);
            open++;
        }
        return tree;
    }

    private static boolean isNode(List<Datum> tree, int at) {
        return at < tree.size() && !(tree.get(at) instanceof Datum.Null);
    }
}
