package io.patterndocs.model.internal;

import io.patterndocs.diagnostic.Place;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The settings of mkdocs.yml that site.toml has no key for.
 *
 * @param present whether the project has an mkdocs.yml, so that its pages were written for MkDocs
 * @param docsDir where {@code docs_dir} is set, if that setting chose the docs folder
 * @param drafts gitignore patterns for files that only the preview shows
 * @param showsDrafts whether this build is the preview
 * @param notInNav gitignore patterns for pages that are meant to be absent from the navigation
 * @param editTemplate the address that edits a page, with MkDocs's {@code {path}} fields; empty if site.toml decides
 * @param extensions the options of each supported Markdown extension that is listed, such as {@code toc}
 * @param plugins the options of each supported plugin that is listed and enabled, such as {@code include-markdown}
 */
public record MkDocs(
        boolean present,
        Optional<Place> docsDir,
        List<String> drafts,
        boolean showsDrafts,
        List<String> notInNav,
        String editTemplate,
        List<Redirect> redirects,
        Map<String, ExtensionOptions> extensions,
        Map<String, ExtensionOptions> plugins) {

    /** The settings of a project that has no mkdocs.yml. */
    public static final MkDocs NONE =
            new MkDocs(false, Optional.empty(), List.of(), false, List.of(), "", List.of(), Map.of(), Map.of());

    /**
     * An entry of {@code redirect_maps}.
     *
     * @param from the path that a page used to have, from the docs folder
     * @param to a page's path from the docs folder with an optional anchor, or a web address
     */
    public record Redirect(String from, String to, Place place) {}

    /** The name of the files that hold the navigation as a Markdown list, if literate-nav is enabled. */
    public Optional<String> navFile() {
        return Optional.ofNullable(plugins.get("literate-nav")).map(options -> options.text("nav_file", "SUMMARY.md"));
    }

    public boolean isNavFile(String path) {
        return navFile()
                .filter(name -> path.equals(name) || path.endsWith("/" + name))
                .isPresent();
    }

    /** An extension's options, which are all unset if it is not listed. */
    public ExtensionOptions extension(String name) {
        return extensions.getOrDefault(name, ExtensionOptions.NONE);
    }

    /** A plugin's options, which are all unset if it is not listed. */
    public ExtensionOptions plugin(String name) {
        return plugins.getOrDefault(name, ExtensionOptions.NONE);
    }
}
