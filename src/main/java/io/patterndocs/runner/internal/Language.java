package io.patterndocs.runner.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A language whose fences can be checked. */
public enum Language {
    PYTHON("Python", "python", "py", "python3", "py3", "pycon"),
    JAVA("Java", "java"),
    CPP("C++", "cpp", "c++"),
    JAVASCRIPT("JavaScript", "javascript", "js"),
    TYPESCRIPT("TypeScript", "typescript", "ts");

    private final String title;
    private final String tags;

    Language(String title, String... tags) {
        this.title = title;
        this.tags = String.join(" ", tags);
    }

    /** The language of a fence's tag, which must be in lower case. */
    public static Optional<Language> of(String tag) {
        return Arrays.stream(values())
                .filter(language -> List.of(language.tags.split(" ", -1)).contains(tag))
                .findFirst();
    }

    /** The name in JSON reports and settings. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The name in messages. */
    public String title() {
        return title;
    }
}
