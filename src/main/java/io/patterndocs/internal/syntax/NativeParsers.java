package io.patterndocs.internal.syntax;

import io.patterndocs.cache.internal.CacheHome;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.treesitter.TSLanguage;
import org.treesitter.TSParser;

/** Loads tree-sitter's native libraries, which it unpacks under our cache folder. */
final class NativeParsers {
    private static final String FOLDER_PROPERTY = "tree-sitter-lib";

    private NativeParsers() {}

    /** Throws a {@link Fault} on a system for which tree-sitter has no build. */
    static synchronized TSLanguage load(String name) {
        try {
            if (System.getProperty(FOLDER_PROPERTY) == null) {
                System.setProperty(FOLDER_PROPERTY, folder().toString());
            }
            Class.forName(TSParser.class.getName());
            return Class.forName("org.treesitter.TreeSitter" + name)
                    .asSubclass(TSLanguage.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | IOException | LinkageError e) {
            throw new Fault(Code.TOOLCHAIN_FAILED
                    .at(Place.of("."), "cannot load tree-sitter, the library that finds the definitions in code")
                    .withHint("it runs on Linux with glibc, macOS and x64 Windows, from a cache folder that has room"
                            + " and allows programs; PATTERNDOCS_CACHE names another folder"));
        }
    }

    /** A temporary folder serves if the cache cannot be written. */
    private static Path folder() throws IOException {
        Path folder = CacheHome.folder().resolve("tree-sitter");
        folder.toFile().mkdirs();
        return Files.isWritable(folder) ? folder : Files.createTempDirectory("patterndocs-parsers-");
    }
}
