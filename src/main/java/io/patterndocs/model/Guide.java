package io.patterndocs.model;

import java.util.List;

/**
 * What is known of a composed page besides its text.
 *
 * @param pattern the folder's name
 * @param kernel the kernel's id; the ontology may not know it
 * @param header the header snippet's path from the root
 * @param parts its snippets in order, header and footers included
 */
public record Guide(String pattern, String kernel, String header, List<Part> parts) {

    /**
     * One snippet's stretch of the guide.
     *
     * @param file its path from the root
     * @param problem the id that its file's name starts with, or empty; that problem may have no file
     * @param line where it starts in the guide's text
     */
    public record Part(String file, String problem, int line) {}
}
