package io.patterndocs.cache;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Serializes and deserializes values: strings, ints, longs, doubles, booleans, byte arrays, optionals, lists, maps, and
 * this program's enums and records. Java's own serialization and JSON mappers cost a short run more to start than the
 * cache saves it.
 */
final class Codec {
    static final String OWN_CLASSES = "io.patterndocs.";

    private Codec() {}

    static byte[] encode(@Nullable Object value) {
        CacheEncoder encoder = new CacheEncoder();
        encoder.value(value);
        return encoder.toByteArray();
    }

    /** @throws IllegalArgumentException if the bytes are not an encoded value */
    static @Nullable Object decode(ByteBuffer bytes) {
        try {
            return new CacheDecoder(bytes).value();
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new IllegalArgumentException("not an encoded value", e);
        }
    }
}
