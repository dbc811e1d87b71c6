package io.patterndocs.compose;

/** A guide's last line. It also marks the file as composed, and so as safe to overwrite. */
public final class Attribution {
    private static final String OPENING = "*Document generated for ";
    private static final String KERNEL = " — API Kernel: ";
    private static final String DEFAULT_TITLE = "NeetCode Practice Framework";

    private Attribution() {}

    static String line(String siteTitle, String kernel) {
        return OPENING + literal(siteTitle.isEmpty() ? DEFAULT_TITLE : siteTitle) + KERNEL + literal(kernel) + "*";
    }

    /** Whether a file with this text may be replaced by a guide. */
    public static boolean ends(String text) {
        int end = text.length();
        while (end > 0 && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        String last = text.substring(text.lastIndexOf('\n', end - 1) + 1, end);
        return last.isEmpty() || (last.startsWith(OPENING) && last.contains(KERNEL) && last.endsWith("*"));
    }

    /** Escapes text so that Markdown shows it literally. */
    static String literal(String text) {
        return text.replaceAll("\\s+", " ")
                .replaceAll("[\\\\`*\\[\\]<|~$]|&(?=#?\\w+;)|(?<![^\\W_])_|_(?![^\\W_])|=(?==)", "\\\\$0");
    }
}
