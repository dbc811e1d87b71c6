package io.patterndocs.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.cache.internal.Lazy;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads what {@link CacheEncoder} wrote. */
final class CacheDecoder {
    /** Class.forName is too slow to call for each entry of a large cache. */
    private static final Map<String, Class<?>> CLASSES = new ConcurrentHashMap<>();

    private final List<Class<?>> types = new ArrayList<>();
    private final ByteBuffer bytes;

    CacheDecoder(ByteBuffer bytes) {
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
            case 'D' -> new BigDecimal(new String(bytes(), UTF_8));
            case 't' -> true;
            case 'f' -> false;
            case 'b' -> bytes();
            case 'e' -> type().getEnumConstants()[(int) number()];
            case '?' -> Optional.ofNullable(value());
            case '[' -> List.of(values((int) number()));
            case 'S' -> Collections.unmodifiableSet(new LinkedHashSet<>(Arrays.asList(values((int) number()))));
            case '{' -> map();
            case 'r' -> record();
            case 'z' -> lazy();
            default -> throw new IllegalArgumentException("unknown type tag");
        };
    }

    private Object lazy() {
        int length = (int) number();
        int size = (int) number();
        ByteBuffer packed = bytes.slice(bytes.position(), size);
        bytes.position(bytes.position() + size);
        return new Lazy<>(() -> Objects.requireNonNull(Codec.decode(Codec.decompress(packed, length))));
    }

    private Object record() throws ReflectiveOperationException {
        RecordShape shape = RecordShape.OF.get(type());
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
            String name = new String(bytes(), UTF_8);
            if (!CLASSES.containsKey(name)) {
                CLASSES.put(name, Class.forName(Codec.OWN_CLASSES + name));
            }
            types.add(CLASSES.get(name));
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
