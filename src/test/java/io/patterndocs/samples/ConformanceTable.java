package io.patterndocs.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rows of {@code resources/conformance}, with one language's code in them. {@code rows.md} explains the format. */
public final class ConformanceTable {
    private static final Path FOLDER = Path.of("src/test/resources/conformance");

    /** @param line that of the fence whose outcome is given */
    public record Row(String name, String page, int line, String outcome) {}

    private ConformanceTable() {}

    public static List<Row> in(String language) throws IOException {
        Map<String, String> code = sections(language + ".md");
        Map<String, String> rows = sections("rows.md");
        assertThat(code.keySet()).containsExactlyElementsOf(rows.keySet());
        return rows.keySet().stream()
                .map(name -> row(name, rows.get(name), code.get(name).strip()))
                .toList();
    }

    private static Row row(String name, String text, String fences) {
        Matcher parts =
                Pattern.compile("(?sm)(.*)^CODE([^\\n]*)(.*)^=> ([^\\n]*).*").matcher(text);
        assertThat(parts.matches()).as(name).isTrue();
        int tagEnd = fences.indexOf('\n', fences.lastIndexOf("\n\n```") + 2);
        String above = "# Row\n" + parts.group(1) + fences.substring(0, tagEnd);
        return new Row(
                name,
                above + parts.group(2) + fences.substring(tagEnd) + parts.group(3),
                (int) above.lines().count(),
                parts.group(4));
    }

    private static Map<String, String> sections(String file) throws IOException {
        Map<String, String> sections = new LinkedHashMap<>();
        Stream.of(Files.readString(FOLDER.resolve(file)).split("\n## "))
                .skip(1)
                .map(section -> section.split("\n", 2))
                .forEach(section -> sections.put(section[0], section[1]));
        return sections;
    }
}
