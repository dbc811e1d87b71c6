package io.patterndocs.markdown.internal.flexmark;

import com.vladsch.flexmark.ast.AutoLink;
import com.vladsch.flexmark.ast.HtmlEntity;
import com.vladsch.flexmark.ast.MailLink;
import com.vladsch.flexmark.ast.Text;
import com.vladsch.flexmark.parser.core.delimiter.Delimiter;
import com.vladsch.flexmark.parser.internal.InlineParserImpl;
import com.vladsch.flexmark.parser.internal.LinkRefProcessorData;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import com.vladsch.flexmark.util.sequence.Html5Entities;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.Inline;
import io.patterndocs.markdown.internal.syntax.Limits;
import io.patterndocs.markdown.internal.syntax.MappedText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Collects the inline nodes of a passage from left to right; whatever lies between them is text. flexmark's inline parser
 * pairs the emphasis marks and reads tags, entities and addresses in angle brackets. Each method that adds a node
 * returns the index at which it ends.
 */
public final class InlineAssembler extends InlineParserImpl {
    private static final BitSet NONE = new BitSet();
    private static final ThreadLocal<InlineAssembler> OF_THREAD = ThreadLocal.withInitial(InlineAssembler::new);

    /** An opening bracket, which stays text unless {@link #closeBracket} makes a link of it. */
    public record Bracket(
            int start, int end, Node node, @Nullable Delimiter runBefore) {}

    /** Carries one of our nodes in flexmark's tree until its children are known. */
    static final class Carrier extends Node {
        private final Function<List<Inline>, Inline> make;

        Carrier(Function<List<Inline>, Inline> make) {
            this.make = make;
        }

        /** Takes the place of the nodes between two siblings, which become its children. */
        void wrap(Node after, @Nullable Node before) {
            for (Node child = after.getNext(); child != null && !child.equals(before); child = after.getNext()) {
                appendChild(child);
            }
            after.insertAfter(this);
        }

        @Override
        public BasedSequence[] getSegments() {
            return EMPTY_SEGMENTS;
        }
    }

    private MappedText passage = MappedText.EMPTY;
    private int pending;
    private int nodes;

    /** This thread's own, since flexmark's constructor looks up dozens of patterns. It holds one passage at a time. */
    public static InlineAssembler ofThread() {
        return OF_THREAD.get();
    }

    private InlineAssembler() {
        super(
                LimitedDocumentParser.OPTIONS,
                NONE,
                NONE,
                Emphasis.ALL,
                new LinkRefProcessorData(List.of(), 0, new int[0]),
                List.of());
    }

    /** Overridden because flexmark's version copies the input on every match. */
    @Override
    public @Nullable BasedSequence match(Pattern pattern) {
        Matcher matcher = pattern.matcher(passage.text()).region(index, input.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        index = matcher.end();
        return input.subSequence(matcher.start(), index);
    }

    public void begin(MappedText next) {
        passage = next;
        input = BasedSequence.of(next.text());
        block = new Text();
        lastDelimiter = null;
        pending = 0;
        nodes = 0;
    }

    /** Where the text starts that is in no node yet. */
    public int pending() {
        return pending;
    }

    public int add(Inline node, int start, int end) {
        return append(new Carrier(children -> node), start, end);
    }

    /** A run of {@code *}, {@code _}, {@code ~} or {@code =}. */
    public int addDelimiterRun(int start, int end, Limits limits) {
        Delimiter run = Emphasis.run(passage.text(), input, start, end, limits);
        if (run != null) {
            append(run.getNode(), start, end);
            run.setPrevious(lastDelimiter);
            if (lastDelimiter != null) {
                lastDelimiter.setNext(run);
            }
            lastDelimiter = run;
        }
        return end;
    }

    /** The entity, tag or address in angle brackets that starts there, if any. */
    public int addMarkup(int at) {
        flush(at);
        index = at;
        if (input.charAt(at) == '&' ? !parseEntity() : !parseAutolink() && !parseHtmlInline()) {
            return at + 1;
        }
        count();
        pending = index;
        return pending;
    }

    public Bracket openBracket(int start, int end) {
        Node node = new Text(input.subSequence(start, end));
        append(node, start, end);
        return new Bracket(start, end, node, lastDelimiter);
    }

    /** Makes a link of everything from the bracket to {@code close}, and skips its target, up to {@code end}. */
    public int closeBracket(Bracket bracket, int close, int end, Function<List<Inline>, Inline> link) {
        flush(close);
        new Carrier(link).wrap(bracket.node(), null);
        bracket.node().unlink();
        if (!Objects.equals(lastDelimiter, bracket.runBefore())) {
            processDelimiters(bracket.runBefore());
        }
        pending = end;
        return end;
    }

    public List<Inline> finish() {
        flush(input.length());
        if (lastDelimiter != null) {
            processDelimiters(null);
        }
        return convertChildren(block, 0);
    }

    private List<Inline> convertChildren(Node parent, int depth) {
        Limits.check(
                depth <= Limits.DEPTH || !parent.hasChildren(),
                "emphasis or images are nested more than " + Limits.DEPTH + " deep");
        List<Inline> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            children.add(
                    node instanceof Carrier own ? own.make.apply(convertChildren(node, depth + 1)) : convert(node));
        }
        return children;
    }

    private Inline convert(Node node) {
        int start = node.getStartOffset();
        int end = node.getEndOffset();
        String written = passage.text().substring(start, end);
        if (node instanceof Text) {
            return new Inline.Plain(Chars.unescape(written));
        }
        if (node instanceof HtmlEntity) {
            return new Inline.Plain(Html5Entities.entityToString(written));
        }
        if (node instanceof AutoLink || node instanceof MailLink) {
            return Inline.autolink(node instanceof MailLink ? "mailto:" : "", passage.slice(start, end), 1);
        }
        return new Inline.HtmlTag(passage.slice(start, end));
    }

    private int append(Node node, int start, int end) {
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
}
