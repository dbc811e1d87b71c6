package io.patterndocs.scaffold;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A name in snake case, and the other names made from it. */
public record Slug(String snake) {
    private static final Set<String> NUMERALS = Set.of("ii", "iii", "iv", "vi", "dp", "bfs", "dfs", "bst", "lru");

    /** Empty unless the text is ASCII letters and digits joined by {@code _} or {@code -}, which needs no escaping. */
    public static Optional<Slug> parse(String text) {
        return text.length() <= 100 && text.matches("[A-Za-z0-9]+([_-][A-Za-z0-9]+)*")
                ? Optional.of(new Slug(text.toLowerCase(Locale.ROOT).replace('-', '_')))
                : Optional.empty();
    }

    String kebab() {
        return snake.replace('_', '-');
    }

    String title() {
        return Arrays.stream(snake.split("_", -1))
                .map(word -> NUMERALS.contains(word)
                        ? word.toUpperCase(Locale.ROOT)
                        : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining(" "));
    }

    String pascal() {
        return title().replace(" ", "");
    }
}
