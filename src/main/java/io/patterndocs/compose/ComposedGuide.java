package io.patterndocs.compose;

import io.patterndocs.model.Guide;
import io.patterndocs.model.Page;

/**
 * A guide and the file that it belongs in.
 *
 * @param file from the root
 */
public record ComposedGuide(String file, Page page) {
    public Guide guide() {
        return page.guide().orElseThrow();
    }
}
