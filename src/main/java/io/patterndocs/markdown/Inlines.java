package io.patterndocs.markdown;

import com.vladsch.flexmark.ast.HardLineBreak;
import com.vladsch.flexmark.ast.HtmlInline;
import com.vladsch.flexmark.ast.Text;
import com.vladsch.flexmark.parser.core.delimiter.Delimiter;
import com.vladsch.flexmark.parser.internal.InlineParserImpl;
import com.vladsch.flexmark.parser.internal.LinkRefProcessorData;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import io.patterndocs.markdown.Spans.Literal;
import io.patterndocs.markdown.Spans.Literal.Style;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * flexmark's inline parser, driven over a plain string one passage at a time. It matches emphasis and reads tags,
 * entities and angled addresses; what it does slowly or by CommonMark 0.28 is done here and in {@link Brackets}.
 */
final class Inlines extends InlineParserImpl {
    private static final BitSet NONE = new BitSet();
    private static final String UNCLOSED = "a paragraph has too many spans that are never closed";

    private final Definitions definitions;
    private final Limits limits;
    private Brackets brackets;
    private String text = "";
    /** Where the text starts that is in no node yet. */
    private int pending;

    private int nodes;
    private boolean inRawLink;

    Inlines(DataHolder options, Definitions definitions, Limits limits) {
        super(options, NONE, NONE, Emphasis.ALL, new LinkRefProcessorData(List.of(), 0, new int[0]), List.of());
        this.definitions = definitions;
        this.limits = limits;
        this.brackets = new Brackets(text, definitions, limits);
    }

    /** flexmark's own copies the whole passage at every match. */
    @Override
    public @Nullable BasedSequence match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(index, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        index = matcher.end();
        return input.subSequence(matcher.start(), index);
    }

    /** Whether the text is nothing but itself. */
    static boolean isPlain(String text) {
        return nextMark(text, 0) == text.length();
    }

    Node read(String source) {
        text = source;
        input = BasedSequence.of(source);
        block = new Spans.Root();
        brackets = new Brackets(source, definitions, limits);
        lastDelimiter = null;
        inRawLink = false;
        pending = 0;
        nodes = 0;
        int at = nextMark(text, 0);
        while (at < text.length()) {
            at = nextMark(text, step(at));
        }
        flush(text.length());
        if (lastDelimiter != null) {
            processDelimiters(null);
        }
        return block;
    }

    private static int nextMark(String text, int from) {
        for (int i = from; i < text.length(); i++) {
            boolean mark = switch (text.charAt(i)) {
                case '\\', '`', '*', '_', '~', '[', ']', '<', '&', '$', '@' -> true;
                case '\n' -> Chars.at(text, i - 1) == ' ';
                case '=' -> text.startsWith("==", i);
                case ':' -> text.startsWith("://", i);
                case 'w' -> text.startsWith("www.", i);
                default -> false;
            };
            if (mark) {
                return i;
            }
        }
        return text.length();
    }

    /** Reads what starts at a mark, and returns where to go on. */
    private int step(int at) {
        return switch (text.charAt(at)) {
            case '\\' -> backslash(at);
            case '`' -> code(at);
            case '*', '_', '~', '=' -> run(at);
            case '[' -> openBracket(at);
            case ']' -> closeBracket(at);
            case '<', '&' -> markup(at);
            case '$' -> dollar(at);
            case '\n' -> lineEnd(at);
            default -> bareLink(at);
        };
    }

