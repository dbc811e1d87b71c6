package io.patterndocs.markdown;

import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;

/** The inline nodes that are added to flexmark's tree. */
final class Spans {
    private Spans() {}

    abstract static class Own extends Node {
        @Override
        public BasedSequence[] getSegments() {
            return EMPTY_SEGMENTS;
        }
    }

    /** Holds a passage's spans. */
    static final class Root extends Own {}

    /** Children inside {@code em}, {@code strong}, {@code del} or {@code mark}. */
    static final class Styled extends Own {
        final String tag;

        Styled(String tag) {
            this.tag = tag;
        }
    }

    /** Text that is taken as it stands. */
    static final class Literal extends Own {
        enum Style {
            PLAIN,
            CODE,
            MATH,
            DISPLAY_MATH
        }

        final Style style;
        final String text;

        Literal(Style style, String text) {
            this.style = style;
            this.text = text;
        }
    }

    static final class Link extends Own {
        final boolean image;
        final String target;
        final String title;
        final Attributes attributes;
        /** Where it starts in its passage. */
        final int index;

        Link(boolean image, String target, String title, Attributes attributes, int index) {
            this.image = image;
            this.target = target;
            this.title = title;
            this.attributes = attributes;
            this.index = index;
        }
    }

    static final class FootnoteMark extends Own {
        final String label;
        final int index;

        FootnoteMark(String label, int index) {
            this.label = label;
            this.index = index;
        }
    }
}
