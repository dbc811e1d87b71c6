package io.patterndocs.site.view.internal;

import io.patterndocs.cache.Cache;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Guide;
import io.patterndocs.site.nav.PatternPages;
import io.patterndocs.source.Project;
import io.patterndocs.source.internal.snippets.SnippetProblems;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The parts of the guides' text that other pages show: problem sections and problem titles.
 *
 * @param problems those that each guide has a snippet for, in its order, by the pattern's name
 */
public record GuideIndex(Map<String, List<Section>> problems, MentionedTitles mentions) {
    /**
     * A problem's part of a guide.
     *
     * @param stem the name that the problem's files have, or should be given
     * @param anchor that of the snippet's first heading, or empty
     * @param heading that heading's text, or empty
     */
    public record Section(String id, String stem, String anchor, String heading) {}

    public static GuideIndex of(List<PatternPages> patterns, Project project, Catalog catalog, Cache cache) {
        SnippetProblems snippets = new SnippetProblems(project, catalog);
        Map<String, List<Section>> problems = new LinkedHashMap<>();
        for (PatternPages pattern : patterns) {
            Article guide = pattern.article();
            problems.put(
                    pattern.name(),
                    snippets.in(guide.page()).stream()
                            .map(match -> section(match, guide))
                            .toList());
        }
        return new GuideIndex(problems, MentionedTitles.in(patterns, cache));
    }

    private static Section section(SnippetProblems.Match match, Article guide) {
        Guide.Part snippet = match.snippet();
        for (Rendered.Heading heading : guide.rendered().headings()) {
            if (heading.line() >= snippet.line()
                    && guide.page().text().place(heading.line(), 1).file().equals(snippet.file())) {
                return new Section(match.id(), match.stem(), heading.id(), heading.text());
            }
        }
        return new Section(match.id(), match.stem(), "", "");
    }
}
