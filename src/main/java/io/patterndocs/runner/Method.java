package io.patterndocs.runner;

import io.patterndocs.diagnostic.Place;

/**
 * An entry of a solution's {@code SOLUTIONS} table.
 *
 * @param complexity as declared, or empty
 * @param place where its class is defined
 */
public record Method(String key, String complexity, Place place) {
    public static final String DEFAULT = "default";
}
