package io.patterndocs.site.address;

import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Guide;
import io.patterndocs.model.Text;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the anchors of a snippet's headings in its composed guide. */
public final class Snippets {
    private Snippets() {}

    /**
     * The anchor of a snippet's heading: the one that had the wanted anchor before it was numbered, else, if none is
     * wanted, its first. Any other wanted anchor is kept as it is.
     */
    public static String anchor(Article guide, Guide.Part part, String wanted) {
        Text text = guide.page().text();
        for (Rendered.Heading heading : guide.rendered().headings()) {
            if (heading.line() >= part.line()
                    && text.place(heading.line(), 1).file().equals(part.file())
                    && (wanted.isEmpty()
                            || heading.id().matches("(?:[0-9]+-)?" + Pattern.quote(wanted) + "(?:-[0-9]+)?"))) {
                return heading.id();
            }
        }
        return wanted;
    }

    /** The anchor that a link leads to, if the file it names is a snippet of the same guide. */
    static Optional<String> linked(Article article, String file, Written written) {
        return article.page()
                .guide()
                .flatMap(guide -> guide.parts().stream()
                        .filter(part -> part.file().equals(file))
                        .findFirst())
                .map(part -> anchor(article, part, written.anchor()));
    }
}
