package io.patterndocs.internal.languages.rust;

import io.patterndocs.internal.syntax.Grammar;
import io.patterndocs.runner.internal.toolchains.Language;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The descriptor of Rust. */
public final class RustLanguage {
    static final Pattern READS_INPUT = Pattern.compile("\\bstdin\\(\\)");

    public static final Language RUST = new Language(
            "rust",
            "Rust",
            List.of("rust", "rs"),
            Language.DECLARED,
            true,
            Optional.of(READS_INPUT),
            new Grammar("Rust", code -> code, RustLanguage::respell, RustLanguage.class, "outline.scm"),
            RustToolchain::new);

    private RustLanguage() {}

    private static String respell(String type) {
        if (type.isEmpty() || type.equals("()")) {
            return "void";
        }
        return type.matches("(?s).*(?:[(,]|\\bSelf\\b).*")
                ? ""
                : type.replaceAll("'\\w+|;[^]]*|\\b(?:mut|Option|Box|Rc|RefCell)\\b", "")
                        .replaceAll("\\bVec(?:Deque)?\\b", "List")
                        .replaceAll("\\b(?:[iu](?:64|128|size)|u32)\\b", "long")
                        .replaceAll("\\b[iu]\\d+\\b", "int")
                        .replaceAll("\\bf(?:32|64)\\b", "double");
    }
}
