package io.patterndocs.internal.languages.java.jvm;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.runner.internal.calls.Cause;
import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Converts between JSON and a fence's own types. What does not fit is a {@link Refusal}. */
final class JavaValues {
    private JavaValues() {}

    /** @param first the invocation's first argument, in which a node that is given by its value is looked for */
    static @Nullable Object read(Datum value, Type type, @Nullable Object first) throws ReflectiveOperationException {
        Class<?> raw = raw(type);
        if (value instanceof Datum.Null && !raw.isPrimitive()) {
            return null;
        } else if (JavaNodes.isNode(raw)) {
            JavaNodes nodes = new JavaNodes(raw);
            return value instanceof Datum.Seq ? nodes.read(value.items()) : nodes.find(value, first);
        } else if (value instanceof Datum.Seq && raw.isArray()) {
            Type item = type instanceof GenericArrayType generic
                    ? generic.getGenericComponentType()
                    : raw.getComponentType();
            Object array =
                    Array.newInstance(raw.getComponentType(), value.items().size());
            for (int i = 0; i < value.items().size(); i++) {
                Array.set(array, i, read(value.items().get(i), item, first));
            }
            return array;
        } else if (value instanceof Datum.Seq && (raw == Set.class || raw.isAssignableFrom(ArrayList.class))) {
            Collection<@Nullable Object> items = raw == Set.class ? new LinkedHashSet<>() : new ArrayList<>();
            for (Datum item : value.items()) {
                items.add(read(
                        item,
                        type instanceof ParameterizedType it ? it.getActualTypeArguments()[0] : Object.class,
                        first));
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
                case "int", "Integer", "Object", "Comparable" -> number.value().intValueExact();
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
        } else if (JavaNodes.isNode(value.getClass())) {
            return new JavaNodes(value.getClass()).write(value);
        } else {
            throw new Refusal(
                    Cause.UNSUPPORTED, "its result, a " + value.getClass().getSimpleName() + ", is not a plain value");
        }
        return new Datum.Seq(items);
    }

    /** An argument after the call. A method that returns a result may leave nodes in any state. */
    static Datum writeArgument(@Nullable Object value, boolean withNodes) throws ReflectiveOperationException {
        return !withNodes && hasNodes(value) ? new Datum.Null() : write(value);
    }

    private static boolean hasNodes(@Nullable Object value) {
        return value instanceof Object[] array
                ? hasNodes(Arrays.asList(array))
                : value instanceof Collection<?> items
                        ? items.stream().anyMatch(JavaValues::hasNodes)
                        : value != null && JavaNodes.isNode(value.getClass());
    }

    private static Class<?> raw(Type type) {
        if (type instanceof GenericArrayType array) {
            return raw(array.getGenericComponentType()).arrayType();
        }
        return type instanceof ParameterizedType generic
                ? raw(generic.getRawType())
                : type instanceof Class<?> it ? it : Object.class;
    }

    private static Refusal misfit(Datum value, Class<?> type) {
        String text = value.json();
        return new Refusal(
                Cause.UNFIT,
                text.substring(0, Math.min(text.length(), 40)) + " does not fit the type " + type.getSimpleName());
    }
}
