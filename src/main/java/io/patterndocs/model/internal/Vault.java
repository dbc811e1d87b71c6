package io.patterndocs.model.internal;

/**
 * Whether the pages are an Obsidian vault, and how Obsidian shows them.
 *
 * @param lineBreaks whether a single line end is a line break
 * @param rootInVault the path from the vault's folder to the project's root, which is empty if they are the same
 */
public record Vault(boolean present, boolean lineBreaks, String rootInVault) {
    public static final Vault NONE = new Vault(false, false, "");

    /** A vault with Obsidian's default settings. */
    public static final Vault DEFAULT = new Vault(true, true, "");
}
