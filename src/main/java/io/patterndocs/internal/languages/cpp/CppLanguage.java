package io.patterndocs.internal.languages.cpp;

import io.patterndocs.internal.syntax.Grammar;
import io.patterndocs.runner.internal.toolchains.Language;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The descriptor of C++. */
public final class CppLanguage {
    public static final Language CPP = new Language(
            "cpp",
            "C++",
            List.of("cpp", "c++", "cc", "cxx", "hpp"),
            Language.DECLARED,
            true,
            Optional.of(Pattern.compile("\\bcin\\s*(?:>>|\\)|,|\\.get)|scanf\\(|getchar\\(|\\bstdin\\b")),
            new Grammar("Cpp", code -> code, CppLanguage.class, "outline.scm"),
            CppToolchain::new);

    private CppLanguage() {}
}
