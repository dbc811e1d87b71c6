package io.patterndocs.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.cache.internal.Keyed;
import io.patterndocs.cache.internal.Lazy;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes values for {@link CacheDecoder}: each is a type tag followed by its content. */
final class CacheEncoder {
    private final Map<Class<?>, Integer> types = new HashMap<>();
    private byte[] bytes = new byte[256];
    private int size;
    private final boolean forDigest;

    /** @param forDigest whether the bytes are only hashed, so that a {@link Keyed} value's key can stand for it */
    CacheEncoder(boolean forDigest) {
        this.forDigest = forDigest;
    }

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
        } else if (forDigest && value instanceof Keyed keyed && !keyed.key().isEmpty()) {
            value(keyed.key());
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
        } else if (value instanceof Set<?> set) {
            number('S');
            number(set.size());
            set.forEach(this::value);
        } else if (value instanceof Long number) {
            number('l');
            number(number);
        } else if (value instanceof Double number) {
            number('d');
            number(Double.doubleToLongBits(number));
        } else if (value instanceof BigDecimal number) {
            number('D');
            bytes(number.toString().getBytes(UTF_8));
        } else if (value instanceof Lazy<?> lazy) {
            number('z');
            byte[] plain = Codec.encode(lazy.get(), forDigest);
            number(plain.length);
            bytes(forDigest ? plain : Codec.compress(plain));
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
            for (Method accessor : RecordShape.OF.get(record.getClass()).accessors) {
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
            bytes(type.getName().substring(Codec.OWN_CLASSES.length()).getBytes(UTF_8));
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
