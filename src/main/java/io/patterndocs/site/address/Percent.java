package io.patterndocs.site.address;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** Percent-encoding of paths. The JDK's own is for forms, where a plus is a space. */
public final class Percent {
    private Percent() {}

    /** Leaves slashes, and what is safe in any part of an address. */
    public static String encode(String path) {
        int plain = 0;
        while (plain < path.length() && isSafe(path.charAt(plain))) {
            plain++;
        }
        if (plain == path.length()) {
            return path;
        }
        StringBuilder encoded = new StringBuilder();
        for (byte unit : path.getBytes(UTF_8)) {
            if (isSafe(unit)) {
                encoded.append((char) unit);
            } else {
                encoded.append('%').append(HexFormat.of().withUpperCase().toHexDigits(unit));
            }
        }
        return encoded.toString();
    }

    /** A percent sign that starts no escape stays as it is. */
    public static String decode(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        byte[] units = text.getBytes(UTF_8);
        int length = 0;
        for (int i = 0; i < units.length; i++) {
            if (units[i] == '%'
                    && i + 2 < units.length
                    && HexFormat.isHexDigit(units[i + 1])
                    && HexFormat.isHexDigit(units[i + 2])) {
                units[length++] =
                        (byte) (HexFormat.fromHexDigit(units[i + 1]) * 16 + HexFormat.fromHexDigit(units[i + 2]));
                i += 2;
            } else {
                units[length++] = units[i];
            }
        }
        return new String(units, 0, length, UTF_8);
    }

    private static boolean isSafe(int c) {
        return (c >= 'a' && c <= 'z') || (c >= '-' && c <= '9') || (c >= 'A' && c <= 'Z') || c == '_' || c == '~';
    }
}
