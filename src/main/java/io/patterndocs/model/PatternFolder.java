package io.patterndocs.model;

import java.util.List;

/**
 * A pattern's sources, each list in the order of composing.
 *
 * @param folder its path from the root
 * @param headers never empty
 * @param output the guide's path from the root
 */
public record PatternFolder(
        String name, String folder, List<Text> headers, List<Text> problems, List<Text> footers, String output) {}
