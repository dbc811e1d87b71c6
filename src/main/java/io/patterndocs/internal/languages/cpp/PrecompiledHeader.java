package io.patterndocs.internal.languages.cpp;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import io.patterndocs.cache.Digest;
import io.patterndocs.runner.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The driver's header in the user's cache, beside its precompiled form. All projects share one for each compiler. */
final class PrecompiledHeader {
    private static final String NAME = "driver.hpp";

    private final CppCompiler compiler;
    private Optional<Path> header;
    private boolean renewed;

    PrecompiledHeader(CppCompiler compiler, Optional<Path> cacheFolder) {
        this.compiler = compiler;
        this.header = cacheFolder.flatMap(folder -> make(folder, false));
    }

    /** What to give to {@code -include}. Without a precompiled form, it is a copy in the batch's folder. */
    synchronized String path(Scratch batch) {
        return header.orElseGet(() -> copy(batch)).toString();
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
        try (Scratch scratch = Scratch.create()) {
            Path text = copy(scratch);
            String name = "cpp-" + Digest.of(compiler.identity(), Files.readAllBytes(text));
            Path source = Files.createDirectories(folder).resolve(name + ".hpp");
            Path compiled = folder.resolve(name + ".hpp.gch");
            // Another run may be doing the same, so each file appears in one step.
            Path partial = folder.resolve(name + "." + ProcessHandle.current().pid());
            boolean intact = Files.exists(source) && Files.mismatch(source, text) < 0;
            // The cache is cleaned by age, so a file in use is touched. The source is not, since clang checks its time.
            if (intact && !again && compiled.toFile().setLastModified(System.currentTimeMillis())) {
                return Optional.of(source);
            }
            Files.deleteIfExists(compiled);
            try {
                if (!intact) {
                    Files.move(Files.write(partial, Files.readAllBytes(text)), source, ATOMIC_MOVE);
                }
                if (!compiler.precompile(scratch, source, partial)) {
                    return Optional.empty();
                }
                Files.move(partial, compiled, ATOMIC_MOVE);
                return Optional.of(source);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException unwritable) {
            return Optional.empty();
        }
    }

    private static Path copy(Scratch folder) {
        folder.copy("/io/patterndocs/internal/languages/cpp/" + NAME, NAME);
        return folder.folder().resolve(NAME);
    }
}
