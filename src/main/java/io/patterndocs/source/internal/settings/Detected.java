package io.patterndocs.source.internal.settings;

import io.patterndocs.model.internal.Vault;

/**
 * What the project's files show of the settings that site.toml may leave out.
 *
 * @param language that of the pages
 */
public record Detected(boolean plainFolder, Vault vault, String language) {

    public Detected withLanguage(String found) {
        return new Detected(plainFolder, vault, found);
    }
}
