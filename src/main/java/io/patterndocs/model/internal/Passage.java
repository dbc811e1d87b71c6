package io.patterndocs.model.internal;

import io.patterndocs.diagnostic.Place;

/** A piece of an author's text, how it is to be rendered, and where it starts. */
public record Passage(String text, Format format, Place place) {

    /** How a passage is rendered. */
    public enum Format {
        MARKDOWN,
        /** Paragraphs and lists are recognized, and every character stands for itself. */
        PLAIN,
        /** Shown line for line. */
        VERBATIM
    }
}
