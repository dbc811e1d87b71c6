package io.patterndocs.site.view.internal.html;

import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Html;
import io.patterndocs.model.internal.Passage;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Links;
import io.patterndocs.site.theme.Strings;
import io.patterndocs.site.view.internal.StatementArticles;
import io.patterndocs.site.view.internal.parts.Link;
import io.patterndocs.site.view.internal.parts.Prose;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Renders the passages of a statement for the page at {@code address}. */
public record PassageHtml(
        StatementArticles statements, Links links, Strings strings, Href address, boolean namedIndex) {
    /** The few tags that occur in docstrings copied from online judges. Anything else in them is text. */
    private static final Pattern MARKUP = Pattern.compile("<img\\b[^<>]*?\\bsrc=\"(?<image>https?://[^\"<>]+)\"[^<>]*>"
            + "|<(?<tag>code|b|strong|i|em|sub|sup)>(?<inside>[^<>]*)</\\k<tag>>|`(?<code>[^`\\n]+)`|<br ?/?>\\n?");

    /** Two indented lines in a row are code or a diagram, which must keep its columns. */
    private static final Pattern ALIGNED = Pattern.compile("\\n  .*\\n  ");

    public List<String> of(List<Passage> passages) {
        return passages.stream().map(this::of).toList();
    }

    public String of(Passage passage) {
        if (passage.text().isEmpty()) {
            return "";
        }
        return passage.format() == Passage.Format.PLAIN
                ? Prose.of(passage.text()).stream().map(this::block).collect(Collectors.joining("\n"))
                : statements.of(passage).map(this::markdown).orElseGet(() -> verbatim(passage.text()));
    }

    private String markdown(Article article) {
        List<String> hrefs = links.of(article).stream()
                .map(target -> target.href().from(address, namedIndex))
                .toList();
        return article.rendered()
                .html(hrefs, Collections.nCopies(article.rendered().fences().size(), ""));
    }

    private String block(Prose block) {
        if (block.text().isEmpty()) {
            return block.items().stream()
                    .map(this::inline)
                    .collect(Collectors.joining("</li><li class=\"plain\">", "<ul><li class=\"plain\">", "</li></ul>"));
        }
        return ALIGNED.matcher(block.text()).find()
                ? verbatim(block.text())
                : "<p class=\"plain\">" + inline(block.text()) + "</p>";
    }

    private static String verbatim(String text) {
        return "<pre class=\"verbatim\">" + Html.escape(text) + "</pre>";
    }

    private String inline(String text) {
        if (text.indexOf('<') < 0 && text.indexOf('`') < 0) {
            return Html.escape(text);
        }
        StringBuilder html = new StringBuilder();
        int copied = 0;
        for (Matcher markup = MARKUP.matcher(text); markup.find(); copied = markup.end()) {
            html.append(Html.escape(text.substring(copied, markup.start()))).append(element(markup));
        }
        return html.append(Html.escape(text.substring(copied))).toString().strip();
    }

    /** An image becomes a link, so that the page loads nothing from another host. */
    private String element(Matcher markup) {
        String image = markup.group("image");
        String tag = markup.group("tag");
        if (image != null) {
            String label = strings.get("figure_on", Link.host(image));
            return "<a href=\"" + Html.escape(image) + "\">" + Html.escape(label) + "</a>";
        } else if (tag != null) {
            return "<" + tag + ">" + Html.escape(markup.group("inside")) + "</" + tag + ">";
        }
        return markup.group("code") == null ? "\n" : "<code>" + Html.escape(markup.group("code")) + "</code>";
    }
}
