package io.patterndocs.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code site run}. */
final class RunOptions {
    @Option(
            names = {"-m", "--method"},
            paramLabel = "KEY",
            description = "The method to run. Default: $SOLUTION_METHOD, or \"default\".")
    @Nullable
    String method;

    @Option(
            names = {"-a", "--all"},
            description = "Run every method.")
    boolean all;

    @Option(
            names = {"-b", "--benchmark"},
            description = "Show time and peak memory, methods side by side.")
    boolean benchmark;

    @Option(
            names = {"-t", "--tests-dir"},
            paramLabel = "DIR",
            description = "Take the cases from this folder.")
    @Nullable
    Path testsDir;

    @Option(
            names = {"-g", "--generate"},
            paramLabel = "N",
            description = "Add N generated inputs to the cases.")
    @Nullable
    Integer generate;

    @Option(names = "--generate-only", paramLabel = "N", description = "Run N generated inputs, and not the cases.")
    @Nullable
    Integer generateOnly;

    @Option(
            names = {"-s", "--seed"},
            paramLabel = "SEED",
            description = "The generator's seed. Default: a new one, which is printed.")
    @Nullable
    Long seed;

    @Option(names = "--save-failed", description = "Save each generated input that fails as <stem>_failed_<n>.in.")
    boolean saveFailed;

    @Option(
            names = {"-e", "--estimate"},
            description = "Measure how the time grows, beside the declared complexity.")
    boolean estimate;

    @Option(names = "--memory-trace", description = "Draw each method's memory over its heaviest case.")
    boolean memoryTrace;

    @Option(names = "--memory-per-case", description = "List the cases that take the most memory.")
    boolean memoryPerCase;

    @Option(names = "--trace-compare", description = "Rank all methods by peak memory, drawn on one scale.")
    boolean traceCompare;

    @Option(
            names = "--case",
            paramLabel = "N",
            description = "Run one case and print its raw output. On a terminal, breakpoint() works.")
    @Nullable
    Integer single;

    @Option(names = "--record", description = "Write the missing .out files from the method's output.")
    boolean record;

    /** How many inputs to generate. */
    int generated() {
        return generateOnly != null ? generateOnly : generate != null ? generate : 0;
    }

    boolean allMethods() {
        return all || (traceCompare && method == null);
    }

    /** The key of the chosen method, or empty for the default. */
    String methodKey() {
        return method != null ? method : System.getenv().getOrDefault("SOLUTION_METHOD", "");
    }

    boolean traces() {
        return memoryTrace || traceCompare;
    }

    boolean measuresMemory() {
        return benchmark || memoryPerCase || traces();
    }

    /** Returns an error message if some of the flags cannot be used together. */
    Optional<String> contradiction() {
        if (all && method != null) {
            return Optional.of("give --all or --method, not both");
        }
        if (generate != null && generateOnly != null) {
            return Optional.of("give --generate or --generate-only, not both");
        }
        if (generated() < 0 || (generateOnly != null && generateOnly == 0)) {
            return Optional.of("the number of inputs to generate must be above 0");
        }
        if (saveFailed && generated() == 0) {
            return Optional.of("--save-failed needs --generate or --generate-only");
        }
        if (record && generateOnly != null) {
            return Optional.of("--record works on the cases, which --generate-only leaves out");
        }
        if (single != null && (all || record || estimate || measuresMemory() || generated() > 0)) {
            return Optional.of("--case runs one method on one case; it goes only with --method and --tests-dir");
        }
        return Optional.empty();
    }
}
