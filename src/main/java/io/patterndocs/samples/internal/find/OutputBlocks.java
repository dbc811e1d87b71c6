package io.patterndocs.samples.internal.find;

import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells which fence an {@code output} fence shows the output of. */
final class OutputBlocks {
    private static final Pattern CAPTION = Pattern.compile("[^#\\n]{1,40}[:：][*_]*+|[*_]*+\\p{L}{1,12}[*_]*+");

    private OutputBlocks() {}

    /** Whether the fence at this index comes right after the one before it, or is an output with only a caption between. */
    static boolean adjoins(Article article, int index) {
        List<Rendered.Fence> fences = article.rendered().fences();
        return index < fences.size()
                && (fences.get(index).followsFence()
                        || (fences.get(index).info().language().equals("output")
                                && !caption(article, index).isEmpty()));
    }

    /**
     * The short caption, such as "Output:", if nothing else is between this fence and the previous one; otherwise
     * empty.
     */
    static String caption(Article article, int index) {
        List<Rendered.Fence> fences = article.rendered().fences();
        if (index == 0) {
            return "";
        }
        Rendered.Fence above = fences.get(index - 1);
        String between = article.page()
                .text()
                .content()
                .lines()
                .limit(fences.get(index).line() - 1L)
                .skip(above.line() + above.code().lines().count() + 1)
                .collect(Collectors.joining("\n"))
                .replaceAll("</?(?:details|summary|b|strong)>", "")
                .strip();
        return CAPTION.matcher(between).matches() ? between : "";
    }
}
