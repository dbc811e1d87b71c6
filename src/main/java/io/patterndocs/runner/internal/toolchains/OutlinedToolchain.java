package io.patterndocs.runner.internal.toolchains;

import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.runner.internal.calls.Submission;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A toolchain that finds a fence's definitions with an {@link CodeOutline}, and so without its compiler. */
public abstract class OutlinedToolchain implements Toolchain {
    private final Function<String, CodeOutline> syntax;
    private final Pattern readsOutside;
    private final Map<String, CodeOutline> outlines = new ConcurrentHashMap<>();

    /** @param readsOutside finds the names with which code can read a file or its environment, in code whose strings are blanked out */
    public OutlinedToolchain(Function<String, CodeOutline> syntax, Pattern readsOutside) {
        this.syntax = syntax;
        this.readsOutside = readsOutside;
    }

    public final CodeOutline outline(String code) {
        return outlines.computeIfAbsent(code, syntax);
    }

    public final List<CodeOutline> outlines(List<String> fences) {
        return fences.stream().map(this::outline).toList();
    }

    @Override
    public final List<Signature> signatures(String code) {
        return outline(code).signatures();
    }

    @Override
    public final boolean isCacheable(Submission submission) {
        return submission.sources().stream()
                .noneMatch(
                        source -> readsOutside.matcher(outline(source).bare()).find());
    }
}
