package io.patterndocs.runner;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.runner.internal.process.TemporaryFolders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A temporary folder for a child process, outside the project. */
public record Scratch(Path folder) implements AutoCloseable {
    private static final List<String> SCRIPTS = List.of("_runner", "debug_case", "patterndocs_worker");
    private static final String HARNESS =
            "__init__ binding calls causes cells child claims exchange fences imports jobs judge"
                    + " limits meter script supplied values worker";

    public static Scratch create() {
        try {
            return new Scratch(TemporaryFolders.create());
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    static Scratch withHarness() {
        Scratch scratch = create();
        Stream.concat(SCRIPTS.stream(), Stream.of(HARNESS.split(" ", -1)).map(it -> "patterndocs_harness/" + it))
                .forEach(module -> scratch.copy("/python/" + module + ".py", module + ".py"));
        return scratch;
    }

    /** Copies one of the program's own files here. */
    public void copy(String resource, String name) {
        try (InputStream in = Objects.requireNonNull(Scratch.class.getResourceAsStream(resource), resource)) {
            write(name, in.readAllBytes());
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    public Path write(String name, byte[] content) {
        try {
            return TemporaryFolders.write(folder.resolve(name), content);
        } catch (IOException e) {
            close();
            throw unwritable(e);
        }
    }

    @Override
    public void close() {
        TemporaryFolders.remove(folder);
    }

    private static Fault unwritable(IOException cause) {
        return new Fault(Code.WRITE_FAILED.at(
                Place.of(System.getProperty("java.io.tmpdir")),
                "cannot write to the temporary folder: " + Fault.reason(cause)));
    }
}
