package io.patterndocs.samples.internal.stress;

import io.patterndocs.diagnostic.Place;

/**
 * How far a problem was stressed.
 *
 * @param place that of its first example
 * @param inputs how many were made, or 0 if it was not stressed
 * @param solutions how many were compared
 * @param reason why it was not stressed, or empty
 */
public record StressResult(Place place, int inputs, int solutions, String reason) {}
