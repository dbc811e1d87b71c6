package io.patterndocs.cli;

import io.patterndocs.cache.Cache;
import io.patterndocs.runner.Runner;
import io.patterndocs.source.Project;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --timeout} option. */
final class TimeLimit {
    private static final double LONGEST_SECONDS = 86_400;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The time limit of one case or sample. Default: timeout_seconds in site.toml, or 10.")
    @Nullable
    Double seconds;

    void check(ProjectCommand command) {
        if (seconds != null && !(seconds > 0 && seconds <= LONGEST_SECONDS)) {
            throw command.usage("--timeout takes a number of seconds above 0, and at most a day");
        }
    }

    Runner runner(Project project, Cache cache) {
        return seconds == null ? new Runner(project, cache) : new Runner(project, cache, seconds);
    }
}
