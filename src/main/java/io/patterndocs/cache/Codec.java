package io.patterndocs.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns values into bytes and back: strings, ints, longs, doubles, booleans, byte arrays, optionals, lists, maps, and
 * this program's enums and records. Java's own serialization and JSON mappers cost a short run more to start than the
 * cache saves it.
 */
final class Codec {
    private static final String OWN_CLASSES = "io.patterndocs.";

    private Codec() {}

    static byte[] encode(@Nullable Object value) {
        Encoder encoder = new Encoder();
        encoder.value(value);
        return encoder.toByteArray();
    }

    /** @throws IllegalArgumentException if the bytes are not an encoded value */
    static @Nullable Object decode(ByteBuffer bytes) {
        try {
            return new Decoder(bytes).value();
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new IllegalArgumentException("not an encoded value", e);
        }
    }

    /** How to take a record apart and put it together. */
    private static final class Shape {
        static final ClassValue<Shape> OF = new ClassValue<>() {
            @Override
            protected Shape computeValue(Class<?> type) {
                return new Shape(type);
            }
        };

        final Method[] accessors;
        final Constructor<?> constructor;

        Shape(Class<?> type) {
            RecordComponent[] components = type.getRecordComponents();
            accessors = new Method[components.length];
            Class<?>[] types = new Class<?>[components.length];
            for (int i = 0; i < components.length; i++) {
                accessors[i] = components[i].getAccessor();
                accessors[i].setAccessible(true);
                types[i] = components[i].getType();
            }
            try {
                constructor = type.getDeclaredConstructor(types);
                constructor.setAccessible(true);
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException("every record has a canonical constructor", e);
            }
        }
    }

    private static final class Encoder {
        private final Map<Class<?>, Integer> types = new HashMap<>();
        private byte[] bytes = new byte[256];
        private int size;

        void value(@Nullable Object value) {
            if (value == null) {
                number('0');
            } else if (value instanceof String text) {
                number('s');
                bytes(text.getBytes(UTF_8));
            } else if (value instanceof Integer number) {
                number('i');
                number(number & 0xffffffffL);
            } else if (value instanceof Boolean flag) {
                number(flag ? 't' : 'f');
            } else if (value instanceof Record record) {
                record(record);
            } else if (value instanceof List<?> list) {
                number('[');
                number(list.size());
                for (Object item : list) {
                    value(item);
                }
            } else {
                rarer(value);
            }
        }

        private void rarer(Object value) {
            if (value instanceof Enum<?> constant) {
                number('e');
                type(constant.getDeclaringClass());
                number(Arrays.asList(constant.getDeclaringClass().getEnumConstants())
                        .indexOf(constant));
            } else if (value instanceof Optional<?> optional) {
                number('?');
                value(optional.orElse(null));
            } else if (value instanceof Map<?, ?> map) {
                number('{');
                number(map.size());
                for (Map.Entry<?, ?> entry : map.entrySet()) {
                    value(entry.getKey());
                    value(entry.getValue());
                }
            } else if (value instanceof Long number) {
                number('l');
                number(number);
            } else if (value instanceof Double number) {
                number('d');
                number(Double.doubleToLongBits(number));
            } else if (value instanceof byte[] array) {
                number('b');
                bytes(array);
            } else {
                throw new IllegalArgumentException(
                        "cannot encode a " + value.getClass().getName());
            }
        }

        private void record(Record record) {
            number('r');
            type(record.getClass());
            try {
                for (Method accessor : Shape.OF.get(record.getClass()).accessors) {
                    value(accessor.invoke(record));
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }

        /** A type is named where it first occurs, and numbered after that. */
        private void type(Class<?> type) {
            Integer known = types.get(type);
            number(known == null ? types.size() : known);
            if (known == null) {
                types.put(type, types.size());
                bytes(type.getName().substring(OWN_CLASSES.length()).getBytes(UTF_8));
            }
        }

        private void bytes(byte[] array) {
            number(array.length);
            reserve(array.length);
            System.arraycopy(array, 0, bytes, size, array.length);
            size += array.length;
        }

        private void number(long number) {
            reserve(10);
            long rest = number;
            while ((rest & ~0x7fL) != 0) {
                bytes[size++] = (byte) (rest | 0x80);
                rest >>>= 7;
            }
            bytes[size++] = (byte) rest;
        }

        private void reserve(int more) {
            if (size + more > bytes.length) {
                bytes = Arrays.copyOf(bytes, Math.max(bytes.length * 2, size + more + 64));
            }
        }

        byte[] toByteArray() {
            return Arrays.copyOf(bytes, size);
        }
    }

    private static final class Decoder {
        private final List<Class<?>> types = new ArrayList<>();
        private final ByteBuffer bytes;

        Decoder(ByteBuffer bytes) {
            this.bytes = bytes;
        }

        @Nullable
        Object value() throws ReflectiveOperationException {
            return switch (bytes.get()) {
                case '0' -> null;
                case 's' -> new String(bytes(), UTF_8);
                case 'i' -> Integer.valueOf((int) number());
                case 'l' -> Long.valueOf(number());
                case 'd' -> Double.valueOf(Double.longBitsToDouble(number()));
                case 't' -> true;
                case 'f' -> false;
                case 'b' -> bytes();
                case 'e' -> type().getEnumConstants()[(int) number()];
                case '?' -> Optional.ofNullable(value());
                case '[' -> List.of(values((int) number()));
                case '{' -> map();
                case 'r' -> record();
                default -> throw new IllegalArgumentException("unknown mark");
            };
        }

        private Object record() throws ReflectiveOperationException {
            Shape shape = Shape.OF.get(type());
            return shape.constructor.newInstance(values(shape.accessors.length));
        }

        private Object map() throws ReflectiveOperationException {
            Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
            for (long left = number(); left > 0; left--) {
                map.put(value(), value());
            }
            return Collections.unmodifiableMap(map);
        }

        private @Nullable Object[] values(int count) throws ReflectiveOperationException {
            @Nullable Object[] values = new Object[count];
            for (int i = 0; i < count; i++) {
                values[i] = value();
            }
            return values;
        }

        private Class<?> type() throws ClassNotFoundException {
            int index = (int) number();
            if (index == types.size()) {
                types.add(Class.forName(OWN_CLASSES + new String(bytes(), UTF_8)));
            }
            return types.get(index);
        }

        private byte[] bytes() {
            byte[] array = new byte[(int) number()];
            bytes.get(array);
            return array;
        }

        private long number() {
            long number = 0;
            for (int shift = 0; ; shift += 7) {
                byte next = bytes.get();
                number |= (next & 0x7fL) << shift;
                if (next >= 0) {
                    return number;
                }
            }
        }
    }
}
