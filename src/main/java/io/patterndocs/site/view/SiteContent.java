package io.patterndocs.site.view;

import io.patterndocs.cache.Cache;
import io.patterndocs.internal.practice.Exercises;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Proofs;
import io.patterndocs.model.Settings;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Links;
import io.patterndocs.site.address.Routes;
import io.patterndocs.site.address.Translations;
import io.patterndocs.site.nav.Navigation;
import io.patterndocs.site.nav.PatternPages;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.theme.Strings;
import io.patterndocs.site.theme.Theme;
import io.patterndocs.site.view.internal.GuideIndex;
import io.patterndocs.site.view.internal.StatementArticles;
import io.patterndocs.source.Project;
import java.util.List;
import java.util.stream.Stream;

/** The inputs that every page is built from. */
public record SiteContent(
        Project project,
        Catalog catalog,
        Proofs proofs,
        Routes routes,
        Links links,
        Translations translations,
        List<PatternPages> patterns,
        Navigation navigation,
        Theme theme,
        StatementArticles statements,
        GuideIndex guides,
        Exercises exercises) {

    /** The content of a site that offers no practice. */
    public SiteContent(
            Project project,
            Catalog catalog,
            Proofs proofs,
            Routes routes,
            Links links,
            Translations translations,
            List<PatternPages> patterns,
            Navigation navigation,
            Theme theme,
            StatementArticles statements,
            GuideIndex guides) {
        this(
                project,
                catalog,
                proofs,
                routes,
                links,
                translations,
                patterns,
                navigation,
                theme,
                statements,
                guides,
                Exercises.NONE);
    }

    /** The content of a site that has no Markdown in its problem files, and offers no practice. */
    public SiteContent(
            Project project,
            Catalog catalog,
            Proofs proofs,
            Routes routes,
            Links links,
            Translations translations,
            List<PatternPages> patterns,
            Navigation navigation,
            Theme theme) {
        this(
                project,
                catalog,
                proofs,
                routes,
                links,
                translations,
                patterns,
                navigation,
                theme,
                StatementArticles.NONE,
                GuideIndex.of(patterns, project, catalog, Cache.inMemory()));
    }

    /** All rendered Markdown: the pages, then the passages of problem files. */
    public List<Article> markdown() {
        return Stream.concat(routes.articles().stream(), statements.all().stream())
                .toList();
    }

    public Settings.Site settings() {
        return project.settings().site();
    }

    /** The interface's words in the site's own language, which generated pages are in. */
    public Strings strings() {
        return theme.strings(settings().language());
    }

    /** A home page without a title takes the site's. */
    public String title(Article article) {
        return !Titles.isGiven(article) && routes.of(article).equals(Href.HOME) ? title() : Titles.of(article);
    }

    /** The site's title, else its home page's, else its folder's name. */
    public String title() {
        if (!settings().title().isBlank()) {
            return settings().title();
        }
        return routes.at(Href.HOME)
                .filter(Titles::isGiven)
                .map(Titles::of)
                .or(() -> Titles.ofFolder(project))
                .orElseGet(() -> strings().get("site"));
    }
}
