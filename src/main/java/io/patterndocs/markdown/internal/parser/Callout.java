package io.patterndocs.markdown.internal.parser;

import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.MappedText;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The first line of Obsidian's callout, such as {@code [!tip]- Title}.
 *
 * @param length that of the line
 */
record Callout(String marker, String kind, MappedText title, int length) {
    private static final Pattern HEAD =
            Pattern.compile("\\[!([^\\]|\\n]++)(?:\\|[^\\]\\n]*+)?](?!\\()([+-]?)[ \\t]*+([^\\n]*+)");

    /** Empty unless the paragraph opens with such a line. */
    static Optional<Callout> of(MappedText paragraph) {
        Matcher head = HEAD.matcher(paragraph.text());
        if (!head.lookingAt()) {
            return Optional.empty();
        }
        String type = head.group(1).toLowerCase(Locale.ROOT);
        MappedText title = head.group(3).isEmpty()
                ? IndentedParser.defaultTitle(type, paragraph.offset(0))
                : paragraph.slice(head.start(3), head.end(3)).stripTrailing();
        String marker = head.group(2).isEmpty() ? "!!!" : head.group(2).equals("+") ? "???+" : "???";
        return Optional.of(new Callout(marker, kind(type.strip()), title, head.end()));
    }

    /** The kind of admonition for one of Obsidian's types or their aliases. Any other type is a note. */
    private static String kind(String type) {
        return switch (type) {
            case "info", "todo", "bug", "example" -> type;
            case "abstract", "summary", "tldr" -> "abstract";
            case "tip", "hint", "important" -> "tip";
            case "success", "check", "done" -> "success";
            case "question", "help", "faq" -> "question";
            case "warning", "caution", "attention" -> "warning";
            case "failure", "fail", "missing" -> "failure";
            case "danger", "error" -> "danger";
            case "quote", "cite" -> "quote";
            default -> "note";
        };
    }

    Block around(List<Block> children) {
        return new Block.Admonition(marker, kind, title, children);
    }
}
