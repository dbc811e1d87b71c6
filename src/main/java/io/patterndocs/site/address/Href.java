package io.patterndocs.site.address;

import org.jspecify.annotations.Nullable;

/**
 * Where a link leads: to an address on the site, or anywhere else.
 *
 * @param path from the site's root and not percent-encoded; a folder's index page is empty or ends in a slash
 * @param suffix the query and fragment, as a link spells them; all of the address if it is not local
 */
public record Href(boolean local, String path, String suffix) {
    /** Leads nowhere: the link's text stays text. */
    public static final Href NONE = external("");

    public static final Href HOME = of("");

    private static final String INDEX = "index.html";

    public static Href of(String path) {
        boolean index = path.equals(INDEX) || path.endsWith("/" + INDEX);
        return new Href(true, index ? path.substring(0, path.length() - INDEX.length()) : path, "");
    }

    public static Href external(String address) {
        return new Href(false, "", address);
    }

    public Href with(String newSuffix) {
        return new Href(local, path, newSuffix);
    }

    public Href at(String anchor) {
        return anchor.isEmpty() ? this : with("#" + Percent.encode(anchor));
    }

    /** The file in the output folder that answers this address. */
    public String file() {
        return isFolder() ? path + INDEX : path;
    }

    /** The way up from this page to the site's root. */
    public String root() {
        return depth(path) == 0 ? "./" : "../".repeat(depth(path));
    }

    /**
     * The link as written after the address of the site's root.
     *
     * @param namedIndex whether to name {@code index.html}, for readers without a server
     */
    public String fromRoot(boolean namedIndex) {
        return local ? Percent.encode(namedIndex ? file() : path) + suffix : suffix;
    }

    /** The shortest relative link from a page to here. */
    public String from(Href page, boolean namedIndex) {
        if (!local || (path.equals(page.path) && suffix.startsWith("#"))) {
            return suffix;
        }
        String target = namedIndex ? file() : path;
        int shared = 0;
        for (int i = 0; i < Math.min(target.length(), page.path.length()); i++) {
            if (target.charAt(i) != page.path.charAt(i)) {
                break;
            }
            if (target.charAt(i) == '/') {
                shared = i + 1;
            }
        }
        String relative = "../".repeat(depth(page.path.substring(shared))) + Percent.encode(target.substring(shared));
        return (relative.isEmpty() ? "./" : relative) + suffix;
    }

    /** Overridden because the generated version is slow to link, which adds 1% to a short run. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Href href
                && local == href.local
                && path.equals(href.path)
                && suffix.equals(href.suffix);
    }

    @Override
    public int hashCode() {
        return 31 * path.hashCode() + suffix.hashCode();
    }

    private boolean isFolder() {
        return path.isEmpty() || path.endsWith("/");
    }

    private static int depth(String path) {
        int slashes = 0;
        for (int at = path.indexOf('/'); at >= 0; at = path.indexOf('/', at + 1)) {
            slashes++;
        }
        return slashes;
    }
}
