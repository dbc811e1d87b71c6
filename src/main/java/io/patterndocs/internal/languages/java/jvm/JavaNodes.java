package io.patterndocs.internal.languages.java.jvm;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.runner.internal.calls.Cause;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts between a list in level order and a linked list, a binary tree or an n-ary tree. */
final class JavaNodes {
    /** The fields that link the nodes, by the name of their class. A list is read and written like a tree. */
    private static final Map<String, List<String>> LINKS =
            Map.of("ListNode", List.of("next"), "TreeNode", List.of("left", "right"), "Node", List.of("children"));

    private final Class<?> type;
    private final Field value;
    private final List<Field> links;
    private final boolean nary;

    JavaNodes(Class<?> type) {
        this.type = type;
        this.value = field(type, "val", "value", "data");
        this.links = LINKS.getOrDefault(type.getSimpleName(), List.of()).stream()
                .map(name -> field(type, name))
                .toList();
        this.nary = type.getSimpleName().equals("Node");
        if (nary && !links.get(0).getType().isAssignableFrom(ArrayList.class)) {
            throw new Refusal(Cause.UNSUPPORTED, "the children of its Node are not a List");
        }
    }

    static boolean isNode(Class<?> type) {
        return LINKS.containsKey(type.getSimpleName());
    }

    @Nullable
    Object read(List<Datum> values) throws ReflectiveOperationException {
        Constructor<?> simplest = Collections.min(
                Arrays.asList(type.getDeclaredConstructors()), Comparator.comparing(Constructor::getParameterCount));
        simplest.setAccessible(true);
        Object[] defaults = Arrays.stream(simplest.getParameterTypes())
                .map(it -> Array.get(Array.newInstance(it, 1), 0))
                .toArray();
        List<Object> nodes = new ArrayList<>();
        List<List<Object>> children = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            // In an n-ary tree each null so far has begun the children of one node.
            int parent = nary ? i - nodes.size() - 1 : (i - 1) / links.size();
            if (values.get(i) instanceof Datum.Null) {
                continue;
            } else if (i > 0 && (parent < 0 || parent >= nodes.size())) {
                break;
            }
            Object node = simplest.newInstance(defaults);
            value.set(node, JavaValues.read(values.get(i), value.getType(), null));
            if (nary) {
                children.add(new ArrayList<>());
                links.get(0).set(node, children.get(nodes.size()));
            }
            if (i > 0 && nary) {
                children.get(parent).add(node);
            } else if (i > 0) {
                links.get((i - 1) % links.size()).set(nodes.get(parent), node);
            }
            nodes.add(node);
        }
        return nodes.isEmpty() ? null : nodes.get(0);
    }

    /** The one node with this value. */
    Object find(Datum wanted, @Nullable Object root) throws ReflectiveOperationException {
        Object key = JavaValues.read(wanted, value.getType(), null);
        List<Object> found = new ArrayList<>();
        for (Object node : levelOrder(type.isInstance(root) ? root : null)) {
            if (node != null && Objects.equals(value.get(node), key)) {
                found.add(node);
            }
        }
        if (found.size() != 1) {
            throw new Refusal(Cause.UNFIT, wanted.json() + " is not the value of exactly one node");
        }
        return found.get(0);
    }

    Datum write(Object root) throws ReflectiveOperationException {
        List<Datum> items = new ArrayList<>();
        for (Object node : levelOrder(root)) {
            items.add(JavaValues.write(node == null ? null : value.get(node)));
        }
        return new Datum.Seq(items);
    }

    /** The nodes, with a null for each missing child, or before each group of children. */
    private List<@Nullable Object> levelOrder(@Nullable Object root) throws IllegalAccessException {
        // A tree may share a subtree between two parents, so a node that is met twice proves no cycle by itself.
        Set<Object> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        List<@Nullable Object> queue = new ArrayList<>();
        queue.add(root);
        for (int i = 0; i < queue.size(); i++) {
            Object node = queue.get(i);
            if (node != null && !distinct.add(node) && i > 100 * distinct.size()) {
                throw new Refusal(Cause.THROWN, "the result has a cycle");
            }
            for (Field link : node == null ? List.<Field>of() : links) {
                queue.add(nary ? null : link.get(node));
                if (link.get(node) instanceof List<?> children) {
                    queue.addAll(children);
                }
            }
        }
        while (!queue.isEmpty() && queue.get(queue.size() - 1) == null) {
            queue.remove(queue.size() - 1);
        }
        return queue;
    }

    private static Field field(Class<?> type, String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(type.getDeclaredFields())
                        .filter(it -> it.getName().equals(name)))
                .filter(it -> !type.isRecord() && it.trySetAccessible())
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        Cause.UNSUPPORTED,
                        "its class " + type.getSimpleName() + " has no field " + names[0] + " to set"));
    }
}
