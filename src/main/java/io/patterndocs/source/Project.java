package io.patterndocs.source;

import io.patterndocs.model.Settings;
import io.patterndocs.source.internal.scripts.SolutionCatalog;

/** A project's files and settings: what every stage starts from. */
public record Project(Sources sources, Settings settings) {
    public Settings.Folders folders() {
        return settings.folders();
    }

    /** The solution scripts, listed now. */
    public SolutionCatalog solutionCatalog() {
        return new SolutionCatalog(sources().files(folders().solutions()));
    }
}
