package io.patterndocs.runner.internal.toolchains;

import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.Outliner;
import io.patterndocs.runner.internal.calls.Submission;
import java.util.regex.Pattern;

/** What the toolchains share: the outlines of their sources, and the rule for what may be cached. */
public abstract class OutlinedToolchain implements Toolchain {
    private final Outliner outliner;
    private final Pattern readsOutside;

    /** @param readsOutside finds the names with which code can read a file or its environment, in its bare text */
    protected OutlinedToolchain(Workbench bench, Pattern readsOutside) {
        this.outliner = bench.outliner();
        this.readsOutside = readsOutside;
    }

    protected final CodeOutline outline(String code) {
        return outliner.outline(code);
    }

    @Override
    public boolean isCacheable(Submission submission) {
        return submission.setup().script().isEmpty()
                && submission.sources().stream()
                        .noneMatch(source ->
                                readsOutside.matcher(outline(source).bare()).find());
    }
}
