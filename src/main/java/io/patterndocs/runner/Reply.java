package io.patterndocs.runner;

import com.fasterxml.jackson.jr.ob.JSON;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.source.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * A worker's answer to a job.
 *
 * @param files the absolute paths whose content or absence the outcome depends on
 * @param lasting whether the same job would end the same way again, unlike a timeout or a lack of memory
 * @param leftEarly whether the code ended the interpreter, with status 0, before it could be judged
 */
record Reply(Outcome outcome, List<String> files, boolean lasting, boolean leftEarly) {
    /** The reply for a job whose worker died. */
    static Reply lost(Verdict verdict, String message) {
        return from(Map.of("verdict", verdict.id(), "message", message, "cause", "driver", "passing_fault", true));
    }

    static Reply from(Map<String, Object> json) {
        List<Place> frames = new ArrayList<>();
        for (Object frame : list(json, "frames")) {
            List<?> place = (List<?>) frame;
            frames.add(new Place(
                    Names.composed((String) place.get(0)),
                    ((Number) place.get(1)).intValue(),
                    ((Number) place.get(2)).intValue()));
        }
        List<Map<String, String>> rows = new ArrayList<>();
        for (Object row : list(json, "rows")) {
            Map<String, String> values = new TreeMap<>();
            ((Map<?, ?>) row).forEach((name, value) -> values.put((String) name, written(value)));
            rows.add(values);
        }
        Verdict verdict = Verdict.valueOf(text(json, "verdict").toUpperCase(Locale.ROOT));
        Outcome outcome = new Outcome(
                verdict,
                text(json, "message"),
                text(json, "hint"),
                frames,
                text(json, "stdout"),
                text(json, "stderr"),
                json.get("nanos") instanceof Number nanos ? nanos.doubleValue() / 1e6 : 0,
                rows,
                flag(json, "reached"),
                json.get("cause") instanceof String cause ? Cause.named(cause) : Outcome.causeOf(verdict),
                text(json, "name"));
        List<String> files = list(json, "files").stream().map(String::valueOf).toList();
        return new Reply(
                outcome, files, !flag(json, "passing_fault") && !flag(json, "untracked"), flag(json, "left_early"));
    }

    /** A list or an object stays JSON. */
    private static String written(Object value) {
        try {
            return value instanceof List || value instanceof Map ? JSON.std.asString(value) : String.valueOf(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(Map<String, Object> json, String name) {
        return json.get(name) instanceof String text ? text : "";
    }

    private static boolean flag(Map<String, Object> json, String name) {
        return json.get(name) instanceof Boolean flag && flag;
    }

    private static List<?> list(Map<String, Object> json, String name) {
        return json.get(name) instanceof List<?> list ? list : List.of();
    }
}
