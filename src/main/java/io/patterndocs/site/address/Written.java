package io.patterndocs.site.address;

import java.util.regex.Pattern;

/**
 * A link's target as the author wrote it, split into path and suffix.
 *
 * @param path decoded
 * @param suffix the query and fragment, as written
 */
public record Written(String path, String suffix) {
    private static final Pattern EXTERNAL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*:|//");

    public static Written of(String target) {
        String text = target.strip();
        int end = 0;
        while (end < text.length() && text.charAt(end) != '#' && text.charAt(end) != '?') {
            end++;
        }
        return new Written(Percent.decode(text.substring(0, end)).replace('\\', '/'), text.substring(end));
    }

    /** Whether a target names a scheme or a host. */
    public static boolean isExternal(String target) {
        return EXTERNAL.matcher(target.strip()).lookingAt();
    }

    /** Whether a target is on the web, and so can run no script in the page that links it. */
    public static boolean isWeb(String target) {
        return target.regionMatches(true, 0, "https://", 0, 8)
                || target.regionMatches(true, 0, "http://", 0, 7)
                || target.startsWith("//");
    }

    /** The decoded fragment, or empty. */
    public String anchor() {
        int hash = suffix.indexOf('#');
        return hash < 0 ? "" : Percent.decode(suffix.substring(hash + 1));
    }

    /** The path of a site's address, such as {@code /repo/}. */
    public static String basePath(String url) {
        int slash = url.indexOf('/', url.indexOf("//") + 2);
        return slash < 0 ? "/" : url.substring(slash);
    }
}
