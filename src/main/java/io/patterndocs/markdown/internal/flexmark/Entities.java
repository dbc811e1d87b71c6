package io.patterndocs.markdown.internal.flexmark;

import com.vladsch.flexmark.util.sequence.Html5Entities;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Resolves HTML's character references in text that is not parsed as Markdown. */
public final class Entities {
    private static final Pattern REFERENCE = Pattern.compile("&(?:#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|\\w{2,32});");

    private Entities() {}

    public static String decode(String text) {
        return text.indexOf('&') < 0
                ? text
                : REFERENCE
                        .matcher(text)
                        .replaceAll(found -> Matcher.quoteReplacement(Html5Entities.entityToString(found.group())));
    }
}
