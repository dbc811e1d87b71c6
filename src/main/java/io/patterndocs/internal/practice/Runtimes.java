package io.patterndocs.internal.practice;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.examples.Datum;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/** The code that runs a reader's solution, as JSON: a worker's script, and the harness or the driver that it loads. */
final class Runtimes {
    private static final String OWN = "/io/patterndocs/internal/practice/";
    private static final String DRIVER = "/io/patterndocs/internal/languages/node/";

    private Runtimes() {}

    static String python() {
        Datum harness = PythonModules.of(
                List.of("patterndocs_browser.py", "_runner.py"), List.of(""), path -> resource("/python/" + path));
        return new Members()
                .put("worker", required(OWN + "python-worker.js"))
                .put("files", harness)
                .json();
    }

    static String javascript() {
        Members driver = new Members();
        for (String name : List.of("node-values.js", "node-failures.js", "node-sources.js")) {
            driver.put(name, required(DRIVER + name));
        }
        return new Members()
                .put("frame", required(OWN + "javascript-frame.js"))
                .put("worker", required(OWN + "javascript-worker.js"))
                .put(
                        "files",
                        driver.put("javascript-names.js", required(OWN + "javascript-names.js"))
                                .datum())
                .json();
    }

    private static String required(String name) {
        return resource(name).orElseThrow(() -> new IllegalStateException(name + " is missing from the program"));
    }

    private static Optional<String> resource(String name) {
        try (InputStream stream = Runtimes.class.getResourceAsStream(name)) {
            return stream == null ? Optional.empty() : Optional.of(new String(stream.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new Fault(Code.UNREADABLE_FILE.at(Place.of(name), "cannot read this: " + Fault.reason(e)));
        }
    }
}
