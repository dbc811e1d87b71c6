package io.patterndocs.markdown;

import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.ArrayList;
import java.util.List;

/** The blocks that are added to flexmark's tree. */
final class Blocks {
    private Blocks() {}

    /** Its start offset is that of its first character. */
    abstract static class Own extends Block {
        @Override
        public BasedSequence[] getSegments() {
            return EMPTY_SEGMENTS;
        }
    }

    static final class Rule extends Own {}

    static final class Heading extends Own {
        final int level;
        final Passage source;

        Heading(int level, Passage source) {
            this.level = level;
            this.source = source;
        }
    }

    /** A row of {@code =} or {@code -}, which makes a heading of the paragraph before it. */
    static final class Underline extends Own {
        final String row;

        Underline(String row) {
            this.row = row;
        }
    }

    static final class Fence extends Own {
        final String info;
        final StringBuilder code = new StringBuilder();

        Fence(String info) {
            this.info = info;
        }
    }

    /** Display math, with its delimiters. Unless it is closed, it is a paragraph. */
    static final class Formula extends Own {
        final List<BasedSequence> lines = new ArrayList<>();
        boolean closed;
    }

    /** Its header is the last line of the paragraph before it. */
    static final class Table extends Own {
        /** For each column: {@code left}, {@code center}, {@code right} or empty. */
        final List<String> alignments;

        final List<Passage> rows = new ArrayList<>();

        Table(List<String> alignments) {
            this.alignments = alignments;
        }
    }

    static final class Admonition extends Own {
        /** {@code !!!}, {@code ???} or {@code ???+}. */
        final String marker;

        final String classes;
        final Passage title;

        Admonition(String marker, String classes, Passage title) {
            this.marker = marker;
            this.classes = classes;
            this.title = title;
        }
    }

    static final class Tab extends Own {
        /** {@code ===}, then {@code +} to select the tab or {@code !} to start a new set. */
        final String marker;

        final Passage title;

        Tab(String marker, Passage title) {
            this.marker = marker;
            this.title = title;
        }
    }

    static final class Footnote extends Own {
        final String label;

        Footnote(String label) {
            this.label = label;
        }
    }

    /** Raw HTML that takes up part of one line, and then the Markdown inside it, if any. */
    static final class Tag extends Own {
        final Passage html;

        Tag(Passage html) {
            this.html = html;
        }
    }

    /** A line of inline Markdown that gets no {@code <p>}. */
    static final class Phrase extends Own {
        final Passage source;

        Phrase(Passage source) {
            this.source = source;
        }
    }
}
