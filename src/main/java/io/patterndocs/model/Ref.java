package io.patterndocs.model;

import io.patterndocs.diagnostic.Place;

/** A name, and where it was written. */
public record Ref(String id, Place place) {}
