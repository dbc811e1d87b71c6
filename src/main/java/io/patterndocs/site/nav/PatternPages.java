package io.patterndocs.site.nav;

import io.patterndocs.markdown.Article;
import io.patterndocs.model.Guide;
import io.patterndocs.model.Settings;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Routes;
import io.patterndocs.source.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The pages that teach one pattern.
 *
 * @param title its short name, taken from the guide's title
 */
public record PatternPages(String name, String title, Article article, Guide guide, Optional<Article> intuition) {
    private static final Pattern FILLER = Pattern.compile("\\s+patterns?\\s*$", Pattern.CASE_INSENSITIVE);
    private static final Pattern SUBTITLE = Pattern.compile("[:：]| [-–—] ");

    /** By name. */
    public static List<PatternPages> of(Routes routes, Settings.Folders folders) {
        String guides = Names.below(folders.docs(), folders.guides());
        List<PatternPages> patterns = new ArrayList<>();
        for (Article article : routes.articles()) {
            article.page().guide().ifPresent(guide -> {
                String folder = Names.parent(article.page().path());
                String own = folder.equals(guides) ? Names.join(guides, guide.pattern()) : folder;
                Optional<Article> intuition = routes.withPath(Names.join(own, "intuition.md"))
                        .filter(page -> page.page().guide().isEmpty());
                patterns.add(new PatternPages(guide.pattern(), shorten(Titles.of(article)), article, guide, intuition));
            });
        }
        patterns.sort(Comparator.comparing(PatternPages::name));
        Map<String, Integer> uses = new HashMap<>();
        patterns.forEach(pattern -> uses.merge(pattern.title, 1, Integer::sum));
        patterns.replaceAll(pattern -> uses.getOrDefault(pattern.title, 0) > 1
                ? new PatternPages(
                        pattern.name, Titles.words(pattern.name), pattern.article, pattern.guide, pattern.intuition)
                : pattern);
        return patterns;
    }

    public Href address() {
        return Addresses.pattern(name);
    }

    /** Shortens "Heap Patterns: Complete Reference" to "Heap". */
    private static String shorten(String title) {
        String subject =
                FILLER.matcher(SUBTITLE.split(title, 2)[0]).replaceFirst("").strip();
        return subject.isEmpty() || subject.equalsIgnoreCase("pattern") ? title : subject;
    }
}
