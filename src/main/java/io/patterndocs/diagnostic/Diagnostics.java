package io.patterndocs.diagnostic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Gathers one run's findings, from any thread, so that the run can go on and report them all. */
public final class Diagnostics {
    private final List<Diagnostic> found = new ArrayList<>();
    private Map<Code, Optional<Severity>> levels = Map.of();

    public synchronized void add(Diagnostic diagnostic) {
        found.add(diagnostic);
    }

    public synchronized void addAll(Collection<Diagnostic> diagnostics) {
        found.addAll(diagnostics);
    }

    /** Runs the work and returns its result. If it throws a {@link Fault}, records that and returns empty. */
    public <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Fault fault) {
            add(fault.diagnostic());
            return Optional.empty();
        }
    }

    /** Overrides the severity of some codes, for earlier findings too. An empty severity drops the code. */
    public synchronized void setLevels(Map<Code, Optional<Severity>> newLevels) {
        levels = newLevels;
    }

    /** Throws a {@link Fault} if any error has been recorded. */
    public void stopAtError() {
        if (!hasErrors()) {
            return;
        }
        for (Diagnostic diagnostic : sorted()) {
            if (diagnostic.severity() == Severity.ERROR) {
                throw new Fault(diagnostic);
            }
        }
    }

    public boolean hasErrors() {
        return fail(false);
    }

    /** Whether the findings fail a command. */
    public synchronized boolean fail(boolean strict) {
        for (Diagnostic diagnostic : found) {
            Severity severity = level(diagnostic).orElse(Severity.NOTE);
            if (severity == Severity.ERROR || (strict && severity == Severity.WARNING)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the findings without duplicates, sorted by place. */
    public synchronized List<Diagnostic> sorted() {
        SortedSet<Diagnostic> distinct = new TreeSet<>(Diagnostics::compare);
        for (Diagnostic diagnostic : found) {
            level(diagnostic).ifPresent(severity -> distinct.add(diagnostic.withSeverity(severity)));
        }
        return List.copyOf(distinct);
    }

    private Optional<Severity> level(Diagnostic diagnostic) {
        // If unproved-sample is set to be an error, sample-differs is one too, since such a sample is not proved
        // either.
        if (diagnostic.code() == Code.SAMPLE_DIFFERS
                && Optional.of(Severity.ERROR).equals(levels.get(Code.UNPROVED_SAMPLE))) {
            return Optional.of(Severity.ERROR);
        }
        return levels.getOrDefault(diagnostic.code(), Optional.of(diagnostic.severity()));
    }

    private static int compare(Diagnostic a, Diagnostic b) {
        int order = a.place().compareTo(b.place());
        if (order == 0) {
            order = a.code().compareTo(b.code());
        }
        return order != 0 ? order : a.message().compareTo(b.message());
    }
}
