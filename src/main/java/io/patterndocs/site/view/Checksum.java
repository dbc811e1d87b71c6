package io.patterndocs.site.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.model.Text;
import java.util.zip.CRC32C;

/** Stands for a long text or a file in a key. A short run computes it many times faster than a digest. */
public final class Checksum {
    private Checksum() {}

    public static String of(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return bytes.length + "-" + crc.getValue();
    }

    public static String of(Text text) {
        return of(text.content().getBytes(UTF_8)) + "-" + text.content().hashCode();
    }
}
