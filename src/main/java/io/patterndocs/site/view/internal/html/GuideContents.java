package io.patterndocs.site.view.internal.html;

import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Html;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Guide;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.theme.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A guide's table of contents as the site shows it: grouped under its problems, and folded if it is long. The guide's
 * Markdown has a flat list, which this replaces in the page's HTML.
 */
public record GuideContents(List<Group> groups, boolean folded) {
    static final GuideContents NONE = new GuideContents(List.of(), false);

    /** A list with more entries than this is long. */
    private static final int LONG = 20;

    /** In a long list, this many entries before or after the problems are folded too. */
    private static final int WORTH_FOLDING = 3;

    private static final Pattern LIST =
            Pattern.compile("<h2 id=\"table-of-contents[^\\n]*+\\n(<ol>\\n((?:<li>[^\\n]*+\\n)++)</ol>)");

    /**
     * Consecutive entries of the list.
     *
     * @param title empty if they are not grouped
     * @param count their number, in words
     */
    record Group(String title, int size, String count) {}

    /** The entries of one snippet, or of several that have no title. */
    private record Run(String title, int size, boolean isProblem) {}

    public static GuideContents of(Article article, Catalog catalog, Strings strings) {
        List<Run> runs = runs(article, catalog);
        boolean folded = runs.stream().mapToInt(Run::size).sum() > LONG;
        List<Group> groups = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            boolean isEnd = i == 0 || i == runs.size() - 1;
            String title = run.title().isEmpty() && !run.isProblem() && isEnd && folded && run.size() >= WORTH_FOLDING
                    ? strings.get(runs.size() == 1 ? "contents_all" : i == 0 ? "contents_opening" : "contents_closing")
                    : run.title();
            groups.add(new Group(title, run.size(), strings.get("contents_sections", run.size())));
        }
        return groups.stream().allMatch(it -> it.title().isEmpty()) ? NONE : new GuideContents(groups, folded);
    }

    public String addTo(String html) {
        Matcher list = LIST.matcher(html);
        List<String> items =
                !groups.isEmpty() && list.find() ? list.group(2).lines().toList() : List.of();
        if (items.isEmpty()
                || items.size() != groups.stream().mapToInt(Group::size).sum()) {
            return html;
        }
        StringBuilder grouped = new StringBuilder("<div class=\"guide-contents\">\n");
        int start = 0;
        for (Group group : groups) {
            String entries = "<ol start=\"" + (start + 1) + "\">\n"
                    + String.join("\n", items.subList(start, start + group.size())) + "\n</ol>\n";
            grouped.append(
                    group.title().isEmpty()
                            ? entries
                            : "<details class=\"spoiler\"" + (folded ? "" : " open") + "><summary>"
                                    + Html.escape(group.title()) + " <small>" + Html.escape(group.count())
                                    + "</small></summary>\n" + entries + "</details>\n");
            start += group.size();
        }
        return html.substring(0, list.start(1)) + grouped + "</div>" + html.substring(list.end(1));
    }

    private static List<Run> runs(Article article, Catalog catalog) {
        List<Guide.Part> parts = article.page().guide().map(Guide::parts).orElse(List.of());
        List<Run> runs = new ArrayList<>();
        int entries = 0;
        for (int i = 0; i < parts.size(); i++) {
            Guide.Part part = parts.get(i);
            int until = i + 1 < parts.size() ? parts.get(i + 1).line() : Integer.MAX_VALUE;
            List<Rendered.Heading> headings = article.rendered().headings().stream()
                    .filter(it -> part.line() <= it.line() && it.line() < until)
                    .toList();
            int before = entries;
            for (Rendered.Heading it : headings) {
                entries += it.level() == 2 && it.text().startsWith((entries + 1) + ".") ? 1 : 0;
            }
            int size = entries - before;
            if (size > 0) {
                add(
                        runs,
                        new Run(
                                i == 0 ? "" : title(part, headings.get(0), size, catalog),
                                size,
                                !part.problem().isEmpty()));
            }
        }
        return runs;
    }

    private static void add(List<Run> runs, Run next) {
        Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (last != null && (last.title() + next.title()).isEmpty() && last.isProblem() == next.isProblem()) {
            runs.set(runs.size() - 1, new Run("", last.size() + next.size(), next.isProblem()));
        } else {
            runs.add(next);
        }
    }

    /**
     * The title of a snippet's group. A snippet with one section and no top heading gets none, since its entry names
     * it.
     */
    private static String title(Guide.Part part, Rendered.Heading first, int size, Catalog catalog) {
        if (first.level() == 1) {
            return first.text();
        }
        return part.problem().isEmpty() || size == 1
                ? ""
                : catalog.problem(part.problem())
                        .map(Titles::of)
                        .orElseGet(() -> first.text().replaceFirst("^\\d+\\. ", ""));
    }
}
