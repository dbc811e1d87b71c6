package io.patterndocs.internal.languages.java;

import io.patterndocs.internal.syntax.Grammar;
import io.patterndocs.runner.internal.toolchains.Language;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The descriptor of Java. */
public final class JavaLanguage {
    public static final Language JAVA = new Language(
            "java",
            "Java",
            List.of("java"),
            Language.DECLARED,
            true,
            Optional.of(Pattern.compile("System\\.in\\b|IO\\.readln")),
            new Grammar("Java", code -> code, JavaLanguage.class, "outline.scm"),
            JavaToolchain::new);

    private JavaLanguage() {}
}
