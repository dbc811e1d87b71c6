package io.patterndocs.markdown.internal.parser;

import io.patterndocs.markdown.internal.syntax.Attributes;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.Inline;
import io.patterndocs.markdown.internal.syntax.MappedText;
import io.patterndocs.markdown.internal.syntax.SourceRange;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Obsidian's {@code [[Page#Heading|text]]} or {@code ![[file]]}, between two indexes of a passage. */
record WikiLink(Inline.Hyperlink link, int start, int end) {
    private static final String PAIR = "\\[[^\\[\\]\\n]{0,99}+]";

    /** A pair of brackets may stand in the label, and in a path after its first folder. */
    private static final Pattern LINK = Pattern.compile("\\[\\[([^\\[\\]|\\n/]{0,500}+(?:/(?:[^\\[\\]|\\n]|" + PAIR
            + "){0,500}+)?)(?:\\|((?:[^\\[\\]\\n]|" + PAIR + "){0,300}+))?]]");

    private static final String VALUE =
            "\\s*+(?:-?[\\d.]++|\"[^\"]*+\"|'[^']*+'|“[^”]*+”|null|true|false|\\.{3}|…)?\\s*+";

    /** An example's {@code [[1, 2]]} is a table of values. A long number alone names a page. */
    private static final Pattern VALUES = Pattern.compile("(?!\\d{4,}$)" + VALUE + "(?:," + VALUE + ")*+");

    private static final Pattern IMAGE = Pattern.compile("(?i).*\\.(?:avif|bmp|gif|jpe?g|png|svg|webp)");
    private static final Pattern SIZE = Pattern.compile("\\d++(?:x\\d++)?");

    /** @param pending where the text starts that is in no node yet */
    static @Nullable WikiLink find(MappedText passage, int at, int pending) {
        String text = passage.text();
        Matcher found = LINK.matcher(text).region(at, text.length());
        if (!found.lookingAt() || Destination.inline(passage, found.end()) != null) {
            return null;
        }
        String target = found.group(1).replaceFirst("\\\\$", "").strip();
        String label = found.group(2) == null ? "" : found.group(2).strip();
        if (target.isEmpty() || (label.isEmpty() && VALUES.matcher(target).matches())) {
            return null;
        }
        int start = at > pending && text.charAt(at - 1) == '!' && Chars.at(text, at - 2) != '\\' ? at - 1 : at;
        int hash = target.contains("#") ? target.indexOf('#') : target.length();
        String file = target.substring(0, hash).strip();
        boolean image = start < at && IMAGE.matcher(file).matches();
        SourceRange range = passage.range(start, found.end());
        Inline.Hyperlink link = new Inline.Hyperlink(
                image,
                new Inline.LinkTarget(escaped(file) + target.substring(hash), "", SourceRange.NONE),
                Attributes.NONE,
                range,
                range,
                List.of(new Inline.Plain(image ? description(file, label) : label.isEmpty() ? name(target) : label)));
        return new WikiLink(link, start, found.end());
    }

    /** A file's name as an address, in which these signs would mean something else. */
    private static String escaped(String file) {
        return file.replace("%", "%25").replace("?", "%3F").replace(":", "%3A").replaceFirst("^/++", "/");
    }

    /** As a Markdown image would have it, with any size at its end. */
    private static String description(String file, String label) {
        String name = file.substring(file.lastIndexOf('/') + 1);
        return label.isEmpty() ? name : SIZE.matcher(label).matches() ? name + "|" + label : label;
    }

    private static String name(String target) {
        return target.replaceFirst("^#", "").replace("#", " > ");
    }
}
