package io.patterndocs.site.nav;

import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.internal.Structure;
import io.patterndocs.markdown.internal.syntax.LineIndex;
import io.patterndocs.markdown.internal.syntax.MappedText;
import io.patterndocs.markdown.internal.syntax.SourceRange;
import io.patterndocs.model.Page;
import io.patterndocs.model.Text;
import io.patterndocs.model.internal.ExtensionOptions;
import io.patterndocs.site.address.Percent;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes the index of tags into the pages that ask for it, as the tags plugin of Material for MkDocs does. */
public final class TagIndex {
    private static final Pattern DIRECTIVE = Pattern.compile("(?s)\\s*<!--\\s*material/tags\\b(.*?)-->\\s*");
    private static final Pattern OPTION = Pattern.compile("(scope|include|exclude)\\s*:\\s*(\\[[^\\]]*]|\\w+)");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\p{Punct}&&[^,.'()/-]]");

    private final List<Article> articles;
    private final ExtensionOptions plugin;
    private final String tagsPage;

    private TagIndex(List<Article> articles, ExtensionOptions plugin) {
        this.articles = articles;
        this.plugin = plugin;
        this.tagsPage = Names.join("", plugin.text("tags_file", ""));
    }

    /** The index needs every page's title, so the few pages that have one are rendered a second time. */
    public static List<Article> fill(List<Article> articles, Project project, Function<Page, Article> render) {
        TagIndex index = new TagIndex(articles, project.settings().mkdocs().plugin("tags"));
        return articles.stream()
                .map(article -> index.filled(article).map(render).orElse(article))
                .toList();
    }

    private Optional<Page> filled(Article article) {
        Page page = article.page();

        boolean tagsFile = page.path().equals(tagsPage);
        if (page.guide().isPresent()
                || !(tagsFile || article.rendered().summary().mentionsTagIndex())) {
            return Optional.empty();
        }
        String content = page.text().content();
        Structure structure = Structure.of(page.text(), new Diagnostics());
        NavigableMap<SourceRange, String> directives = new TreeMap<>(Comparator.comparing(SourceRange::start));
        for (MappedText comment : structure.verbatim) {
            Matcher directive = DIRECTIVE.matcher(comment.text());
            if (directive.matches()) {
                directives.put(comment.range(0, comment.text().stripTrailing().length()), directive.group(1));
            }
        }
        if (tagsFile) {
            structure.proseLines().stream()
                    .filter(line -> line.in(content).strip().equals("[TAGS]"))
                    .forEach(line -> directives.put(line, ""));
            if (directives.isEmpty()) {
                directives.put(new SourceRange(content.length(), content.length()), "");
            }
        }
        Text text = page.text();
        for (Map.Entry<SourceRange, String> directive :
                directives.descendingMap().entrySet()) {
            SourceRange range = directive.getKey();
            int above = structure.headings.stream()
                    .map(Structure.PlacedHeading::heading)
                    .filter(heading -> heading.range().start() < range.start())
                    .reduce(1, (level, heading) -> heading.level(), Math::max);
            text = replace(text, range, markdown(page, options(directive.getValue()), Math.min(6, above + 1)));
        }
        return Optional.of(new Page(page.path(), page.front(), text, page.guide()));
    }

    /** The options are written in the directive, or are named there and written under {@code listings_map}. */
    private ExtensionOptions options(String arguments) {
        Map<String, List<String>> values = new HashMap<>();
        for (String key : List.of("scope", "include", "exclude")) {
            values.put(key, plugin.texts("listings_map." + arguments.strip() + "." + key));
        }
        OPTION.matcher(arguments)
                .results()
                .forEach(option -> values.put(
                        option.group(1),
                        List.of(option.group(2)
                                .replaceAll("[\\[\\]\"']", "")
                                .strip()
                                .split("\\s*,\\s*", -1))));
        return new ExtensionOptions(values, plugin.place());
    }

    private String markdown(Page page, ExtensionOptions options, int level) {
        String folder = Names.parent(page.path());
        List<String> included = options.texts("include");
        Map<String, List<String>> items = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Article article : articles) {
            String path = article.page().path();
            List<String> tags = article.page().front().tags();
            if (Collections.disjoint(tags, options.texts("exclude"))
                    && (!options.flag("scope", false) || Names.within(folder, path))) {
                tags.stream()
                        .filter(tag -> included.isEmpty() || included.contains(tag))
                        .forEach(tag -> items.computeIfAbsent(tag, key -> new ArrayList<>())
                                .add("- [" + escape(Titles.of(article)) + "]("
                                        + Percent.encode(Names.relative(folder, path)) + ")\n"));
            }
        }
        StringBuilder markdown = new StringBuilder("\n");
        items.forEach((tag, links) -> {
            String slug =
                    tag.toLowerCase(Locale.ROOT).replaceAll("(?U)[^\\w -]", "").replace(' ', '-');
            markdown.append("\n" + "#".repeat(level) + " " + escape(tag) + " {#tag:" + slug + "}\n\n");
            links.stream().sorted().forEach(markdown::append);
        });
        return markdown.toString();
    }

    private static String escape(String text) {
        return PUNCTUATION
                .matcher(text.replace('\n', ' '))
                .replaceAll(mark -> "&#" + (int) mark.group().charAt(0) + ";");
    }

    /** The inserted lines have the place of the directive, and the lines after them keep theirs. */
    private static Text replace(Text text, SourceRange range, String inserted) {
        String content = text.content().substring(0, range.start())
                + inserted
                + text.content().substring(range.end());
        int first = new LineIndex(text.content()).line(range.start());
        int count = new LineIndex(content).count();
        int added = count - new LineIndex(text.content()).count();
        List<Text.Run> runs = new ArrayList<>();
        for (int line = 1; line <= count; line++) {
            Place place = text.place(line <= first ? line : Math.max(first, line - added), 1);
            runs.add(new Text.Run(line, place.file(), place.line(), 0));
        }
        return new Text(content, runs);
    }
}
