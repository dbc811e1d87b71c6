package io.patterndocs.model;

import java.util.Optional;

/**
 * A Markdown page of the site, authored or composed. A relative link in it is resolved from the folder of the file
 * that its line came from if its target is there, else from the page's own folder; that one rule serves snippets and
 * included files.
 *
 * @param path from the docs folder, such as {@code patterns/heap/templates.md}
 * @param text its body, without front matter
 * @param guide present if it was composed from a pattern's snippets
 */
public record Page(String path, FrontMatter front, Text text, Optional<Guide> guide) {}
