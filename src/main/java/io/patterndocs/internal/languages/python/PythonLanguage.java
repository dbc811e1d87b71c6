package io.patterndocs.internal.languages.python;

import io.patterndocs.internal.syntax.Grammar;
import io.patterndocs.runner.internal.toolchains.Language;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** The descriptor of Python. */
public final class PythonLanguage {
    public static final Language PYTHON = new Language(
            "python",
            "Python",
            List.of("python", "py", "python3", "py3", "pycon"),
            Language.UNBOUNDED,
            false,
            Optional.empty(),
            new Grammar("Python", code -> withBodiesBelow(withoutPrompts(code)), PythonLanguage.class, "outline.scm"),
            PythonToolchain::new);

    private static final Pattern BODY_AFTER_RESULT = Pattern.compile("\\) -> ([^:#\\n]++): (?=\\w)");

    private PythonLanguage() {}

    /** The grammar reads {@code -> None: nums[0]} as one type, so such a body is moved to a line of its own. */
    private static String withBodiesBelow(String code) {
        return BODY_AFTER_RESULT.matcher(code).replaceAll(")->$1:\n\t\t");
    }

    /**
     * Turns the transcript of an interactive session into the code that was typed. Each prompt moves to the end of its
     * line as the comment {@code #>>>}, and what the session printed is blanked out.
     */
    private static String withoutPrompts(String code) {
        if (!code.contains(">>>")) {
            return code;
        }
        StringJoiner typed = new StringJoiner("\n");
        boolean inSession = false;
        boolean inString = false;
        for (String line : code.split("\n", -1)) {
            String text = line.stripLeading();
            boolean isPrompt = !inString && (text.startsWith(">>> ") || (inSession && text.startsWith("... ")));
            inSession = isPrompt || (inSession && !line.isBlank());
            inString ^= !inSession && line.split("\"\"\"|'''", -1).length % 2 == 0;
            typed.add(
                    isPrompt
                            ? text.substring(4) + " ".repeat(line.length() - text.length()) + "#>>>"
                            : inSession ? " ".repeat(line.length()) : line);
        }
        return typed.toString();
    }
}
