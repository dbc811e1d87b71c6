package io.patterndocs.serve;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/** The preview's current site and errors. Live-reload connections wait here for a change. */
final class PreviewStatus {
    private Snapshot snapshot = new Snapshot(List.of());
    private String errors = "";

    synchronized Snapshot snapshot() {
        return snapshot;
    }

    synchronized void show(Snapshot next) {
        snapshot = next;
        errors = "";
        notifyAll();
    }

    /** Shows errors over the last good site. */
    synchronized void showErrors(String text) {
        errors = text;
        notifyAll();
    }

    /** The state as one line of JSON, as soon as it differs from the one given, or when the time is up. */
    synchronized String awaitChange(String seen, long millis) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        while (true) {
            String state = JSON.std.asString(new TreeMap<>(Map.of("version", snapshot.version(), "errors", errors)));
            long left = deadline - System.nanoTime();
            if (!state.equals(seen) || left <= 0) {
                return state;
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }
}
