package io.patterndocs.cache;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Names values by their content. */
public final class Digest {
    private Digest() {}

    /** A hash of anything that {@link Codec} can write. */
    public static String of(Object... values) {
        try {
            MessageDigest digest = MessageDigest.getInstance("MD5");
            for (Object value : values) {
                digest.update(value instanceof byte[] bytes ? bytes : Codec.encode(value));
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has MD5", e);
        }
    }
}
