package io.patterndocs.markdown.internal;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.model.Text;

/** A remark on a text, placed in that text and not in a file, so that it can be cached with the rendering. */
public record Finding(Code code, int line, int column, String message, String hint) {
    public Diagnostic in(Text text) {
        return code.at(text.place(line, column), message).withHint(hint);
    }
}
