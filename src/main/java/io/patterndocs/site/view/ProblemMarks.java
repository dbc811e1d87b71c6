package io.patterndocs.site.view;

import io.patterndocs.markdown.Html;
import io.patterndocs.model.Problem;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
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
record ProblemMarks(Map<String, String> ids) {
    static final ProblemMarks NONE = new ProblemMarks(Map.of());
    private static final String ENDING = "/description";
    private static final Pattern LINK = Pattern.compile("<a href=\"([^\"]*)\"");

    /** A link leads to a problem if it names its page, its solution in the repository, or its {@code url}. */
    static ProblemMarks of(List<String> hrefs, Href page, SiteContent content, boolean namedIndex) {
        Map<String, String> known = new HashMap<>();
        for (Problem problem : content.catalog().problems()) {
            known.put(bare(Addresses.problem(problem).from(page, namedIndex)), problem.id());
            known.put(bare(ProblemView.source(problem, content).suffix()), problem.id());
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

    String addTo(String html) {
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
