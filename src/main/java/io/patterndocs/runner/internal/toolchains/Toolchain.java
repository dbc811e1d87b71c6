package io.patterndocs.runner.internal.toolchains;

import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Submission;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** What one language must provide. Cases, comparison, limits, caching and reports are shared. */
public interface Toolchain {
    /**
     * Text that changes whenever the installed compiler or interpreter does. It is part of every cache key.
     *
     * @throws io.patterndocs.diagnostic.Fault with the code {@code missing-runtime} if it is not installed
     */
    String version();

    /** The functions, methods and constructors that a fence defines, in order; none if it is a fragment. */
    List<Signature> signatures(String code);

    /**
     * The sources of a program: what it needs of the earlier fences, and then the fence itself. The result has one
     * source for each fence, in which lines keep their numbers. A fence that is not needed is an empty string.
     *
     * @param fences the earlier fences of the file in this language, and last the one to run
     * @param line the line of the definition to call, for a fence that defines its name twice; 0 for a whole program
     */
    List<String> sources(List<String> fences, int line);

    /** The same for a fence that is run, where {@code cells} are the indexes of the earlier fences that are run too. */
    default List<String> programSources(List<String> fences, Set<Integer> cells) {
        return sources(fences, 0);
    }

    default Shape shape(String code) {
        return Shape.PROGRAM;
    }

    /** Whether the results depend on the program's text alone. One that may read a file is run every time. */
    boolean isCacheable(Submission submission);

    /** Whether a program could affect the others in a batch, and so must be prepared by itself. */
    default boolean needsOwnBatch(Submission submission) {
        return submission.isMain();
    }

    /** The source of a function {@code twice(n)}. It is called before a failure is blamed on a fence, unless empty. */
    default String selfTest() {
        return "";
    }

    /** The most programs to prepare at once. */
    int batchSize();

    /** Compiles a batch into a temporary folder, which is kept until its calls are done. */
    Prepared prepare(List<Submission> batch, Scratch folder);

    /** What a fence amounts to by itself. */
    enum Shape {
        /** It cannot be compiled as it stands. */
        FRAGMENT,
        /** It defines things, and does nothing. */
        DEFINITIONS,
        PROGRAM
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
