package io.patterndocs.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Computes cache keys: a value's length and two CRCs with different polynomials. The processor computes CRCs itself,
 * whereas a cryptographic hash would add a tenth to a short run. The keys detect edits, but can be forged.
 */
public final class Digest {
    private Digest() {}

    /** A key for any values that {@link Codec} can write. */
    public static String of(Object... values) {
        CRC32 high = new CRC32();
        CRC32C low = new CRC32C();
        long length = 0;
        for (Object value : values) {
            byte[] bytes = value instanceof byte[] array
                    ? array
                    : value instanceof String text ? text.getBytes(UTF_8) : Codec.encode(value, true);
            // The length marks where one value ends and the next begins.
            byte[] end = ByteBuffer.allocate(Integer.BYTES).putInt(bytes.length).array();
            high.update(bytes);
            high.update(end);
            low.update(bytes);
            low.update(end);
            length += bytes.length;
        }
        return Long.toHexString(high.getValue() << 32 | low.getValue()) + "-" + Long.toHexString(length);
    }
}
