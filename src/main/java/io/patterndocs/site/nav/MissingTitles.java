package io.patterndocs.site.nav;

import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Html;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.NavEntry;
import io.patterndocs.model.Page;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Percent;
import io.patterndocs.site.internal.EmptyPages;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Titles the pages that have no title in their front matter and do not open with a {@code #} heading. */
public final class MissingTitles {
    private final Map<String, String> navTitles = new HashMap<>();
    private final boolean vault;

    private MissingTitles(boolean vault) {
        this.vault = vault;
    }

    /** Such a page takes the text of its {@code <h1>} element, else its name in the navigation, else the HTML heading that opens it. */
    public static List<Article> fill(List<Article> articles, Project project) {
        MissingTitles titles = new MissingTitles(project.settings().vault().present());
        // Faults in the navigation are reported when the site is planned.
        titles.collect(NavEntries.of(project, articles, new Diagnostics()), "");
        if (project.settings().site().title().isBlank()) {
            // The site would take its title from the home page, and be called "Home".
            titles.navTitles.keySet().removeIf(MissingTitles::isHome);
        }
        return articles.stream().map(titles::titled).toList();
    }

    /** An unnamed index page that opens a section has that section's name. */
    private void collect(List<NavEntry> entries, String section) {
        for (int i = 0; i < entries.size(); i++) {
            NavEntry entry = entries.get(i);
            String title =
                    entry.title().isEmpty() && i == 0 && Addresses.isIndex(entry.target()) ? section : entry.title();
            if (!title.isBlank()) {
                navTitles.putIfAbsent(Names.join("", entry.target()), title);
                navTitles.putIfAbsent(Names.join("", Percent.decode(entry.target())), title);
            }
            collect(entry.children(), entry.title());
        }
    }

    private Article titled(Article article) {
        Page page = article.page();
        Optional<Rendered.Heading> heading = Titles.heading(article);
        if (page.guide().isPresent() || !page.front().title().isBlank()) {
            return article;
        }
        if (vault && !isHome(page.path()) && !EmptyPages.isEmpty(article)) {
            // Obsidian names a note after its file, so its top headings are often sections.
            String name = Addresses.isIndex(page.path())
                    ? Names.fileName(Names.parent(page.path()))
                    : Names.stem(page.path());
            return Titles.opensWithOnlyTopHeading(article) ? article : withTitle(article, name);
        }
        if (heading.isPresent() && article.rendered().summary().opensWithTitle()) {
            return article;
        }
        boolean hasTop = article.rendered().summary().hasTopHeading();
        String element = heading.isPresent() || !hasTop
                ? ""
                : Html.firstTitle(article.rendered().template());
        String title = element.isEmpty() ? navTitles.getOrDefault(page.path(), "") : element;
        Optional<OpeningHeading> opening =
                title.isEmpty() && !hasTop ? OpeningHeading.of(article.rendered()) : Optional.empty();
        return opening.map(
                        raised -> withTitle(new Article(page, raised.page(), article.digest() + "h1"), raised.text()))
                .orElseGet(() -> withTitle(article, title));
    }

    private static boolean isHome(String path) {
        return Addresses.page(path, true).equals(Href.HOME);
    }

    private static Article withTitle(Article article, String title) {
        Page page = article.page();
        Page titled = new Page(page.path(), page.front().withTitle(title), page.text(), page.guide());
        return new Article(titled, article.rendered(), article.digest());
    }
}
