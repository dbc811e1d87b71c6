package io.patterndocs.source;

import io.patterndocs.model.Settings;

/** A project's files and settings: what every stage starts from. */
public record Project(Sources sources, Settings settings) {
    public Settings.Folders folders() {
        return settings.folders();
    }
}
