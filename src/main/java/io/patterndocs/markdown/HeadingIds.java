package io.patterndocs.markdown;

import io.patterndocs.markdown.internal.parser.HeadingIdGenerator;
import io.patterndocs.markdown.internal.parser.LinkLabel;
import io.patterndocs.markdown.internal.syntax.HeadingText;
import java.util.List;

/** The ids of headings, by GitHub's rule, and the text of links to them. */
public final class HeadingIds {
    private HeadingIds() {}

    /**
     * The ids that {@link Markdown#render} gives.
     *
     * @param sources what follows the opening hashes of every heading, in order
     */
    public static List<String> of(List<String> sources) {
        HeadingIdGenerator ids = new HeadingIdGenerator();
        return sources.stream().map(source -> ids.next(HeadingText.of(source))).toList();
    }

    /** A heading's source as the text of a link to it. */
    public static String label(String source) {
        return LinkLabel.of(HeadingText.of(source).inline());
    }
}
