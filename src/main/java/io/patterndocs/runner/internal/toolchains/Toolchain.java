package io.patterndocs.runner.internal.toolchains;

import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.runner.Job;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Submission;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What one language must provide. Cases, comparison, limits, caching and reports are shared. */
public interface Toolchain {
    /**
     * Text that changes whenever the installed compiler or interpreter does. It is part of every cache key.
     *
     * @throws io.patterndocs.diagnostic.Fault with the code {@code missing-runtime} if it is not installed
     */
    String version();

    /** The source of a function {@code twice(n)}, which shows that the toolchain works. */
    String selfTest();

    /**
     * The sources of a program: what it needs of the earlier fences, and then the fence itself. The result has one
     * source for each fence, in which lines keep their numbers. A fence that is not needed is an empty string.
     *
     * @param fences the earlier fences of the file in this language, and last the one to run
     * @param at the offset of the name of the definition to call, which the fence may define twice; -1 for the whole
     * @param cells the indexes of the earlier fences that run first, where the language runs its top level
     */
    default List<String> sources(List<CodeOutline> fences, int at, List<Integer> cells) {
        return EarlierFences.sources(fences, at, it -> !it.name().equals("main"));
    }

    /** What is done with a fence that is neither called nor run. */
    default SyntaxCheck syntaxCheck(CodeOutline fence) {
        return SyntaxCheck.NONE;
    }

    /** A job that runs a solution script, with a fence added to take the place of its class, if this language can. */
    default Optional<Job> standIn(Job solving, Submission fence) {
        return Optional.empty();
    }

    /** Whether the results depend on the program's text alone. One that may read a file is run every time. */
    boolean isCacheable(Submission submission);

    /** Whether a program could affect the others in a batch, and so must be prepared by itself. */
    default boolean needsOwnBatch(Submission submission) {
        return submission.isMain();
    }

    /** Whether a missing package stays missing so long as {@link #version} is the same. That failure is then cached. */
    default boolean versionCoversPackages() {
        return false;
    }

    /** Does the slow work that all batches share, so that it can overlap the planning. {@link #prepare} does it otherwise. */
    default void warmUp() {}

    /** The most programs to prepare at once. */
    int batchSize();

    /** Compiles a batch into a temporary folder, which is kept until its calls are done. */
    Prepared prepare(List<Submission> batch, Scratch folder);

    /** How far a fence is checked when it is no solution and claims nothing. */
    enum SyntaxCheck {
        /** It is left alone, because most such fences are fragments. */
        NONE,
        /** It is a fragment, and is listed as skipped. */
        SKIPPED,
        /** It is parsed, and nothing in it is looked up. */
        PARSED,
        COMPILED
    }

    /** How preparing a batch ended. */
    sealed interface Prepared {}

    /** Compiled. {@code calls} makes the calls, and gives each program's results as {@link Batches#results} does. */
    record Ready(Supplier<List<List<CallResult>>> calls) implements Prepared {}

    /** At least one program has an error, listed by index in the batch. The others are prepared again without these. */
    record Rejected(Map<Integer, CallResult.Failed> errors) implements Prepared {}

    /** A failure that names no program, such as a compiler that hangs. The batch is split until it has only one. */
    record Broken(CallResult.Failed failure) implements Prepared {}
}
