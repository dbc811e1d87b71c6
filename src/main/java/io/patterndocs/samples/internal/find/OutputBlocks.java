package io.patterndocs.samples.internal.find;

import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells which fence an {@code output} fence shows the output of. */
final class OutputBlocks {
    private static final Pattern CAPTION = Pattern.compile("[^#\\n]{1,40}[:：][*_]*+");

    private OutputBlocks() {}

    /** Whether the fence at this index comes right after the one before it, or after only a caption such as "Output:". */
    static boolean adjoins(Article article, int index) {
        List<Rendered.Fence> fences = article.rendered().fences();
        if (index == 0
                || index >= fences.size()
                || !fences.get(index).info().language().equals("output")) {
            return index < fences.size() && fences.get(index).followsFence();
        }
        Rendered.Fence above = fences.get(index - 1);
        long end = above.line() + above.code().lines().count() + 1;
        String between = article.page()
                .text()
                .content()
                .lines()
                .limit(fences.get(index).line() - 1L)
                .skip(end)
                .collect(Collectors.joining("\n"));
        return fences.get(index).followsFence()
                || CAPTION.matcher(between.strip()).matches();
    }
}
