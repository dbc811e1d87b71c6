package io.patterndocs.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Writes one file of the index: a script that stores a JSON value on the element that loaded it. */
final class IndexScript {
    private byte[] bytes = new byte[1 << 14];
    private int size;

    IndexScript() {
        raw("document.currentScript.piece=");
    }

    /** Starts the next item of a list. */
    IndexScript item() {
        return bytes[size - 1] == '[' ? this : raw(",");
    }

    IndexScript raw(String ascii) {
        reserve(ascii.length());
        for (int i = 0; i < ascii.length(); i++) {
            bytes[size++] = (byte) ascii.charAt(i);
        }
        return this;
    }

    IndexScript raw(byte[] ascii) {
        reserve(ascii.length);
        System.arraycopy(ascii, 0, bytes, size, ascii.length);
        size += ascii.length;
        return this;
    }

    /** A string, in which each run of white space and control characters becomes one space. */
    IndexScript string(String text) {
        byte[] source = text.getBytes(UTF_8);
        reserve(source.length * 2 + 2);
        byte[] out = bytes;
        int at = size;
        out[at++] = '"';
        for (byte b : source) {
            if (b == '"' || b == '\\') {
                out[at++] = '\\';
                out[at++] = b;
            } else if (b > ' ' || b < 0) {
                out[at++] = b;
            } else if (out[at - 1] != ' ') {
                out[at++] = ' ';
            }
        }
        out[at++] = '"';
        size = at;
        return this;
    }

    byte[] bytes() {
        raw("\n");
        return Arrays.copyOf(bytes, size);
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, (size + more) * 2);
        }
    }
}
