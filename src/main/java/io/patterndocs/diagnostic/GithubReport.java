package io.patterndocs.diagnostic;

import java.util.List;

/** Findings as GitHub Actions workflow annotations. */
public final class GithubReport {
    private GithubReport() {}

    public static String format(List<Diagnostic> diagnostics) {
        return format(diagnostics, "");
    }

    /** GitHub reads a path from the repository's root, so each starts with {@code prefix}: the way to the project. */
    public static String format(List<Diagnostic> diagnostics, String prefix) {
        StringBuilder out = new StringBuilder();
        for (Diagnostic diagnostic : diagnostics) {
            Place place = diagnostic.place();
            out.append("::")
                    .append(
                            diagnostic.severity() == Severity.NOTE
                                    ? "notice"
                                    : diagnostic.severity().id())
                    .append(" file=")
                    .append(escape(prefix + place.file()).replace(":", "%3A").replace(",", "%2C"))
                    .append(place.wholeFile() ? "" : ",line=" + place.line() + ",col=" + place.column())
                    .append(",title=")
                    .append(diagnostic.code().id())
                    .append("::")
                    .append(escape(
                            diagnostic.message() + (diagnostic.hint().isEmpty() ? "" : "\n" + diagnostic.hint())))
                    .append('\n');
        }
        return out.toString();
    }

    private static String escape(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }
}
