package io.patterndocs.markdown.internal;

import io.patterndocs.markdown.internal.ReaderText.Kind;
import io.patterndocs.markdown.internal.ReaderText.ShownLine;
import io.patterndocs.markdown.internal.flexmark.Entities;
import io.patterndocs.markdown.internal.parser.ParsedText;
import io.patterndocs.markdown.internal.syntax.Inline;
import io.patterndocs.markdown.internal.syntax.MappedText;
import io.patterndocs.markdown.internal.syntax.PlainText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Collects the lines of a {@link ReaderText} from inline Markdown and HTML. */
final class ShownLines {
    private static final String DROPPED = String.valueOf(ReaderText.DROPPED);
    private static final Pattern TAG = Pattern.compile(
            "(?is)<!--.*?(?:-->|\\z)|<(script|style)\\b.*?(?:</\\1>|\\z)|<(/?[a-z][a-z\\d]*+)(?:\\s[^<>]*+)?/?>");
    private static final Pattern STYLE = Pattern.compile("/?(?:b|i|u|em|strong|span|code|font|mark|ins)|/sup");

    final List<ShownLine> lines = new ArrayList<>();

    private final ParsedText parsed;
    private final String source;
    private final StringBuilder line = new StringBuilder();
    private int number = 1;
    private Kind kind = Kind.PROSE;
    private boolean inHtml;
    private boolean underscores;
    private boolean backslashes;

    ShownLines(ParsedText parsed, String source) {
        this.parsed = parsed;
        this.source = source;
    }

    void passage(Kind of, String lead, MappedText text) {
        if (!text.text().isEmpty() || !lead.isEmpty()) {
            start(of, text.offset(0));
            underscores = text.text().contains("__");
            backslashes = text.text().contains("\\\\");
            line.append(lead);
            parsed.inlines(text).forEach(this::inline);
            endLine();
        }
    }

    void verbatim(Kind of, String text, int offset) {
        start(of, offset);
        append(text);
        endLine();
    }

    void html(MappedText html) {
        start(Kind.PROSE, html.offset(0));
        inHtml = true;
        Matcher tag = TAG.matcher(html.text());
        int from = 0;
        for (; tag.find(); from = tag.end()) {
            prose(Entities.decode(html.text().substring(from, tag.start())));
            tag(tag);
            number = parsed.lines().line(html.offset(tag.end() - 1));
        }
        prose(Entities.decode(html.text().substring(from)));
        inHtml = false;
        endLine();
        blank();
    }

    void blank() {
        lines.add(new ShownLine(number, Kind.PROSE, ""));
    }

    private void inline(Inline node) {
        if (node instanceof Inline.Plain plain) {
            prose(backslashes ? plain.text().replace("\\", DROPPED + "\\") : plain.text());
        } else if (node instanceof Inline.LineBreak) {
            append("\n");
        } else if (node instanceof Inline.Literal literal) {
            String mark = literal.kind() == Inline.LiteralKind.CODE ? "" : DROPPED;
            append(mark + literal.text() + mark);
            number = parsed.lines().line(literal.range().end() - 1);
        } else if (node instanceof Inline.HtmlTag html) {
            Matcher tag = TAG.matcher(html.html().text());
            if (tag.matches()) {
                tag(tag);
            }
            number = parsed.lines().line(html.html().offset(html.html().text().length() - 1));
        } else if (node instanceof Inline.Hyperlink link) {
            // `[1]` and `[[1]]` are lists, even on a page where they are links too.
            String written = link.range().in(source);
            String shown = PlainText.of(List.of(link), false);
            prose(
                    written.equals(shown) || (written.endsWith("]") && !link.image())
                            ? written
                            : DROPPED + shown + DROPPED);
            number = parsed.lines().line(link.range().end() - 1);
        } else {
            String mark = isBoldWord(node) ? "" : DROPPED;
            line.append(mark);
            node.children().forEach(this::inline);
            line.append(mark);
        }
    }

    /** Double stars around letters or digits are meant as bold even inside a string. */
    private boolean isBoldWord(Inline node) {
        return node instanceof Inline.Styled styled
                && styled.tag().equals("strong")
                && !underscores
                && PlainText.of(node.children(), false).chars().allMatch(Character::isLetterOrDigit);
    }

    private void tag(Matcher tag) {
        String name = tag.group(2) == null ? "" : tag.group(2).toLowerCase(Locale.ROOT);
        switch (name) {
            case "sup" -> line.append('^');
            case "br", "/p", "/li", "/div", "/td", "/th", "/dt", "/dd", "/summary" -> breakLine(kind);
            case "pre" -> breakLine(Kind.PREFORMATTED);
            case "h1", "h2", "h3", "h4", "h5", "h6" -> breakLine(Kind.HEADING);
            case "/pre", "/h1", "/h2", "/h3", "/h4", "/h5", "/h6" -> breakLine(Kind.PROSE);
            default -> line.append(inHtml && STYLE.matcher(name).matches() ? "" : DROPPED);
        }
    }

    private void breakLine(Kind next) {
        if (!line.isEmpty()) {
            endLine();
        }
        kind = next;
    }

    private void start(Kind of, int offset) {
        kind = of;
        number = parsed.lines().line(offset);
    }

    private void prose(String text) {
        append(text.replace('\u00a0', ' '));
    }

    private void append(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\n') {
                endLine();
                number++;
            } else {
                line.append(text.charAt(i));
            }
        }
    }

    private void endLine() {
        lines.add(new ShownLine(number, kind, line.toString()));
        line.setLength(0);
    }
}
