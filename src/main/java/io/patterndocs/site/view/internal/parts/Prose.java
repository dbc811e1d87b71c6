package io.patterndocs.site.view.internal.parts;

import io.patterndocs.model.Note;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.source.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A paragraph or a list of plain text from metadata. Either {@code text} or {@code items} is empty. */
public record Prose(String text, List<String> items) {
    private static final int DESCRIPTION_LENGTH = 160;

    /** A line this long that stops in mid-sentence was broken only to fit its file. */
    private static final int WRAPPED_LINE = 50;

    private static final Pattern ENDS_MID_SENTENCE =
            Pattern.compile("(?:,| (?:an?|the|of|to|in|is|are|and|or|if|with|from|for|by|that|where|than))$");

    /** A titled remark; {@code key} is its TOML key. */
    public record Remark(String key, String title, List<Prose> body) {}

    public static List<Remark> remarks(List<Note> notes) {
        return notes.stream()
                .map(note -> new Remark(
                        note.key(),
                        Titles.words(note.key()),
                        note.items().isEmpty() ? of(note.text()) : List.of(new Prose("", note.items()))))
                .toList();
    }

    /** Blank lines separate paragraphs, and lines that open with a dash or a star are items. */
    public static List<Prose> of(String text) {
        List<Prose> blocks = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        boolean list = false;
        String previous = "";
        for (String line : text.strip().split("\n", -1)) {
            boolean item = line.startsWith("- ") || line.startsWith("* ");
            boolean continues = list && !line.isBlank() && line.startsWith(" ");
            if (line.isBlank() || (item != list && !continues)) {
                flush(lines, list, blocks);
                list = item;
            }
            boolean wrapped = !item && !lines.isEmpty() && isWrapped(previous, line);
            if (wrapped || continues) {
                int last = lines.size() - 1;
                lines.set(last, lines.get(last) + (wrapped ? " " : "\n") + line.strip());
            } else if (!line.isBlank()) {
                lines.add(item ? line.substring(2).strip() : line.stripTrailing());
            }
            previous = line.stripTrailing();
        }
        flush(lines, list, blocks);
        return blocks;
    }

    private static boolean isWrapped(String line, String next) {
        return line.length() >= WRAPPED_LINE
                && ".:!?".indexOf(line.charAt(line.length() - 1)) < 0
                && (Character.isLowerCase(next.strip().charAt(0))
                        || ENDS_MID_SENTENCE.matcher(line).find());
    }

    private static void flush(List<String> lines, boolean list, List<Prose> blocks) {
        if (!lines.isEmpty()) {
            blocks.add(list ? new Prose("", List.copyOf(lines)) : new Prose(String.join("\n", lines), List.of()));
            lines.clear();
        }
    }

    /** Shortens text to one line, cutting between words. */
    public static String brief(String text) {
        String line = Names.oneLine(text.substring(0, Math.min(text.length(), 2 * DESCRIPTION_LENGTH)));
        if (line.length() <= DESCRIPTION_LENGTH) {
            return line;
        }
        int end = line.lastIndexOf(' ', DESCRIPTION_LENGTH);
        if (end < DESCRIPTION_LENGTH / 2) {
            end = DESCRIPTION_LENGTH - (Character.isLowSurrogate(line.charAt(DESCRIPTION_LENGTH)) ? 1 : 0);
        }
        return line.substring(0, end) + "…";
    }
}
