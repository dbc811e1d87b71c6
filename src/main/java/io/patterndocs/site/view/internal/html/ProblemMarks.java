package io.patterndocs.site.view.internal.html;

import io.patterndocs.markdown.Html;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Settings;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.view.internal.parts.ProblemLink;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Marks the links of a mind map that lead to problems, so that the browser can show the reader's progress on them.
 *
 * @param ids each problem's id, by the {@code href} as it stands in the HTML
 */
public record ProblemMarks(Map<String, String> ids) {
    public static final ProblemMarks NONE = new ProblemMarks(Map.of());
    private static final String ENDING = "/description";
    private static final Pattern LINK = Pattern.compile("<a href=\"([^\"]*)\"");

    /** A link leads to a problem if it names its page, its solution in the repository, or its {@code url}. */
    public static ProblemMarks of(
            List<String> hrefs, Href page, Catalog catalog, Settings.Site settings, boolean namedIndex) {
        Map<String, String> known = new HashMap<>();
        for (Problem problem : catalog.problems()) {
            known.put(bare(Addresses.problem(problem).from(page, namedIndex)), problem.id());
            known.put(bare(ProblemLink.source(problem, settings).suffix()), problem.id());
            known.put(bare(problem.url()), problem.id());
        }
        known.remove("");
        Map<String, String> ids = new TreeMap<>();
        for (String href : hrefs) {
            String id = known.get(bare(href));
            if (id != null) {
                ids.put(Html.escape(href), id);
            }
        }
        return new ProblemMarks(ids);
    }

    public String addTo(String html) {
        return ids.isEmpty()
                ? html
                : LINK.matcher(html).replaceAll(link -> {
                    String id = ids.getOrDefault(link.group(1), "");
                    return id.isEmpty()
                            ? "$0"
                            : "$0 data-problem=\"" + Matcher.quoteReplacement(Html.escape(id)) + "\"";
                });
    }

    /** Without the fragment, and without the ending that some judges add to a problem's address. */
    private static String bare(String href) {
        int end = href.indexOf('#') < 0 ? href.length() : href.indexOf('#');
        end -= href.startsWith("/", end - 1) ? 1 : 0;
        return href.substring(0, href.startsWith(ENDING, end - ENDING.length()) ? end - ENDING.length() : end);
    }
}
