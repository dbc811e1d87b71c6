package io.patterndocs.internal.languages.java.jvm;

import io.patterndocs.internal.examples.Datum;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts between JSON and a fence's own types. What does not fit is an {@link IllegalArgumentException}. */
final class JavaValues {
    /** The fields that link the nodes, by the name of their class. A list is read and written like a tree. */
    private static final Map<String, List<String>> LINKS =
            Map.of("ListNode", List.of("next"), "TreeNode", List.of("left", "right"));

    private JavaValues() {}

    /** A linked list or tree leads back into itself. */
    static final class CyclicResult extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    static @Nullable Object read(Datum value, Type type) throws ReflectiveOperationException {
        Class<?> raw = raw(type);
        if (value instanceof Datum.Null && !raw.isPrimitive()) {
            return null;
        } else if (value instanceof Datum.Seq && LINKS.containsKey(raw.getSimpleName())) {
            return readNodes(value.items(), raw);
        } else if (value instanceof Datum.Seq && raw.isArray()) {
            Type item = type instanceof GenericArrayType generic
                    ? generic.getGenericComponentType()
                    : raw.getComponentType();
            Object array =
                    Array.newInstance(raw.getComponentType(), value.items().size());
            for (int i = 0; i < value.items().size(); i++) {
                Array.set(array, i, read(value.items().get(i), item));
            }
            return array;
        } else if (value instanceof Datum.Seq && (raw == Set.class || raw.isAssignableFrom(ArrayList.class))) {
            Collection<@Nullable Object> items = raw == Set.class ? new LinkedHashSet<>() : new ArrayList<>();
            for (Datum item : value.items()) {
                items.add(read(
                        item, type instanceof ParameterizedType it ? it.getActualTypeArguments()[0] : Object.class));
            }
            return items;
        }
        try {
            return readScalar(value, raw);
        } catch (ArithmeticException tooLarge) {
            throw misfit(value, raw);
        }
    }

    private static Object readScalar(Datum value, Class<?> type) {
        if (value instanceof Datum.Num number) {
            return switch (type.getSimpleName()) {
                case "int", "Integer", "Object" -> number.value().intValueExact();
                case "long", "Long" -> number.value().longValueExact();
                case "short", "Short" -> number.value().shortValueExact();
                case "double", "Double" -> number.value().doubleValue();
                case "float", "Float" -> number.value().floatValue();
                case "BigInteger" -> number.value().toBigIntegerExact();
                default -> throw misfit(value, type);
            };
        } else if (value instanceof Datum.Bool bool
                && (type == boolean.class || type.isAssignableFrom(Boolean.class))) {
            return bool.value();
        } else if (value instanceof Datum.Str && type.isAssignableFrom(String.class)) {
            return value.text();
        } else if (value.text().length() == 1 && (type == char.class || type == Character.class)) {
            return value.text().charAt(0);
        }
        throw misfit(value, type);
    }

    private static @Nullable Object readNodes(List<Datum> values, Class<?> type) throws ReflectiveOperationException {
        List<String> links = LINKS.getOrDefault(type.getSimpleName(), List.of());
        Constructor<?> simplest = Collections.min(
                Arrays.asList(type.getDeclaredConstructors()), Comparator.comparing(Constructor::getParameterCount));
        simplest.setAccessible(true);
        Object[] defaults = Arrays.stream(simplest.getParameterTypes())
                .map(it -> Array.get(Array.newInstance(it, 1), 0))
                .toArray();
        List<Object> nodes = new ArrayList<>();
        for (int i = 0; i < values.size() && i <= nodes.size() * links.size(); i++) {
            if (!(values.get(i) instanceof Datum.Null)) {
                Object node = simplest.newInstance(defaults);
                field(node, "val")
                        .set(node, read(values.get(i), field(node, "val").getType()));
                if (i > 0) {
                    field(node, links.get((i - 1) % links.size())).set(nodes.get((i - 1) / links.size()), node);
                }
                nodes.add(node);
            }
        }
        return nodes.isEmpty() ? null : nodes.get(0);
    }

    static Datum write(@Nullable Object value) throws ReflectiveOperationException {
        List<Datum> items = new ArrayList<>();
        if (value == null) {
            return new Datum.Null();
        } else if (value instanceof Boolean bool) {
            return new Datum.Bool(bool);
        } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return new Datum.Num(new BigDecimal(number.toString()).toPlainString());
        } else if (value instanceof Number || value instanceof CharSequence || value instanceof Character) {
            return new Datum.Str(value.toString());
        } else if (value instanceof Map<?, ?> map) {
            Map<String, Datum> members = new HashMap<>();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                members.put(String.valueOf(entry.getKey()), write(entry.getValue()));
            }
            return new Datum.Dict(members);
        } else if (value instanceof Iterable<?> all) {
            for (Object item : all) {
                items.add(write(item));
            }
        } else if (value.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(value); i++) {
                items.add(write(Array.get(value, i)));
            }
        } else {
            writeNodes(value, items);
        }
        return new Datum.Seq(items);
    }

    /** An argument after the call. A method that returns a result may leave nodes in any state. */
    static Datum writeArgument(@Nullable Object value, boolean withNodes) throws ReflectiveOperationException {
        boolean hasNodes = value != null
                && LINKS.containsKey(value.getClass().getSimpleName().replace("[]", ""));
        return hasNodes && !withNodes ? new Datum.Null() : write(value);
    }

    private static void writeNodes(Object root, List<Datum> items) throws ReflectiveOperationException {
        List<String> links = LINKS.get(root.getClass().getSimpleName());
        if (links == null) {
            throw new IllegalArgumentException(
                    "its result, a " + root.getClass().getSimpleName() + ", is not a plain value");
        }
        // A tree may share a subtree between two parents, so a node that is met twice proves no cycle by itself.
        Set<Object> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        List<@Nullable Object> queue = new ArrayList<>(List.of(root));
        for (int i = 0; i < queue.size(); i++) {
            Object node = queue.get(i);
            items.add(node == null ? new Datum.Null() : write(field(node, "val").get(node)));
            if (node != null && !distinct.add(node) && i > 100 * distinct.size()) {
                throw new CyclicResult();
            }
            for (String link : node == null ? List.<String>of() : links) {
                queue.add(field(root, link).get(node));
            }
        }
        while (!items.isEmpty() && items.get(items.size() - 1) instanceof Datum.Null) {
            items.remove(items.size() - 1);
        }
    }

    private static Field field(Object node, String name) throws NoSuchFieldException {
        Field field = node.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    private static Class<?> raw(Type type) {
        if (type instanceof GenericArrayType array) {
            return raw(array.getGenericComponentType()).arrayType();
        }
        return type instanceof ParameterizedType generic
                ? raw(generic.getRawType())
                : type instanceof Class<?> it ? it : Object.class;
    }

    private static IllegalArgumentException misfit(Datum value, Class<?> type) {
        String text = value.json();
        return new IllegalArgumentException(
                text.substring(0, Math.min(text.length(), 40)) + " does not fit the type " + type.getSimpleName());
    }
}
