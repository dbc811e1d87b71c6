package io.patterndocs.source;

import io.patterndocs.source.internal.PathText;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Paths as the model holds them: from the root, with forward slashes and composed accents. */
public final class Names {
    private static final Set<String> KEPT = Set.of(".nojekyll", ".well-known");
    private static final Set<String> LITTER =
            Set.of("thumbs.db", "ehthumbs.db", "desktop.ini", "__macosx", "__pycache__", "node_modules");
    private static final List<String> LITTER_ENDINGS = List.of(
            "~",
            "\r",
            ".swp",
            ".swo",
            ".bak",
            ".orig",
            ".rej",
            ".tmp",
            "___jb_tmp___",
            "___jb_old___",
            ":zone.identifier");

    private static final int NUMBER_WIDTH = 20;

    private Names() {}

    /** Whether a file of this name is ignored: a hidden file, an editor's backup, or the system's own. */
    public static boolean isLitter(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (name.startsWith(".")) {
            return !KEPT.contains(lower);
        }
        for (String ending : LITTER_ENDINGS) {
            if (lower.endsWith(ending)) {
                return true;
            }
        }
        return LITTER.contains(lower) || name.startsWith("~$") || (name.startsWith("#") && name.endsWith("#"));
    }

    public static boolean isMarkdown(String path) {
        return hasExtension(path, ".md") || hasExtension(path, ".markdown");
    }

    public static boolean hasExtension(String path, String extension) {
        return PathText.hasExtension(path, extension);
    }

    public static String fileName(String path) {
        return PathText.fileName(path);
    }

    /** The file's name without its extension. */
    public static String stem(String path) {
        return PathText.stem(path);
    }

    /** The folder that holds a path; empty for the root. */
    public static String parent(String path) {
        return PathText.parent(path);
    }

    /** A relative path from a folder, without {@code .} and {@code ..}, unless it climbs out: then it opens with {@code ..}. */
    public static String join(String folder, String relative) {
        return PathText.join(folder, relative);
    }

    /** Whether a path is the folder or lies under it. Both are as {@link #join} gives them. */
    public static boolean within(String folder, String path) {
        return PathText.within(folder, path);
    }

    /** A path under a folder, from that folder. */
    public static String below(String folder, String path) {
        return folder.isEmpty() ? path : path.substring(Math.min(path.length(), folder.length() + 1));
    }

    /** Every folder above any of these files, but for the root. */
    public static Set<String> foldersOf(Set<String> files) {
        Set<String> folders = new HashSet<>();
        for (String file : files) {
            String above = parent(file);
            while (!above.isEmpty() && folders.add(above)) {
                above = parent(above);
            }
        }
        return folders;
    }

    /** The relative path that leads from a folder to a path. */
    public static String relative(String folder, String path) {
        StringBuilder up = new StringBuilder();
        String common = folder;
        while (!common.isEmpty() && !within(common, path)) {
            common = parent(common);
            up.append("../");
        }
        String relative = up + below(common, path);
        return relative.isEmpty() ? "." : relative.replaceFirst("/$", "");
    }

    /** Whether a path starts at a root or a drive, on any system. */
    public static boolean isAbsolute(String path) {
        return PathText.isAbsolute(path);
    }

    /** The text stripped, with each run of white space as one space. */
    public static String oneLine(String text) {
        return PathText.oneLine(text);
    }

    public static String composed(String name) {
        return PathText.composed(name);
    }

    /** A key that ignores letter case, and sorts 2 before 10. */
    public static String sortKey(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        StringBuilder key = new StringBuilder();
        for (int at = 0, end = 0; at < lower.length(); at = end) {
            while (end < lower.length() && lower.charAt(end) >= '0' && lower.charAt(end) <= '9') {
                end++;
            }
            key.append("0".repeat(end == at ? 0 : Math.max(0, NUMBER_WIDTH - (end - at))));
            end = Math.max(end, at + 1);
            key.append(lower, at, end);
        }
        return key.toString();
    }
}
