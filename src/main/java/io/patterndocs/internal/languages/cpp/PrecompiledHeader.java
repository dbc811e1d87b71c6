package io.patterndocs.internal.languages.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.runner.Scratch;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The driver in the user's cache: its header, that header's precompiled form, and the object file of its other half.
 * All projects share one set for each compiler.
 */
final class PrecompiledHeader {
    private static final String HEADER = "driver.hpp";
    private static final String BODY = "driver.cpp";

    private final CppCompiler compiler;
    private final Optional<Path> cacheFolder;
    private Optional<Path> header = Optional.empty();
    private boolean tried;
    private boolean renewed;

    PrecompiledHeader(CppCompiler compiler, Optional<Path> cacheFolder) {
        this.compiler = compiler;
        this.cacheFolder = cacheFolder;
    }

    /** Finds the precompiled form in the cache, or makes it, which takes a few seconds. */
    synchronized void ensure() {
        if (!tried) {
            tried = true;
            header = cacheFolder.map(Path::toAbsolutePath).flatMap(folder -> make(folder, false));
        }
    }

    /** The compiler's arguments that add the driver. Without a cache, its source is put in the batch's folder. */
    synchronized List<String> arguments(Scratch batch) {
        ensure();
        return header.map(it -> List.of("-include", it.toString(), it.toString().replaceFirst("hpp$", "o")))
                .orElseGet(() -> List.of(
                        "-include", batch.write(HEADER, headerText()).toString(),
                        "-include", batch.write(BODY, resource(BODY)).toString()));
    }

    /** Makes the precompiled form again, at most once in a run. Returns false if none is in use. */
    synchronized boolean renew() {
        boolean inUse = header.isPresent();
        if (!renewed) {
            renewed = true;
            header = header.map(Path::getParent).flatMap(folder -> make(folder, true));
        }
        return inUse;
    }

    private Optional<Path> make(Path folder, boolean again) {
        byte[] text = headerText();
        String name = "cpp-" + Digest.of(compiler.identity(), text, resource(BODY));
        Path source = folder.resolve(name + ".hpp");
        Path compiled = folder.resolve(name + ".hpp.gch");
        Path object = folder.resolve(name + ".o");
        // Another run may be doing the same, so each file appears in one step.
        Path partial = folder.resolve(name + "." + ProcessHandle.current().pid());
        try (Scratch scratch = Scratch.create()) {
            boolean intact = Files.exists(source) && Arrays.equals(Files.readAllBytes(source), text);
            // The cache is cleaned by age, so a file in use is touched. The source is not, since clang checks its time.
            if (intact && !again && touch(compiled) && touch(object)) {
                return Optional.of(source);
            }
            Files.createDirectories(folder);
            Files.deleteIfExists(compiled);
            if (!intact) {
                Files.move(Files.write(partial, text), source, ATOMIC_MOVE);
            }
            scratch.write(BODY, resource(BODY));
            if (compiler.succeeds(scratch, "-x", "c++-header", source.toString(), "-o", partial.toString())) {
                Files.move(partial, compiled, ATOMIC_MOVE);
                if (compiler.succeeds(scratch, "-include", source.toString(), "-c", BODY, "-o", partial.toString())) {
                    Files.move(partial, object, ATOMIC_MOVE);
                    return Optional.of(source);
                }
            }
        } catch (IOException | Fault unwritable) {
            // Each batch then compiles the driver for itself.
        } finally {
            partial.toFile().delete();
        }
        return Optional.empty();
    }

    private static boolean touch(Path file) {
        return file.toFile().setLastModified(System.currentTimeMillis());
    }

    private static byte[] headerText() {
        return (StandardHeaders.COMMON
                        + new String(resource("supplied.hpp"), UTF_8)
                        + new String(resource(HEADER), UTF_8))
                .getBytes(UTF_8);
    }

    private static byte[] resource(String name) {
        try (InputStream in = Objects.requireNonNull(PrecompiledHeader.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
