package io.patterndocs.runner.internal.toolchains;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A language whose fences can be checked. */
public enum Language {
    PYTHON("Python", false, "python py python3 py3 pycon", ""),
    JAVA("Java", true, "java", ""),
    CPP("C++", true, "cpp c++", "cc cxx hpp h"),
    JAVASCRIPT("JavaScript", false, "javascript js", "cjs mjs"),
    TYPESCRIPT("TypeScript", false, "typescript ts", "cts mts");

    private final String title;
    private final boolean compiled;
    private final String tags;
    private final String otherExtensions;

    /** @param otherExtensions those of its files that are not also among its tags */
    Language(String title, boolean compiled, String tags, String otherExtensions) {
        this.title = title;
        this.compiled = compiled;
        this.tags = tags;
        this.otherExtensions = otherExtensions;
    }

    /** The language of a fence's tag, which must be in lower case. */
    public static Optional<Language> of(String tag) {
        return Arrays.stream(values())
                .filter(language -> language.tags().contains(tag))
                .findFirst();
    }

    /** The language of a file's extension, which must be in lower case. */
    public static Optional<Language> ofExtension(String extension) {
        return of(extension)
                .or(() -> Arrays.stream(values())
                        .filter(language -> !extension.isEmpty()
                                && List.of(language.otherExtensions.split(" ", -1))
                                        .contains(extension))
                        .findFirst());
    }

    /** The words that name it after a fence's opening marks. */
    public List<String> tags() {
        return List.of(tags.split(" ", -1));
    }

    /** Whether a compiler checks its names and its declared types before it runs. */
    public boolean isCompiled() {
        return compiled;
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
