package io.patterndocs.source;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.source.internal.values.Field;
import io.patterndocs.source.internal.values.TomlSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Parses files through the cache. On a cache hit, it reports the findings that the first parse made. */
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

    /** A hash of every input that was parsed so far, in order. */
    String digest() {
        return Digest.of(keys.toString());
    }

    /** Parses a TOML file and converts it with {@code reader}. Returns empty if the file cannot be read. */
    <T> Optional<T> toml(String file, Class<T> type, Function<Field, T> reader) {
        return parse(
                file, type, (text, found) -> TomlSyntax.parse(file, text, found).map(reader));
    }

    /** Parses a file's text with {@code parser}. If the cache has an entry for its bytes, it is not even read. */
    <T> Optional<T> parse(String file, Class<T> type, BiFunction<String, Diagnostics, Optional<T>> parser) {
        return diagnostics
                .attempt(() -> new SourceFile(sources, file, cache))
                .flatMap(source -> remember(
                        type,
                        source.digest(),
                        found -> found.attempt(source::text).flatMap(text -> parser.apply(text, found))));
    }

    /** Caches the result of {@code work} under the key {@code inputs}, which must cover all that the work reads. */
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
        return diagnostics.attempt(() -> sources.text(file)).map(CachedReader::withFinalNewline);
    }

    static String withFinalNewline(String text) {
        return text.endsWith("\n") ? text : text + "\n";
    }

    /** The files of a folder that have this extension in any letter case. */
    List<String> files(String folder, String extension) {
        List<String> files =
                new ArrayList<>(diagnostics.attempt(() -> sources.files(folder)).orElse(List.of()));
        files.removeIf(file -> !Names.hasExtension(file, extension));
        return files;
    }
}
