package io.patterndocs.source;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads files into the model through the cache, reporting again what was found when they were first read. */
record Reading(Sources sources, Cache cache, Diagnostics diagnostics) {

    private record Result(Optional<Object> value, List<Diagnostic> findings) {}

    /** What {@code reader} makes of a TOML file; empty if the file cannot be read. */
    <T> Optional<T> toml(String file, Class<T> type, Function<Field, T> reader) {
        return text(file)
                .flatMap(text -> remember(
                        type,
                        List.of(file, text),
                        found -> TomlSyntax.parse(file, text, found).map(reader)));
    }

    /** {@code work} must depend on nothing but {@code inputs}. */
    <T> Optional<T> remember(Class<T> type, List<?> inputs, Function<Diagnostics, Optional<T>> work) {
        Result result = cache.get(Result.class, Digest.of(type.getName(), inputs), () -> {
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
        return diagnostics.attempt(() -> sources.files(folder)).orElse(List.of()).stream()
                .filter(file -> Names.hasExtension(file, extension))
                .toList();
    }
}
