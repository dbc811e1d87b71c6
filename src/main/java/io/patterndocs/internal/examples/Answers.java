package io.patterndocs.internal.examples;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Which results a problem accepts besides the one that an example shows. */
public enum Answers {
    EXACT,
    ANY_ORDER,
    /** The items may come in any order, and the order inside each item counts. */
    ANY_OUTER_ORDER,
    SEVERAL;

    /** The name in front matter and problem files, such as {@code any-order}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static List<String> ids() {
        return Arrays.stream(values()).map(Answers::id).toList();
    }

    public static Optional<Answers> named(String id) {
        return Arrays.stream(values()).filter(it -> it.id().equals(id)).findFirst();
    }
}
