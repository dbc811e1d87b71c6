package io.patterndocs.source;

import io.patterndocs.model.internal.Vault;

/**
 * What the project's files show of the settings that site.toml may leave out.
 *
 * @param language that of the pages
 */
record Detected(boolean plainFolder, Vault vault, String language) {
    static Detected of(Sources sources) {
        return new Detected(PlainFolder.matches(sources), Vaults.find(sources), PageLanguage.DEFAULT);
    }

    Detected withLanguage(String found) {
        return new Detected(plainFolder, vault, found);
    }
}
