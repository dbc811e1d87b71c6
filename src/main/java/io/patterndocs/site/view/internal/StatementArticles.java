package io.patterndocs.site.view.internal;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Markdown;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.FrontMatter;
import io.patterndocs.model.Page;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Settings;
import io.patterndocs.model.Text;
import io.patterndocs.model.internal.Passage;
import io.patterndocs.site.address.Addresses;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The Markdown in problem files, rendered. Each passage is an article at its problem's address, so that its links,
 * images and formulas are handled like those of any page.
 */
public final class StatementArticles {
    public static final StatementArticles NONE = new StatementArticles(List.of());

    private final IdentityHashMap<Passage, Article> byPassage = new IdentityHashMap<>();
    private final List<Article> all;

    private StatementArticles(List<Map.Entry<Passage, Article>> articles) {
        articles.forEach(entry -> byPassage.put(entry.getKey(), entry.getValue()));
        all = articles.stream().map(Map.Entry::getValue).toList();
    }

    /** A passage that cannot be rendered is reported, and has no article. */
    public static StatementArticles render(Catalog catalog, Settings settings, Cache cache, Diagnostics diagnostics) {
        return new StatementArticles(catalog.problems().stream()
                .flatMap(problem -> problem.statement().passages().stream()
                        .filter(passage -> passage.format() == Passage.Format.MARKDOWN
                                && !passage.text().isEmpty())
                        .flatMap(passage ->
                                diagnostics
                                        .attempt(() -> Map.entry(passage, article(passage, problem, settings, cache)))
                                        .stream()))
                .toList());
    }

    public List<Article> all() {
        return all;
    }

    /** Empty for a passage that is not Markdown. */
    public Optional<Article> of(Passage passage) {
        return Optional.ofNullable(byPassage.get(passage));
    }

    /** The articles of a problem's Markdown passages. */
    public List<Article> of(Problem problem) {
        return problem.statement().passages().stream()
                .flatMap(passage -> of(passage).stream())
                .toList();
    }

    /** The passages' text without markup. */
    public String plainText(List<Passage> passages) {
        return passages.stream()
                .map(passage -> of(passage).map(StatementArticles::plainText).orElse(passage.text()))
                .collect(Collectors.joining("\n"))
                .strip();
    }

    private static String plainText(Article article) {
        return article.rendered().sections().stream()
                .map(section -> String.join("\n", section.title(), section.text(), section.code())
                        .strip())
                .collect(Collectors.joining("\n"));
    }

    private static Article article(Passage passage, Problem problem, Settings settings, Cache cache) {
        Text text = Text.of(passage.place().file(), passage.place().line(), passage.text());
        boolean sanitize = settings.site().sanitizeHtml();
        String digest = Digest.of("statement", sanitize, passage.text());
        return new Article(
                new Page(Addresses.problem(problem).path() + "index.md", FrontMatter.NONE, text, Optional.empty()),
                cache.get(Rendered.class, digest, () -> Markdown.render(text, sanitize)),
                digest);
    }
}
