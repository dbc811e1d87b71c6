package io.patterndocs.site.internal;

import io.patterndocs.markdown.Article;
import java.util.regex.Pattern;

/** Recognises a page that has no title and shows nothing. */
public final class EmptyPages {
    /** A page with more text than this is not looked at. */
    private static final int LONGEST = 8;

    private static final Pattern INVISIBLE = Pattern.compile("(?s)(?:[\\s\\p{Z}\\p{Cf}]|</?p>|<br>|<!--.*?-->)*+");

    private EmptyPages() {}

    public static boolean isEmpty(Article article) {
        return article.rendered().summary().textLength() <= LONGEST
                && article.page().front().title().isBlank()
                && INVISIBLE.matcher(article.rendered().template()).matches();
    }
}
