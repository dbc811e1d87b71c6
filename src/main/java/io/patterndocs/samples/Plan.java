package io.patterndocs.samples;

import java.util.List;
import java.util.Optional;

/**
 * How a fence is to be judged on its page's cases.
 *
 * @param attempts one for each definition in it that solves the problem
 * @param settled its result if it looks like a solution and there is nothing to attempt
 */
record Plan(List<Attempt> attempts, Optional<SampleResult> settled) {
    /** The plan for a fence that is not a solution. */
    static final Plan NONE = new Plan(List.of(), Optional.empty());

    static Plan of(List<Attempt> attempts) {
        return new Plan(attempts, Optional.empty());
    }

    static Plan of(SampleResult settled) {
        return new Plan(List.of(), Optional.of(settled));
    }
}
