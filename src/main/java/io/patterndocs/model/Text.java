package io.patterndocs.model;

import io.patterndocs.cache.Digest;
import io.patterndocs.cache.internal.Lazy;
import io.patterndocs.diagnostic.Place;
import java.util.List;

/**
 * Markdown assembled from one or more files, with a source map from each line to the file and line it came from.
 *
 * @param body the content, which is decoded only if it is needed
 * @param knownDigest a digest of the content, or empty if none is known
 * @param runs never empty, in order, the first at line 1
 */
public record Text(Lazy<String> body, String knownDigest, List<Run> runs) {
    public Text(String content, List<Run> runs) {
        this(Lazy.of(content), "", runs);
    }

    /** The Markdown, with LF line ends. */
    public String content() {
        return body.get();
    }

    /** A cache key for the content. */
    public String digest() {
        return knownDigest.isEmpty() ? Digest.of(content()) : knownDigest;
    }

    /** This text with its digest worked out, so that the digest is cached along with it. */
    public Text withDigest() {
        return new Text(body, digest(), runs);
    }

    /**
     * A source map entry. From {@code line} of the content up to the next run, the lines are consecutive lines of
     * {@code file}, starting at {@code fileLine}.
     *
     * @param shift how many characters were put before each of these lines
     */
    public record Run(int line, String file, int fileLine, int shift) {}

    public static Text of(String file, int firstLine, String content) {
        return new Text(content, List.of(new Run(1, file, firstLine, 0)));
    }

    /** Maps a line and column of the content, both counted from 1, to their place in the source file. */
    public Place place(int line, int column) {
        int low = 0;
        int high = runs.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (runs.get(middle).line() <= line) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        Run run = runs.get(low);
        return new Place(run.file(), run.fileLine() + line - run.line(), Math.max(1, column - run.shift()));
    }
}
