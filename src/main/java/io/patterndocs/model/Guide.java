package io.patterndocs.model;

import java.util.List;

/**
 * The metadata of a guide, which is the page composed from one pattern's snippets.
 *
 * @param pattern the folder's name
 * @param kernel the kernel's id; the ontology may not know it
 * @param header the header snippet's path from the root
 * @param parts its snippets in order, header and footers included
 */
public record Guide(String pattern, String kernel, String header, List<Part> parts) {

    /**
     * The part of the guide that came from one snippet.
     *
     * @param file its path from the root
     * @param problem the id that its file's name starts with, or empty; that problem may have no file
     * @param line where it starts in the guide's text
     */
    public record Part(String file, String problem, int line) {}
}
