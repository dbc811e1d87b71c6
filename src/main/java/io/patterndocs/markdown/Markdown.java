package io.patterndocs.markdown;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Text;

/** Renders Markdown as it is written for GitHub and MkDocs. */
public final class Markdown {
    private Markdown() {}

    /**
     * Safe to call from several threads.
     *
     * @param sanitize whether to remove scripts, styles, handlers and addresses of unknown schemes
     * @throws Fault if the text is past a limit or cannot be parsed
     */
    public static Rendered render(Text text, boolean sanitize) {
        String source = text.content().replace("\r\n", "\n").replace('\r', '\n').replace('\0', '\uFFFD');
        Lines lines = new Lines(source);
        Limits limits = new Limits(source.length());
        try {
            Limits.check(lines.count() <= Limits.LINES, "the page has more than " + Limits.LINES + " lines");
            Sheet sheet = new Sheet(source.length(), lines, sanitize);
            new BlockWriter(new Tree(source, limits), sheet, limits).write();
            return sheet.finish();
        } catch (Limits.Exceeded e) {
            throw new Fault(Code.OVER_LIMIT
                    .at(place(text, lines, limits), String.valueOf(e.getMessage()))
                    .withHint("split the text, or put what is not Markdown in a code fence"));
        } catch (StackOverflowError e) {
            throw new Fault(Code.OVER_LIMIT
                    .at(place(text, lines, limits), "a tag or an address here is too long to parse")
                    .withHint("shorten it, or put it in a code fence"));
        } catch (RuntimeException e) {
            throw new Fault(
                    Code.BAD_MARKDOWN.at(place(text, lines, limits), "the Markdown here cannot be rendered: " + e));
        }
    }

    private static Place place(Text text, Lines lines, Limits limits) {
        return text.place(lines.line(limits.place()), lines.column(limits.place()));
    }

    /** A heading's text as a reader sees it. One that is past a limit is left to {@link #render} to report. */
    static String plainText(String inline) {
        try {
            return PlainText.of(Tree.spans(inline), false);
        } catch (Limits.Exceeded | StackOverflowError e) {
            return inline;
        }
    }
}
