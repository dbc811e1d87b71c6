package io.patterndocs.markdown.internal.flexmark;

import com.vladsch.flexmark.ast.Text;
import com.vladsch.flexmark.parser.core.delimiter.Delimiter;
import com.vladsch.flexmark.parser.core.delimiter.EmphasisDelimiterProcessor;
import com.vladsch.flexmark.parser.delimiter.DelimiterProcessor;
import com.vladsch.flexmark.parser.delimiter.DelimiterRun;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.Inline;
import io.patterndocs.markdown.internal.syntax.Limits;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules for runs of {@code *}, {@code _}, {@code ~~} and {@code ==}. flexmark's own are those of CommonMark 0.28, and leave {@code **重點：**內容} as text. */
final class Emphasis extends EmphasisDelimiterProcessor {
    static final Map<Character, DelimiterProcessor> ALL =
            Map.of('*', new Emphasis('*'), '_', new Emphasis('_'), '~', new Emphasis('~'), '=', new Emphasis('='));

    private Emphasis(char mark) {
        super(mark, false);
    }

    /** A run that remembers its original length, and charges each search that passes it to the limits. */
    static final class Run extends Delimiter {
        private final int firstLength;
        private final Limits limits;

        private Run(BasedSequence input, Text node, boolean opens, boolean closes, Limits limits) {
            super(input, node, node.getChars().charAt(0), opens, closes, null, node.getStartOffset());
            this.firstLength = node.getTextLength();
            this.limits = limits;
            setNumDelims(firstLength);
        }

        @Override
        public Delimiter getPrevious() {
            limits.spend(1, "a paragraph has too many unmatched emphasis marks");
            return super.getPrevious();
        }
    }

    /** The run from {@code start} to {@code end}, unless it can neither open nor close. */
    static @Nullable Run run(String text, BasedSequence input, int start, int end, Limits limits) {
        char mark = text.charAt(start);
        int before = start == 0 ? ' ' : text.codePointBefore(start);
        int after = end == text.length() ? ' ' : text.codePointAt(end);
        boolean opens = flanks(after, before, mark);
        boolean closes = flanks(before, after, mark);
        if (mark == '_') {
            boolean left = opens;
            opens &= !closes || isPunctuation(before);
            closes &= !left || isPunctuation(after);
        } else if (mark == '=') {
            // `a==b` and `f(x)==-1` are comparisons.
            opens &= before > 127 || !(Character.isLetterOrDigit(before) || before == ')' || before == ']');
            closes &= after > 127 || !Character.isLetterOrDigit(after);
        }
        if ((!opens && !closes) || ((mark == '~' || mark == '=') && end - start != 2)) {
            return null;
        }
        return new Run(input, new Text(input.subSequence(start, end)), opens, closes, limits);
    }

    /** Chinese and Japanese put no space beside punctuation, so there {@code **重點：**內容} is bold as well. */
    private static boolean flanks(int inner, int outer, char mark) {
        return !Chars.isUnicodeSpace(inner)
                && (!isPunctuation(inner)
                        || Chars.isUnicodeSpace(outer)
                        || isPunctuation(outer)
                        || (mark != '_' && (isCjk(outer) || isCjk(inner))));
    }

    private static boolean isCjk(int c) {
        return (c >= 0x2E80 && c <= 0xD7AF) || (c >= 0xFF00 && c <= 0xFFEF) || (c >= 0x20000 && c <= 0x3FFFF);
    }

    /** Unicode's categories P and S. */
    private static boolean isPunctuation(int c) {
        int type = Character.getType(c);
        return type >= Character.DASH_PUNCTUATION && type <= Character.FINAL_QUOTE_PUNCTUATION;
    }

    @Override
    public int getDelimiterUse(DelimiterRun opener, DelimiterRun closer) {
        int open = ((Run) opener).firstLength;
        int close = ((Run) closer).firstLength;
        if ((opener.canClose() || closer.canOpen()) && (open + close) % 3 == 0 && close % 3 != 0) {
            return 0;
        }
        return Math.min(2, Math.min(opener.length(), closer.length()));
    }

    @Override
    public void process(Delimiter opener, Delimiter closer, int used) {
        char mark = getOpeningCharacter();
        String tag = mark == '~' ? "del" : mark == '=' ? "mark" : used == 1 ? "em" : "strong";
        new InlineAssembler.Carrier(children -> new Inline.Styled(tag, children))
                .wrap(opener.getNode(), closer.getNode());
    }
}
