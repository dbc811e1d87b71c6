package io.patterndocs.model.internal;

/**
 * What a command changes in a project's settings.
 *
 * @param url where the site is published, or empty to keep the setting
 * @param showsDrafts whether drafts are pages of the site
 */
public record Overrides(String url, boolean showsDrafts) {
    public static final Overrides NONE = new Overrides("", false);
    public static final Overrides PREVIEW = new Overrides("", true);
}
