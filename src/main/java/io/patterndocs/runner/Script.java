package io.patterndocs.runner;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Problem;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.PythonSymbols;

/**
 * A solution's file.
 *
 * @param path from the root
 * @param generator its generator's path from the root, which may name no file
 */
public record Script(String stem, String path, String generator) {
    public String id() {
        return Problem.idOf(stem);
    }

    /** The finding that it has nothing to be tested on. */
    public Diagnostic noCases(Project project) {
        return Code.NO_CASES
                .at(Place.of(path), "this solution has no cases")
                .withHint("add " + Names.join(project.folders().tests(), stem) + "_1.in and .out");
    }

    /** The problem as its docstring states it. */
    public Statement statement(Project project) {
        return new PythonSymbols(project.sources().text(path)).statement(path);
    }
}
