package io.patterndocs.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.cache.Digest;
import java.util.function.Supplier;

/**
 * One file of the site, made only when it is needed.
 *
 * @param path from the output folder, with forward slashes and not percent-encoded
 * @param key gives a digest of everything that the content depends on, apart from the program itself; while it stays
 *     the same, the file is not made again
 * @param content may be called from any thread, and may throw a {@link Fault}
 * @param inputs gives a coarser digest that is quicker to work out, or an empty string if there is none; while it stays
 *     the same, the key is not asked for
 */
public record Output(String path, Supplier<String> key, Supplier<byte[]> content, Supplier<String> inputs) {
    /** An output whose key is quick to work out. */
    public Output(String path, Supplier<String> key, Supplier<byte[]> content) {
        this(path, key, content, () -> "");
    }

    /** An output whose text is already known. */
    public static Output of(String path, String text) {
        return new Output(path, () -> Digest.of(text), () -> text.getBytes(UTF_8));
    }
}
