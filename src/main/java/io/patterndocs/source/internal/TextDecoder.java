package io.patterndocs.source.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The one place where bytes become text. */
public final class TextDecoder {
    /** The most bytes in a file that is parsed. */
    public static final int MAX_BYTES = 4 << 20;

    private TextDecoder() {}

    /** UTF-8, or UTF-16 or UTF-32 where the bytes show it, with LF line ends and no byte-order mark. */
    public static String decode(String file, byte[] bytes) {
        Charset charset = charset(bytes);
        String text = new String(bytes, charset);
        if (text.indexOf('\uFFFD') >= 0) {
            requireWellFormed(file, bytes, charset);
        }
        text = normalize(text);
        int nul = text.indexOf('\0');
        if (nul >= 0) {
            throw refusal(
                    file,
                    text.substring(0, nul),
                    "the file has a NUL character: it is binary, or UTF-16 without a byte-order mark");
        }
        return text;
    }

    public static String lenient(byte[] bytes) {
        return normalize(new String(bytes, charset(bytes)));
    }

    /** Encodes new text for a file, keeping the encoding, byte-order mark and line ends of the original. */
    public static byte[] encodeLike(byte[] original, String text) {
        Charset charset = charset(original);
        String old = new String(original, charset);
        boolean marked = old.startsWith("\uFEFF") || charset.name().startsWith("UTF-32");
        return ((marked ? "\uFEFF" : "") + (old.contains("\r\n") ? text.replace("\n", "\r\n") : text))
                .getBytes(charset);
    }

    private static String normalize(String text) {
        // A byte-order mark can also start a line, where files were joined with cat.
        String unified =
                text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
        unified = unified.indexOf('\uFEFF') < 0 ? unified : unified.replace("\n\uFEFF", "\n");
        int start = 0;
        while (start < unified.length() && unified.charAt(start) == '\uFEFF') {
            start++;
        }
        return unified.substring(start);
    }

    private static Charset charset(byte[] bytes) {
        if (opens(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (opens(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (opens(bytes, 0xFF, 0xFE) || asciiInPairs(bytes, 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return opens(bytes, 0xFE, 0xFF) || asciiInPairs(bytes, 1) ? StandardCharsets.UTF_16BE : UTF_8;
    }

    private static boolean opens(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** Whether the file opens with two ASCII characters of two bytes each, as UTF-16 without a mark does. */
    private static boolean asciiInPairs(byte[] bytes, int low) {
        return bytes.length >= 4
                && bytes.length % 2 == 0
                && bytes[low] > 0
                && bytes[1 - low] == 0
                && bytes[2 + low] > 0
                && bytes[3 - low] == 0;
    }

    private static void requireWellFormed(String file, byte[] bytes, Charset charset) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        if (charset.newDecoder()
                .onMalformedInput(CodingErrorAction.REPORT)
                .decode(in, out, true)
                .isError()) {
            String cause = charset.equals(UTF_8)
                    ? "the file seems to be in a legacy code page such as Windows-1252, Big5 or GBK"
                    : "the file is damaged";
            String message = String.format(
                    Locale.ROOT, "byte 0x%02X is not valid %s: %s", bytes[in.position()], charset.name(), cause);
            throw refusal(file, normalize(out.flip().toString()), message);
        }
    }

    private static Fault refusal(String file, String before, String message) {
        return new Fault(
                Code.BAD_ENCODING.at(Place.after(file, before), message).withHint("save the file as UTF-8"));
    }
}
