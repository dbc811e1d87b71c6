package io.patterndocs.cache;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Serializes and deserializes values: strings, ints, longs, doubles, booleans, byte arrays, optionals, lists, sets, maps, lazy values, and
 * this program's enums and records. Java's own serialization and JSON mappers cost a short run more to start than the
 * cache saves it.
 */
final class Codec {
    static final String OWN_CLASSES = "io.patterndocs.";

    private Codec() {}

    static byte[] encode(@Nullable Object value, boolean forDigest) {
        CacheEncoder encoder = new CacheEncoder(forDigest);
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

    static byte[] compress(byte[] plain) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        deflater.setInput(plain);
        deflater.finish();
        // Deflate adds a few bytes to each block of data that it cannot compress.
        byte[] packed = new byte[plain.length + plain.length / 8 + 64];
        int size = deflater.deflate(packed);
        deflater.end();
        return Arrays.copyOf(packed, size);
    }

    static ByteBuffer decompress(ByteBuffer packed, int length) {
        Inflater inflater = new Inflater(true);
        try {
            byte[] plain = new byte[length];
            inflater.setInput(packed);
            inflater.inflate(plain);
            return ByteBuffer.wrap(plain);
        } catch (DataFormatException e) {
            throw new IllegalArgumentException("not a compressed value", e);
        } finally {
            inflater.end();
        }
    }
}
