package io.patterndocs.runner;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A request to the Python harness, whose {@code jobs.py} lists the kinds and reads the fields. */
public record Job(Map<String, Object> fields) {
    public static Job of(String kind) {
        return new Job(Map.of("job", kind));
    }

    /** This job with one more field: a string, number, boolean, or a list or ordered map of those. */
    public Job with(String name, Object value) {
        Map<String, Object> more = new TreeMap<>(fields);
        more.put(name, value);
        return new Job(more);
    }

    Job expecting(Optional<String> expected) {
        return expected.map(text -> with("expected", text)).orElse(this);
    }
}
