package io.patterndocs.markdown;

import io.patterndocs.markdown.internal.syntax.InfoString;
import java.util.Map;

/**
 * What follows an opening fence: {@code python run title="a b"}, or the attribute list {@code {.python #id}}.
 *
 * @param language in lower case, or empty; without a suffix, as in {@code ts:line-numbers} or <code>js{1,3}</code>
 * @param words by name, in order; a bare word has an empty value. {@code #x} is the word {@code id}, and every
 *     {@code .x} but the language is in the word {@code class}
 */
public record FenceInfo(String language, Map<String, String> words) {
    public static FenceInfo parse(String info) {
        InfoString parsed = InfoString.parse(info);
        return new FenceInfo(parsed.language(), parsed.words());
    }

    /** Whether the fence checks the answers of other fences, and so is not published. */
    public boolean isJudge() {
        return new InfoString(language, words).isJudge();
    }
}
