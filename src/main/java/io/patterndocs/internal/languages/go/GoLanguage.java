package io.patterndocs.internal.languages.go;

import io.patterndocs.internal.syntax.Grammar;
import io.patterndocs.runner.internal.toolchains.Language;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The descriptor of Go. */
public final class GoLanguage {
    static final Pattern READS_INPUT = Pattern.compile("\\bos\\.Stdin\\b|\\bfmt\\.Scan");

    /** One result in parentheses, perhaps with a name, and perhaps followed by an error. */
    private static final Pattern ONE_RESULT =
            Pattern.compile("\\(\\s*+(?:\\w++\\s++)?([^,]*)(?:,[\\s\\w]*\\berror)?\\)");

    public static final Language GO = new Language(
            "go",
            "Go",
            List.of("go", "golang"),
            Language.DECLARED,
            true,
            Optional.of(READS_INPUT),
            new Grammar("Go", code -> code, GoLanguage::respell, GoLanguage.class, "outline.scm"),
            GoToolchain::new);

    private GoLanguage() {}

    private static String respell(String written) {
        Matcher result = ONE_RESULT.matcher(written);
        String type = result.matches() ? result.group(1) : written;
        if (type.isEmpty() || type.equals("error")) {
            return "void";
        }
        return type.contains(",")
                ? ""
                : type.replaceFirst("^\\w+\\s*\\.\\.\\.", "[]")
                        .replaceAll("\\b(?:u?int(?:64)?|uint32)\\b", "long")
                        .replaceAll("\\bu?int\\d+\\b", "int")
                        .replaceAll("\\bfloat\\d+\\b", "double")
                        .replaceAll("\\b(?:byte|rune)\\b", "char");
    }
}
