package io.patterndocs.samples;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.runner.internal.toolchains.Toolchain;
import java.util.List;
import java.util.Optional;

/**
 * Keeps the results of one file's fences in one language, so that an unchanged file is not even planned again. A file
 * with a fence that belongs to a problem depends on other files, and is left to the cache of calls.
 */
record FileResultCache(Toolchain toolchain, ProblemLookup problems, ExampleCases examples, Cache cache) {
    record CachedFile(List<SampleResult> results) {}

    Optional<List<SampleResult>> find(List<Sample> file) {
        return key(file).flatMap(key -> cache.find(CachedFile.class, key)).map(CachedFile::results);
    }

    void put(List<Sample> file, List<SampleResult> results) {
        key(file).ifPresent(key -> cache.put(key, new CachedFile(results)));
    }

    private Optional<String> key(List<Sample> file) {
        if (file.stream()
                .anyMatch(it ->
                        it.says("problem") || !it.problemIn(problems.scripts()).isEmpty())) {
            return Optional.empty();
        }
        try {
            return Optional.of(Digest.of(
                    "file",
                    toolchain.version(),
                    problems.runner().limits(),
                    file.get(0).place(),
                    examples.digest(file.get(0))));
        } catch (Fault missingToolchain) {
            return Optional.empty();
        }
    }
}
