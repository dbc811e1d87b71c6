package io.patterndocs.model;

import io.patterndocs.diagnostic.Place;

/** A use of an ontology term, spelt as the author wrote it. The ontology may not know it. */
public record Tag(Kind kind, String id, Place place) {}