    private int backslash(int at) {
        if (text.startsWith("\\\n", at)) {
            return add(new HardLineBreak(), at, at + 2);
        }
        if (text.startsWith("\\(", at) && !Chars.isLetterOrDigit(Chars.at(text, at - 1))) {
            int close = find("\\)", at + 2);
            if (close >= 0 && Formulas.isTex(text.substring(at + 2, close))) {
                return add(new Literal(Style.MATH, text.substring(at + 2, close)), at, close + 2);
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
                    ? add(new Literal(display ? Style.DISPLAY_MATH : Style.MATH, tex), at, close + 2)
                    : open;
        }
        int end = open - at == 1 ? Formulas.dollarEnd(text, at) : -1;
        return end < 0 ? open : add(new Literal(Style.MATH, text.substring(open, end - 1)), at, end);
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
        return add(new Literal(Style.CODE, padded ? code.substring(1, code.length() - 1) : code), at, end);
    }

    private int lineEnd(int at) {
        int start = at;
        while (start > pending && text.charAt(start - 1) == ' ') {
            start--;
        }
        return add(at - start >= 2 ? new HardLineBreak() : new Literal(Style.PLAIN, "\n"), start, at + 1);
    }

    private int run(int at) {
        int end = Chars.skip(text, at, text.charAt(at));
        Delimiter run = Emphasis.run(text, input, at, end, limits);
        if (run != null) {
            add(run.getNode(), at, end);
            run.setPrevious(lastDelimiter);
            if (lastDelimiter != null) {
                lastDelimiter.setNext(run);
            }
            lastDelimiter = run;
        }
        return end;
    }

    private int openBracket(int at) {
        int end = Chars.at(text, at + 1) == '^' ? Destination.labelEnd(text, at) : -1;
        if (end >= 0 && definitions.hasFootnote(text, at + 2, end - 1)) {
            return add(new Spans.FootnoteMark(text.substring(at + 2, end - 1), at), at, end);
        }
        int slashes = 0;
        while (Chars.at(text, at - 2 - slashes) == '\\') {
            slashes++;
        }
        int start = at > pending && text.charAt(at - 1) == '!' && slashes % 2 == 0 ? at - 1 : at;
        Node node = new Text(input.subSequence(start, at + 1));
        brackets.open(new Brackets.Opener(node, start, start < at, lastDelimiter));
        return add(node, start, at + 1);
    }

    private int closeBracket(int at) {
        Brackets.Match match = brackets.close(at);
        if (match == null) {
            return at + 1;
        }
        flush(at);
        adopt(match.link(), match.opener().node(), null);
        match.opener().node().unlink();
        if (!Objects.equals(lastDelimiter, match.opener().below())) {
            processDelimiters(match.opener().below());
        }
        pending = match.end();
        return pending;
    }

    private int markup(int at) {
        char next = Chars.at(text, at + 1);
        if (Chars.isSpace(next)) {
            return at + 1;
        }
        if (text.charAt(at) == '<' && (next == '!' || next == '?')) {
            return declaration(at);
        }
        flush(at);
        index = at;
        if (text.charAt(at) == '&' ? !parseEntity() : !parseAutolink() && !parseHtmlInline()) {
            return at + 1;
        }
        if (text.regionMatches(true, at, "<a ", 0, 3) || text.regionMatches(true, at, "</a>", 0, 4)) {
            inRawLink = next != '/';
        }
        count();
        pending = index;
        return pending;
    }

    /** A comment or the like. */
    private int declaration(int at) {
        String closer = text.startsWith("<!--", at)
                ? "-->"
                : text.startsWith("<![CDATA[", at) ? "]]>" : text.startsWith("<?", at) ? "?>" : ">";
        int close = closer.length() > 1 || Chars.isLetter(Chars.at(text, at + 2)) ? find(closer, at + 2) : -1;
        int end = close + closer.length();
        return close < 0 ? at + 1 : add(new HtmlInline(input.subSequence(at, end)), at, end);
    }

    private int bareLink(int at) {
        BareLink found = inRawLink || brackets.isOpen() ? null : BareLink.find(text, at, pending, limits);
        if (found == null) {
            return at + 1;
        }
        Node link = new Spans.Link(false, found.target(), "", Attributes.NONE, found.start());
        link.appendChild(new Literal(Style.PLAIN, text.substring(found.start(), found.end())));
        return add(link, found.start(), found.end());
    }

    private int find(String closer, int from) {
        int found = text.indexOf(closer, from);
        limits.spend((found < 0 ? text.length() : found) - from, UNCLOSED);
        return found;
    }

    private int add(Node node, int start, int end) {
        flush(start);
        block.appendChild(node);
        count();
        pending = end;
        return end;
    }

    private void flush(int end) {
        if (end > pending) {
            block.appendChild(new Text(input.subSequence(pending, end)));
            count();
            pending = end;
        }
    }

    private void count() {
        Limits.check(
                ++nodes <= Limits.MARKS_IN_PARAGRAPH,
                "a paragraph has more than " + Limits.MARKS_IN_PARAGRAPH + " spans and marks");
    }

    /** Puts the parent in place of the nodes between two siblings, and them into it. */
    static void adopt(Node parent, Node after, @Nullable Node before) {
        for (Node child = after.getNext(); child != null && !child.equals(before); child = after.getNext()) {
            parent.appendChild(child);
        }
        after.insertAfter(parent);
    }
}
