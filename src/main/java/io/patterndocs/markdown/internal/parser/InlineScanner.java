package io.patterndocs.markdown.internal.parser;

import io.patterndocs.markdown.internal.flexmark.InlineAssembler;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.Inline;
import io.patterndocs.markdown.internal.syntax.Limits;
import io.patterndocs.markdown.internal.syntax.MappedText;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the inline syntax of a passage. flexmark's own scan follows CommonMark 0.28, which collapses the spaces in a code span, and it reads emphasis inside math. */
final class InlineScanner {
    private static final String UNCLOSED = "a paragraph has too many spans that are never closed";

    /** Obsidian's tag, which is not all digits. A final underscore is left to close emphasis. */
    private static final Pattern HASHTAG = Pattern.compile("#(?=\\d*+[\\p{L}_/-])[\\p{L}\\p{N}_/-]*[\\p{L}\\p{N}]");

    private final InlineAssembler nodes = InlineAssembler.ofThread();
    private final Limits limits;
    private final MappedText passage;
    private final String text;
    private final Brackets brackets;
    private final boolean vault;
    private boolean inRawLink;

    private InlineScanner(MappedText passage, Definitions definitions, Limits limits, boolean vault) {
        this.vault = vault;
        this.limits = limits;
        this.passage = passage;
        this.text = passage.text();
        this.brackets = new Brackets(passage, nodes, definitions, limits);
    }

    static List<Inline> parse(MappedText passage, Definitions definitions, Limits limits, boolean vault) {
        String text = passage.text();
        int at = nextMark(text, 0, vault);
        if (at == text.length()) {
            return List.of(new Inline.Plain(text));
        }
        limits.at(passage.offset(0));
        InlineScanner scanner = new InlineScanner(passage, definitions, limits, vault);
        scanner.nodes.begin(passage);
        while (at < text.length()) {
            at = nextMark(text, scanner.step(at), vault);
        }
        return scanner.nodes.finish();
    }

    /** Parses text outside any document. Text past a limit stays plain, and is reported when its page is rendered. */
    static List<Inline> parseAlone(String text) {
        try {
            return parse(MappedText.of(text, 0), new Definitions(), new Limits(text.length()), false);
        } catch (Limits.Exceeded | StackOverflowError e) {
            return List.of(new Inline.Plain(text));
        }
    }

    private static int nextMark(String text, int from, boolean vault) {
        for (int i = from; i < text.length(); i++) {
            boolean mark = switch (text.charAt(i)) {
                case '\\', '`', '*', '_', '~', '[', ']', '<', '&', '$', '@' -> true;
                case '\n' -> Chars.at(text, i - 1) == ' ';
                case '=' -> text.startsWith("==", i);
                case ':' -> text.startsWith("://", i);
                case '#' -> vault;
                case 'w' -> text.startsWith("www.", i);
                default -> false;
            };
            if (mark) {
                return i;
            }
        }
        return text.length();
    }

    /** Reads what starts at a mark, and returns the index at which to go on. */
    private int step(int at) {
        return switch (text.charAt(at)) {
            case '\\' -> backslash(at);
            case '`' -> code(at);
            case '*', '_', '~', '=' -> nodes.addDelimiterRun(at, Chars.skip(text, at, text.charAt(at)), limits);
            case '[' -> bracket(at);
            case '#' -> hashtag(at);
            case ']' -> brackets.close(at);
            case '<', '&' -> markup(at);
            case '$' -> dollar(at);
            case '\n' -> lineEnd(at);
            default -> bareLink(at);
        };
    }

    private int bracket(int at) {
        WikiLink found = vault ? WikiLink.find(passage, at, nodes.pending()) : null;
        return found == null ? brackets.open(at) : nodes.add(found.link(), found.start(), found.end());
    }

    private int hashtag(int at) {
        Matcher tag = HASHTAG.matcher(text).region(at, text.length());
        return Chars.isSpace(Chars.at(text, at - 1)) && tag.lookingAt()
                ? nodes.add(new Inline.Hashtag(List.of(new Inline.Plain(tag.group()))), at, tag.end())
                : at + 1;
    }

