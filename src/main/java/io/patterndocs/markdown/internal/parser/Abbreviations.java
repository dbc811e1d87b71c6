package io.patterndocs.markdown.internal.parser;

import io.patterndocs.markdown.internal.syntax.Limits;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The terms that lines such as {@code *[BFS]: breadth-first search} define. MkDocs sites append a file of them to every page. */
public final class Abbreviations {
    private static final Pattern DEFINITION = Pattern.compile("\\*\\[([^\\]\\n]{1,100}+)] ?:(.*+)\\n?");

    private final Map<String, String> meanings = new HashMap<>();
    private @Nullable Pattern terms;

    /** Records the definition that starts at an index and returns its end, or the index if there is none. */
    int read(String text, int at) {
        Matcher definition = DEFINITION.matcher(text).region(at, text.length());
        if (!definition.lookingAt() || definition.group(1).isBlank()) {
            return at;
        }
        meanings.put(definition.group(1).strip(), definition.group(2).strip());
        return definition.end();
    }

    /** The terms that stand as whole words in a text. Of two that start together, the longer counts. */
    public List<MatchResult> find(String text, Limits limits) {
        if (meanings.isEmpty()) {
            return List.of();
        }
        if (terms == null) {
            terms = Pattern.compile(meanings.keySet().stream()
                    .sorted(Comparator.comparingInt(term -> -term.length()))
                    .map(Pattern::quote)
                    .collect(Collectors.joining("|", "(?<!\\w)(?:", ")(?!\\w)")));
        }
        limits.spend(
                (int) Math.min(Integer.MAX_VALUE, (long) text.length() * meanings.size() / 256),
                "the page has too many abbreviations");
        return terms.matcher(text).results().toList();
    }

    public String meaning(String term) {
        return meanings.getOrDefault(term, "");
    }
}
