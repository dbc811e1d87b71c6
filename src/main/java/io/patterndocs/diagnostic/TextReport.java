package io.patterndocs.diagnostic;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;

/** Formats findings for a terminal, each with its source line. Many warnings of one code are summarised. */
public final class TextReport {
    public static final String CHECK_ALL = "site check --all";

    /** Up to this many warnings and notes are all shown in full, whatever the detail. */
    private static final int FEW = 12;

    private final Function<String, Optional<String>> source;
    private final boolean colour;
    private final String listing;
    private final Map<String, List<String>> lines = new HashMap<>();

    /** How much to show of each code when there are many warnings. Errors are always shown in full. */
    public enum Detail {
        SUMMARY(1),
        GROUPED(5),
        ALL(Integer.MAX_VALUE);

        private final int shown;

        Detail(int shown) {
            this.shown = shown;
        }
    }

    /** @param source gives a file's text by its path from the root, if it can be read */
    public TextReport(Function<String, Optional<String>> source, boolean colour) {
        this(source, colour, CHECK_ALL);
    }

    /** @param listing the command that lists the findings which are left out */
    public TextReport(Function<String, Optional<String>> source, boolean colour, String listing) {
        this.listing = listing;
        this.source = source;
        this.colour = colour;
    }

    /** Formats the findings with errors last, so that they stay on the screen. */
    public String format(List<Diagnostic> diagnostics, Detail detail) {
        Map<Code, List<Diagnostic>> lesser = new EnumMap<>(Code.class);
        StringBuilder errors = new StringBuilder();
        int count = 0;
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.severity() == Severity.ERROR) {
                errors.append(full(diagnostic, ""));
            } else {
                lesser.computeIfAbsent(diagnostic.code(), code -> new ArrayList<>())
                        .add(diagnostic);
                count++;
            }
        }
        StringBuilder out = new StringBuilder();
        for (List<Diagnostic> sameCode : lesser.values()) {
            if (count <= FEW || detail == Detail.ALL) {
                sameCode.forEach(diagnostic -> out.append(full(diagnostic, "")));
            } else {
                out.append(grouped(sameCode, detail.shown));
            }
        }
        return out.append(errors).toString();
    }

    /** Returns text such as "2 errors, 1 warning", or an empty string if there are neither. */
    public static String tally(List<Diagnostic> diagnostics) {
        StringJoiner tally = new StringJoiner(", ");
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
            long count = diagnostics.stream()
                    .filter(diagnostic -> diagnostic.severity() == severity)
                    .count();
            if (count > 0) {
                tally.add(count(count, severity.id()));
            }
        }
        return tally.toString();
    }

    /** Returns text such as "1 page" or "2 pages". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Summarises one code: its most frequent message in full, the next few on a line each, and a count of the rest. */
    private String grouped(List<Diagnostic> sameCode, int shown) {
        Map<String, List<Diagnostic>> byMessage = new LinkedHashMap<>();
        for (Diagnostic diagnostic : sameCode) {
            byMessage
                    .computeIfAbsent(diagnostic.message(), message -> new ArrayList<>())
                    .add(diagnostic);
        }
        List<List<Diagnostic>> groups = new ArrayList<>(byMessage.values());
        groups.sort((a, b) -> b.size() - a.size());
        StringBuilder out = new StringBuilder();
        int left = sameCode.size();
        for (List<Diagnostic> group : groups.subList(0, Math.min(shown, groups.size()))) {
            String repeats = group.size() > 1 ? " (and in " + count(group.size() - 1L, "more place") + ")" : "";
            out.append(out.isEmpty() ? full(group.get(0), repeats) : headline(group.get(0), repeats));
            left -= group.size();
        }
        if (left > 0) {
            out.append(paint(
                            "2",
                            "  … and " + left + " more ["
                                    + sameCode.get(0).code().id() + "]; `" + listing + "` lists every one"))
                    .append('\n');
        }
        return out.toString();
    }

    private String full(Diagnostic diagnostic, String repeats) {
        Place place = diagnostic.place();
        List<String> file = lines.computeIfAbsent(
                place.file(),
                path -> source.apply(path).map(text -> text.lines().toList()).orElse(List.of()));
        String line = !place.wholeFile() && place.line() >= 1 && place.line() <= file.size()
                ? file.get(place.line() - 1)
                : "";
        String hint = diagnostic.hint().isEmpty()
                ? ""
                : "  " + paint("36", "hint:") + " "
                        + Excerpt.printable(diagnostic.hint()).replace("\n", "\n        ") + "\n";
        return headline(diagnostic, repeats) + (line.isBlank() ? "" : Excerpt.of(line, place.column())) + hint;
    }

    /** One line; the further lines of a long message follow it, indented. */
    private String headline(Diagnostic diagnostic, String repeats) {
        String style = switch (diagnostic.severity()) {
            case ERROR -> "1;31";
            case WARNING -> "1;33";
            case NOTE -> "1;36";
        };
        String[] message = Excerpt.printable(diagnostic.message()).split("\n", 2);
        return paint("1", Excerpt.printable(diagnostic.place().toString()) + ":") + " "
                + paint(style, diagnostic.severity().id() + ":") + " " + message[0] + repeats + " ["
                + diagnostic.code().id() + "]\n" + (message.length > 1 ? message[1].indent(2) : "");
    }

    private String paint(String style, String text) {
        return colour ? "\033[" + style + "m" + text + "\033[0m" : text;
    }
}
