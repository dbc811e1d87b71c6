package io.patterndocs.internal.practice;

import io.patterndocs.internal.examples.Datum;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Builds a JSON object, member by member. */
final class Members {
    private final Map<String, Datum> members = new HashMap<>();

    Members put(String name, Datum value) {
        members.put(name, value);
        return this;
    }

    Members put(String name, String value) {
        return put(name, new Datum.Str(value));
    }

    Members put(String name, boolean value) {
        return put(name, new Datum.Bool(value));
    }

    Members put(String name, long value) {
        return put(name, Datum.Num.of(value));
    }

    Members put(String name, Stream<Datum> items) {
        return put(name, new Datum.Seq(items.toList()));
    }

    /** An enum's constant, in lower case. */
    Members put(String name, Enum<?> value) {
        return put(name, value.name().toLowerCase(Locale.ROOT));
    }

    Members texts(String name, Stream<String> texts) {
        return put(name, texts.map(Datum.Str::new));
    }

    /** A value as the text of its JSON, which keeps every digit of a number that JavaScript would round. */
    Members exact(String name, Datum value) {
        return put(name, value.json());
    }

    Datum datum() {
        return new Datum.Dict(Map.copyOf(members));
    }

    String json() {
        return datum().json();
    }
}
