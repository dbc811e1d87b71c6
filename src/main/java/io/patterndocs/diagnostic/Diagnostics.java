package io.patterndocs.diagnostic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Gathers one run's findings, from any thread, so that the run can go on and report them all. */
public final class Diagnostics {
    private final List<Diagnostic> found = new ArrayList<>();

    public synchronized void add(Diagnostic diagnostic) {
        found.add(diagnostic);
    }

    public synchronized void addAll(Collection<Diagnostic> diagnostics) {
        found.addAll(diagnostics);
    }

    public synchronized boolean hasErrors() {
        return found.stream().anyMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
    }

    /** Each finding once, in the order of their places. */
    public synchronized List<Diagnostic> sorted() {
        List<Diagnostic> ordered = new ArrayList<>(found);
        ordered.sort(Diagnostics::compare);
        List<Diagnostic> distinct = new ArrayList<>();
        for (Diagnostic diagnostic : ordered) {
            if (distinct.isEmpty() || compare(distinct.get(distinct.size() - 1), diagnostic) != 0) {
                distinct.add(diagnostic);
            }
        }
        return distinct;
    }

    private static int compare(Diagnostic a, Diagnostic b) {
        int order = a.place().compareTo(b.place());
        if (order == 0) {
            order = a.code().compareTo(b.code());
        }
        return order != 0 ? order : a.message().compareTo(b.message());
    }
}
