package io.patterndocs.source.internal.settings;

import io.patterndocs.model.internal.Vault;

/**
 * Defaults that are detected from the project's files, for settings that site.toml leaves out.
 *
 * @param language the language that the pages are written in
 */
public record Detected(boolean plainFolder, Vault vault, String language) {

    public Detected withLanguage(String found) {
        return new Detected(plainFolder, vault, found);
    }
}
