package io.patterndocs.markdown.internal.syntax;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** A fence's info string, split as {@code FenceInfo} describes. That record is its public form. */
public record InfoString(String language, Map<String, String> words) {
    public static InfoString parse(String info) {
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
        return new InfoString(language.toLowerCase(Locale.ROOT), Collections.unmodifiableMap(words));
    }

    public boolean isJudge() {
        return "".equals(words.get("judge"));
    }
}