    private int backslash(int at) {
        if (text.startsWith("\\\n", at)) {
            return nodes.add(new Inline.LineBreak(), at, at + 2);
        }
        if (text.startsWith("\\(", at) && !Chars.isLetterOrDigit(Chars.at(text, at - 1))) {
            int close = find("\\)", at + 2);
            if (close >= 0 && InlineMath.isTex(text.substring(at + 2, close))) {
                return literal(Inline.LiteralKind.MATH, text.substring(at + 2, close), at, close + 2);
            }
        }
        if (text.startsWith("\\[ ", at) && !Chars.isLetterOrDigit(Chars.at(text, at - 1))) {
            int close = find("\\]", at + 2);
            if (close >= 0 && text.charAt(close - 1) == ' ' && InlineMath.isTex(text.substring(at + 2, close))) {
                return literal(
                        Inline.LiteralKind.DISPLAY_MATH,
                        text.substring(at + 2, close).trim(),
                        at,
                        close + 2);
            }
        }
        return Chars.isEscape(text, at) ? at + 2 : at + 1;
    }

    private int dollar(int at) {
        int open = Chars.skip(text, at, '$');
        if (open - at == 2 || (open - at == 1 && Chars.at(text, open) == '`')) {
            boolean display = open - at == 2;
            int close = find(display ? "$$" : "`", at + 2);
            String tex = close < 0 ? "" : text.substring(at + 2, close);
            return !tex.isBlank() && tex.indexOf('`') < 0 && Chars.at(text, close + 1) == '$'
                    ? literal(display ? Inline.LiteralKind.DISPLAY_MATH : Inline.LiteralKind.MATH, tex, at, close + 2)
                    : open;
        }
        int end = open - at == 1 ? InlineMath.dollarEnd(text, at) : -1;
        return end < 0 ? open : literal(Inline.LiteralKind.MATH, text.substring(open, end - 1), at, end);
    }

    private int code(int at) {
        int open = Chars.skip(text, at, '`');
        int end = Chars.codeSpanEnd(text, at);
        if (end < 0) {
            limits.spend(text.length() - at, UNCLOSED);
            return open;
        }
        String code = text.substring(open, end - (open - at)).replace('\n', ' ');
        boolean padded = code.startsWith(" ") && code.endsWith(" ") && Chars.skip(code, 0, ' ') < code.length();
        return literal(Inline.LiteralKind.CODE, padded ? code.substring(1, code.length() - 1) : code, at, end);
    }

    private int literal(Inline.LiteralKind kind, String content, int start, int end) {
        return nodes.add(new Inline.Literal(kind, content, passage.range(start, end)), start, end);
    }

    private int lineEnd(int at) {
        int start = at;
        while (start > nodes.pending() && text.charAt(start - 1) == ' ') {
            start--;
        }
        return nodes.add(at - start >= 2 ? new Inline.LineBreak() : new Inline.Plain("\n"), start, at + 1);
    }

    private int markup(int at) {
        char next = Chars.at(text, at + 1);
        if (Chars.isSpace(next)) {
            return at + 1;
        }
        if (text.charAt(at) == '<' && (next == '!' || next == '?')) {
            return declaration(at);
        }
        int end = nodes.addMarkup(at);
        if (end > at + 1 && (text.regionMatches(true, at, "<a ", 0, 3) || text.regionMatches(true, at, "</a>", 0, 4))) {
            inRawLink = next != '/';
        }
        return end;
    }

    /** A comment, a CDATA section, a processing instruction or a declaration. */
    private int declaration(int at) {
        String closer = text.startsWith("<!--", at)
                ? "-->"
                : text.startsWith("<![CDATA[", at) ? "]]>" : text.startsWith("<?", at) ? "?>" : ">";
        int close = closer.length() > 1 || Chars.isLetter(Chars.at(text, at + 2)) ? find(closer, at + 2) : -1;
        int end = close + closer.length();
        return close < 0 ? at + 1 : nodes.add(new Inline.HtmlTag(passage.slice(at, end)), at, end);
    }

    private int bareLink(int at) {
        BareLink found = inRawLink || brackets.isOpen() ? null : BareLink.find(text, at, nodes.pending(), limits);
        if (found == null) {
            return at + 1;
        }
        Inline link = Inline.autolink(found.scheme(), passage.slice(found.start(), found.end()), 0);
        return nodes.add(link, found.start(), found.end());
    }

    private int find(String closer, int from) {
        int found = text.indexOf(closer, from);
        limits.spend((found < 0 ? text.length() : found) - from, UNCLOSED);
        return found;
    }
}
