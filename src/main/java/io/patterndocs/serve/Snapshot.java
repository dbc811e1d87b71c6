package io.patterndocs.serve;

import io.patterndocs.publish.Output;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** One successful build of the site. A file is rendered when it is first requested. */
final class Snapshot {
    private final Map<String, Output> outputs = new HashMap<>();
    private final Map<String, byte[]> made = new ConcurrentHashMap<>();
    private final String version = Long.toHexString(System.nanoTime());

    Snapshot(List<Output> outputs) {
        outputs.forEach(output -> this.outputs.put(output.path(), output));
    }

    /** Differs from that of every other snapshot, those of an earlier server too. */
    String version() {
        return version;
    }

    boolean has(String path) {
        return outputs.containsKey(path);
    }

    /** Serves only the build's outputs, so that no request can read another file. */
    Optional<byte[]> content(String path) {
        return Optional.ofNullable(outputs.get(path))
                .map(output ->
                        made.computeIfAbsent(path, unused -> output.content().get()));
    }
}
