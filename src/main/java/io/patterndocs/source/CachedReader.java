package io.patterndocs.source;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Reads files into the model through the cache, reporting again what was found when they were first read. */
final class CachedReader {
    private final Sources sources;
    private final Cache cache;
    private final Diagnostics diagnostics;
    private final StringBuilder keys = new StringBuilder();

    private record Result(Optional<Object> value, List<Diagnostic> findings) {}

    CachedReader(Sources sources, Cache cache, Diagnostics diagnostics) {
        this.sources = sources;
        this.cache = cache;
        this.diagnostics = diagnostics;
    }

    Sources sources() {
        return sources;
    }

    Diagnostics diagnostics() {
        return diagnostics;
    }

    /** Stands for everything that was parsed so far, in its order. */
    String digest() {
        return Digest.of(keys.toString());
    }

    /** What {@code reader} makes of a TOML file; empty if the file cannot be read. */
    <T> Optional<T> toml(String file, Class<T> type, Function<Field, T> reader) {
        return parse(
                file, type, (text, found) -> TomlSyntax.parse(file, text, found).map(reader));
    }

    /** What {@code parser} makes of a file's text. A file whose bytes the cache knows is not even decoded. */
    <T> Optional<T> parse(String file, Class<T> type, BiFunction<String, Diagnostics, Optional<T>> parser) {
        return diagnostics
                .attempt(() -> sources.bytes(file, Sources.textLimit(file)))
                .flatMap(bytes -> remember(
                        type,
                        Digest.of(file, bytes),
                        found -> found.attempt(() -> TextDecoder.decode(file, bytes))
                                .flatMap(text -> parser.apply(text, found))));
    }

    /** {@code work} must depend on nothing but what {@code inputs} is the digest of. */
    <T> Optional<T> remember(Class<T> type, String inputs, Function<Diagnostics, Optional<T>> work) {
        keys.append(inputs);
        Result result = cache.get(Result.class, type.getSimpleName() + inputs, () -> {
            Diagnostics found = new Diagnostics();
            Optional<Object> value = work.apply(found).map(Object.class::cast);
            return new Result(value, found.sorted());
        });
        diagnostics.addAll(result.findings());
        return result.value().map(type::cast);
    }

    /** A file's text, with a final newline whether or not it was saved with one. */
    Optional<String> text(String file) {
        return diagnostics.attempt(() -> sources.text(file)).map(text -> text.endsWith("\n") ? text : text + "\n");
    }

    /** The files of a folder that have this extension in any letter case. */
    List<String> files(String folder, String extension) {
        List<String> files =
                new ArrayList<>(diagnostics.attempt(() -> sources.files(folder)).orElse(List.of()));
        files.removeIf(file -> !Names.hasExtension(file, extension));
        return files;
    }
}
