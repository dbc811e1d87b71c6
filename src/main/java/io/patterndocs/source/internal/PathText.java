package io.patterndocs.source.internal;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;

/** Implements the path operations of {@code Names} that the internal packages need. They are documented there. */
public final class PathText {
    private PathText() {}

    public static boolean hasExtension(String path, String extension) {
        return path.regionMatches(true, path.length() - extension.length(), extension, 0, extension.length());
    }

    public static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public static String stem(String path) {
        String name = fileName(path);
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }

    public static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    public static String join(String folder, String relative) {
        String below = relative.startsWith("/") ? relative.substring(1) : relative;
        String joined = folder.isEmpty() ? below : folder + "/" + below;
        if (isNormal(joined)) {
            return joined;
        }
        Deque<String> segments = new ArrayDeque<>();
        for (String segment :
                composed(folder + "/" + relative).replace('\\', '/').split("/", -1)) {
            if (segment.equals("..")
                    && !segments.isEmpty()
                    && !segments.getLast().equals("..")) {
                segments.removeLast();
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                segments.add(segment);
            }
        }
        return String.join("/", segments);
    }

    /** A quick test that most paths pass: no segment is empty or starts with a dot, and no accent can be decomposed. */
    private static boolean isNormal(String path) {
        char before = '/';
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            if (c >= 0x300 || c == '\\' || (before == '/' && (c == '/' || c == '.'))) {
                return false;
            }
            before = c;
        }
        return before != '/';
    }

    public static String composed(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= 0x300) {
                return Normalizer.normalize(name, Normalizer.Form.NFC);
            }
        }
        return name;
    }

    public static boolean within(String folder, String path) {
        if (folder.isEmpty()) {
            return !path.equals("..") && !path.startsWith("../");
        }
        return path.equals(folder) || path.startsWith(folder + "/");
    }

    public static boolean isAbsolute(String path) {
        return path.startsWith("/") || path.startsWith("\\") || (path.length() > 1 && path.charAt(1) == ':');
    }

    public static String oneLine(String text) {
        char[] chars = text.strip().toCharArray();
        int length = 0;
        for (char c : chars) {
            boolean space = c == ' ' || (c >= '\t' && c <= '\r');
            if (!space || chars[length - 1] != ' ') {
                chars[length++] = space ? ' ' : c;
            }
        }
        return new String(chars, 0, length);
    }
}
