package io.patterndocs.source;

import io.patterndocs.model.internal.Vault;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Finds the Obsidian vault that a project lies in. */
final class Vaults {
    private static final String MARK = ".obsidian";
    private static final String SETTINGS = MARK + "/app.json";
    private static final Pattern STRICT = Pattern.compile("\"strictLineBreaks\"\\s*+:\\s*+true");

    private Vaults() {}

    /** The nearest folder at or above the root that has {@code .obsidian/}. */
    static Vault find(Sources sources) {
        if (sources.isFolder(MARK)) {
            return read(sources, "");
        }
        for (Path folder = sources.root().getParent(); folder != null; folder = folder.getParent()) {
            if (folder.resolve(MARK).toFile().isDirectory()) {
                return read(
                        new Sources(folder),
                        Names.join("", folder.relativize(sources.root()).toString()));
            }
        }
        return Vault.NONE;
    }

    private static Vault read(Sources vault, String rootInVault) {
        return new Vault(
                true, !STRICT.matcher(vault.excerptable(SETTINGS).orElse("")).find(), rootInVault);
    }
}
