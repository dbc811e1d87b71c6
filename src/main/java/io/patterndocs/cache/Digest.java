package io.patterndocs.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Names values by their content: their length and two 32-bit sums with different polynomials. The processor computes
 * those, where a cryptographic hash would take a short run a tenth of its time. It tells edits apart, not forgeries.
 */
public final class Digest {
    private Digest() {}

    /** A name for anything that {@link Codec} can write. */
    public static String of(Object... values) {
        CRC32 high = new CRC32();
        CRC32C low = new CRC32C();
        long length = 0;
        for (Object value : values) {
            byte[] bytes = value instanceof byte[] array
                    ? array
                    : value instanceof String text ? text.getBytes(UTF_8) : Codec.encode(value);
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
