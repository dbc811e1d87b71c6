package io.patterndocs.internal.languages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.patterndocs.cache.Cache;
import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Workshop;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.toolchains.Batches;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sends code to one toolchain in a single run, and compares each result, written as a line of text, with a pattern. */
final class Bench {
    private final Tree tree;
    private final String language;
    private final Cache cache;
    private final List<Submission> submissions = new ArrayList<>();
    private final List<String> patterns = new ArrayList<>();

    /** @param settings lines for the {@code [runner]} table */
    Bench(Path root, String language, String settings) {
        this.tree = new Tree(root).file("site.toml", "[runner]\n" + settings + "\n");
        this.language = language;
        this.cache = Cache.at(root.resolve("results"));
    }

    /** The path in {@code PATTERNDOCS_TEST_<name>}. The test is skipped without it. */
    static String tool(String name) {
        String path = System.getenv("PATTERNDOCS_TEST_" + name);
        assumeTrue(path != null && !path.isEmpty(), "set PATTERNDOCS_TEST_" + name + " to run this test");
        return path;
    }

    /** Writes a shell script, and returns the line of settings that names it. */
    static String script(Path root, String setting, String commands) throws IOException {
        Path file = Files.writeString(root.resolve("tool.sh"), "#!/bin/sh\n" + commands + "\n");
        file.toFile().setExecutable(true);
        return setting + " = '" + file + "'";
    }

    /** @param types those of the first arguments, such as {@code tree_node}; the others have none */
    static Call.Invocation invoke(String method, String arguments, String... types) {
        List<Datum> values = Literals.value("[" + arguments + "]").orElseThrow().items();
        return new Call.Invocation(
                method,
                values,
                IntStream.range(0, values.size())
                        .mapToObj(i -> i < types.length
                                ? new ValueType(ValueType.Base.valueOf(types[i].toUpperCase(Locale.ROOT)), 0)
                                : ValueType.ANY)
                        .toList());
    }

    static Call on(String owner, Call.Invocation... invocations) {
        return new Call(owner, Call.Invocation.NONE, List.of(invocations));
    }

    static Call call(String function, String arguments, String... types) {
        return on("", invoke(function, arguments, types));
    }

    /**
     * @param pattern text in which {@code *} stands for anything. A call gives its results, as in {@code [4]}, or what
     *     it printed, or {@code CAUSE@line message}. Those of several calls are joined by {@code " | "}
     */
    Bench expect(String pattern, String source, Call... calls) {
        submissions.add(new Submission(List.of(source), List.of(calls)));
        patterns.add(pattern);
        return this;
    }

    /** Drops the expectations, and keeps the cache. */
    Bench forget() {
        submissions.clear();
        patterns.clear();
        return this;
    }

    /** Runs all that is expected, and checks it. */
    void check() {
        check(batches -> {});
    }

    void check(Consumer<Batches> afterwards) {
        try (Runner runner = new Runner(Workshop.project(tree), cache)) {
            Batches batches = batches(runner);
            submissions.forEach(batches::add);
            runner.map(batches.jobs(2), job -> {
                job.run();
                return job;
            });
            List<String> wrong = new ArrayList<>();
            for (int i = 0; i < submissions.size(); i++) {
                String found = batches.results(submissions.get(i)).stream()
                        .map(Bench::describe)
                        .collect(Collectors.joining(" | "));
                if (!found.matches("(?s)\\Q" + patterns.get(i).replace("*", "\\E.*\\Q") + "\\E")) {
                    wrong.add(submissions.get(i).sources() + " gives " + found + ", not " + patterns.get(i) + "\n");
                }
            }
            assertThat(wrong).isEmpty();
            afterwards.accept(batches);
        }
    }

    List<Submission> submissions() {
        return submissions;
    }

    private Batches batches(Runner runner) {
        try {
            return new Batches(
                    new Toolchains(runner, cache).of(Languages.of(language).orElseThrow()), runner, cache);
        } catch (Fault missing) {
            assumeTrue(System.getenv("PATTERNDOCS_REQUIRE_TOOLCHAINS") != null, missing.getMessage());
            throw missing;
        }
    }

    private static String describe(CallResult result) {
        if (result instanceof CallResult.Failed failed) {
            return failed.cause() + "@" + failed.line() + " " + failed.message();
        }
        CallResult.Returned returned = (CallResult.Returned) result;
        return returned.results().isEmpty() ? returned.stdout().strip() : new Datum.Seq(returned.results()).json();
    }
}
