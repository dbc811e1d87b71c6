package io.patterndocs.site.address;

import io.patterndocs.model.Kind;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Roadmap;
import io.patterndocs.model.Term;
import io.patterndocs.source.Names;
import java.util.HexFormat;
import java.util.Locale;

/** The address of each kind of page. Authored pages have MkDocs's. */
public final class Addresses {
    public static final Href PATTERNS = Href.of("patterns/");
    public static final Href PROBLEMS = Href.of("problems/");
    public static final Href ROADMAPS = Href.of("roadmaps/");
    public static final Href KERNELS = Href.of("kernels/");
    public static final Href TAGS = Href.of("tags/");
    public static final Href MAP = Href.of("map/");
    public static final Href SEARCH = Href.of("search/");
    public static final Href NOT_FOUND = Href.of("404.html");
    public static final Href SITEMAP = Href.of("sitemap.xml");
    public static final Href LLMS = Href.of("llms.txt");

    /** Where the theme's styles and scripts go. */
    public static final String THEME = "assets/theme/";

    /** Where images go that pages show from outside the docs folder. */
    public static final String MEDIA = "assets/media/";

    /** In characters, so that a folder's name stays under 255 bytes. */
    private static final int LONGEST_TAG = 60;

    private Addresses() {}

    /** The address of a Markdown file, given its path from the docs folder. */
    public static Href page(String path, boolean directoryUrls) {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        return Href.of(isIndex(path) ? folder : folder + Names.stem(path) + (directoryUrls ? "/" : ".html"));
    }

    /** Whether a Markdown file stands for its folder. */
    public static boolean isIndex(String path) {
        String stem = Names.stem(path);
        return stem.equalsIgnoreCase("index") || stem.equalsIgnoreCase("readme");
    }

    /** A page's Markdown, beside its HTML. */
    public static Href markdown(Href page) {
        return Href.of(page.file().substring(0, page.file().length() - "html".length()) + "md");
    }

    public static Href pattern(String name) {
        return under(PATTERNS.path(), name);
    }

    public static Href problem(Problem problem) {
        return under(PROBLEMS.path(), problem.stem());
    }

    public static Href roadmap(Roadmap roadmap) {
        return under(ROADMAPS.path(), roadmap.id());
    }

    public static Href term(Term term) {
        return under(
                term.kind() == Kind.API_KERNELS
                        ? KERNELS.path()
                        : TAGS.path() + term.kind().id() + "/",
                term.id());
    }

    /** The list of the pages that have a tag in their front matter. Tags that differ only in letter case share it. */
    public static Href pageTag(String tag) {
        String name = tag.toLowerCase(Locale.ROOT).replace(' ', '-');
        int length = Math.min(LONGEST_TAG, name.codePointCount(0, name.length()));
        return under(TAGS.path() + "pages/", name.substring(0, name.offsetByCodePoints(0, length)));
    }

    /** Whatever an id holds, it becomes one folder, with a name that every file system allows. */
    private static Href under(String folder, String id) {
        StringBuilder path = new StringBuilder(folder);
        for (int i = 0; i < id.length(); i++) {
            char c = id.charAt(i);
            boolean edge = i == 0 || i == id.length() - 1;
            if (c < ' ' || "/\\:*?\"<>|~".indexOf(c) >= 0 || (edge && (c == '.' || c == ' '))) {
                path.append('~').append(HexFormat.of().toHexDigits((byte) c));
            } else {
                path.append(c);
            }
        }
        return Href.of(path.append(id.isEmpty() ? "~/" : "/").toString());
    }
}
