package io.patterndocs.model;

import java.util.Locale;

/** The ontology's nine vocabularies. */
public enum Kind {
    API_KERNELS("kernel"),
    PATTERNS("pattern"),
    ROADMAPS("roadmap"),
    FAMILIES("family"),
    ALGORITHMS("algorithm"),
    DATA_STRUCTURES("data structure"),
    TOPICS("topic"),
    COMPANIES("company"),
    DIFFICULTIES("difficulty");

    private final String noun;

    Kind(String noun) {
        this.noun = noun;
    }

    /** The name of its file, its TOML array and its part of a tag's address, such as {@code data_structures}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What one entry is called in a message. */
    public String noun() {
        return noun;
    }
}
