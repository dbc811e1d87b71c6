package io.patterndocs.site.theme;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.model.Ref;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds misspelt keys under {@code [strings]}. Other unknown keys pass, since a project's scripts may read them. */
final class StringKeys {
    /** Keys with these prefixes end in a word of the author's choice. */
    private static final Pattern OPEN = Pattern.compile("(?:js\\.)?(?:difficulty|language|note)_.*");

    private StringKeys() {}

    static List<Diagnostic> misspelt(List<Ref> keys, ThemeFiles files) {
        if (keys.isEmpty()) {
            return List.of();
        }
        Set<String> known = new Strings("en", files, Map.of()).keys();
        List<Diagnostic> found = new ArrayList<>();
        for (Ref key : keys) {
            String name = key.id();
            if (!known.contains(name.replaceFirst("_one$", ""))
                    && !OPEN.matcher(name).matches()) {
                Diagnostic unread = Code.UNKNOWN_SETTING
                        .at(key.place(), "the theme has no string \"" + name + "\"")
                        .suggesting(name, known);
                if (!unread.hint().isEmpty() && !isInOwnTemplate(name, files)) {
                    found.add(unread);
                }
            }
        }
        return found;
    }

    private static boolean isInOwnTemplate(String key, ThemeFiles files) {
        Pattern word = Pattern.compile("\\b" + Pattern.quote(key.replaceFirst("_one$", "")) + "\\b");
        return files.own().stream()
                .filter(Theme::isTemplate)
                .flatMap(name -> files.ownText(name).stream())
                .anyMatch(text -> word.matcher(text).find());
    }
}
