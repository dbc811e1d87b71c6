package io.patterndocs.markdown;

import io.patterndocs.markdown.internal.syntax.AttributeItem;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/**
 * What follows an opening fence: {@code python run title="a b"}, or the attribute list {@code {.python #id}}.
 *
 * @param language in lower case, or empty; without a suffix, as in {@code ts:line-numbers} or <code>js{1,3}</code>
 * @param words by name, in order; a bare word has an empty value. {@code #x} is the word {@code id}, and every
 *     {@code .x} but the language is in the word {@code class}
 */
public record FenceInfo(String language, Map<String, String> words) {
    public static FenceInfo parse(String info) {
        String language = "";
        Map<String, String> words = new LinkedHashMap<>();
        StringJoiner classes = new StringJoiner(" ");
        boolean first = true;
        for (AttributeItem word : AttributeItem.split(info)) {
            String name = word.name();
            if (first && name.indexOf(':') > 0) {
                language = name.substring(0, name.indexOf(':'));
            } else if (word.hasValue()) {
                if (name.equals("class")) {
                    classes.add(word.value());
                } else {
                    words.put(name, word.value());
                }
            } else if (name.length() > 1 && name.charAt(0) == '#') {
                words.put("id", name.substring(1));
            } else if (name.length() > 1 && name.charAt(0) == '.') {
                if (language.isEmpty()) {
                    language = name.substring(1);
                } else {
                    classes.add(name.substring(1));
                }
            } else if (first) {
                language = name;
            } else if (!name.chars().allMatch(c -> c == '-' || Character.isDigit(c))) {
                words.put(name, "");
            }
            first = false;
        }
        if (classes.length() > 0) {
            words.put("class", classes.toString());
        }
        return new FenceInfo(language.toLowerCase(Locale.ROOT), Collections.unmodifiableMap(words));
    }

    /** Whether the fence checks the answers of other fences, and so is not published. */
    public boolean isJudge() {
        return "".equals(words.get("judge"));
    }
}
