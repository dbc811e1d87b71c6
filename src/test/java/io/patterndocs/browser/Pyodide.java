package io.patterndocs.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The copy of Pyodide that {@code PATTERNDOCS_TEST_PYODIDE} names. Tests serve it on loopback, and never load another. */
final class Pyodide {
    private static final String MISSING =
            "no Pyodide was found: run `npm install pyodide`, and name its folder in PATTERNDOCS_TEST_PYODIDE";

    private Pyodide() {}

    /** Serves it, if it is installed, and gives its address. */
    static String serve(StaticHost host) {
        folder().ifPresent(it -> host.serve("/pyodide/", it));
        return host.url("/pyodide/");
    }

    /** Without it the test is skipped, or fails if {@code PATTERNDOCS_REQUIRE_BROWSER} is set. */
    static void require() {
        if (folder().isEmpty()) {
            assertThat(System.getenv("PATTERNDOCS_REQUIRE_BROWSER")).as(MISSING).isNullOrEmpty();
            System.err.println("SKIPPED: " + MISSING);
            assumeTrue(false, MISSING);
        }
    }

    private static Optional<Path> folder() {
        return Optional.ofNullable(System.getenv("PATTERNDOCS_TEST_PYODIDE"))
                .map(it -> Path.of(it).toAbsolutePath().normalize())
                .filter(it -> Files.isRegularFile(it.resolve("pyodide.mjs")));
    }
}
