package io.patterndocs.markdown;

import java.util.Map;

/**
 * What follows an opening fence: {@code python run title="a b"}, or the attribute list {@code {.python #id}}.
 *
 * @param language in lower case, or empty
 * @param words by name, in order; a bare word has an empty value
 */
public record FenceInfo(String language, Map<String, String> words) {
    public static FenceInfo parse(String info) {
        throw new UnsupportedOperationException();
    }
}
