package io.patterndocs.runner;

import java.util.List;

/**
 * The memory that Python allocated while solving one case.
 *
 * @param trace bytes in use at evenly spaced calls and returns, if asked for
 */
public record Footprint(String caseName, long peakBytes, List<Long> trace) {}
