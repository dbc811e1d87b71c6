package io.patterndocs.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.Sources;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Checks the format of test case files: UTF-8, LF, one final newline, and one compact JSON value a line. */
public final class CaseFormat {
    private static final JsonFactory JSON = new JsonFactory();

    private CaseFormat() {}

    /** Reports each file's first violation. The runner accepts such files anyway. */
    public static void check(Project project, Diagnostics diagnostics) {
        for (String file : project.sources().files(project.folders().tests())) {
            if (Names.hasExtension(file, ".in") || Names.hasExtension(file, ".out")) {
                diagnostics
                        .attempt(() -> violation(file, project.sources()))
                        .flatMap(found -> found)
                        .ifPresent(diagnostics::add);
            }
        }
    }

    private static Optional<Diagnostic> violation(String file, Sources sources) {
        String text = sources.text(file, Sources.MAX_FILE_BYTES);
        if (!Arrays.equals(sources.bytes(file), text.getBytes(UTF_8))) {
            return found(file, 1, 1, "the file is not plain UTF-8 with LF line ends");
        }
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (!line.isBlank() && !isJson(line)) {
                return found(file, i + 1, 1, "the line is not one JSON value");
            }
            int blank = firstLooseBlank(line);
            if (blank >= 0) {
                return found(file, i + 1, blank + 1, "the JSON is not compact: it has a blank outside a string");
            }
        }
        if (!text.isEmpty() && (!text.endsWith("\n") || text.endsWith("\n\n"))) {
            return found(
                    file,
                    lines.size(),
                    lines.get(lines.size() - 1).length() + 1,
                    "the file does not end in exactly one newline");
        }
        return Optional.empty();
    }

    private static boolean isJson(String line) {
        try (JsonParser parser = JSON.createParser(line)) {
            parser.nextToken();
            parser.skipChildren();
            return parser.nextToken() == null;
        } catch (IOException malformed) {
            return false;
        }
    }

    private static int firstLooseBlank(String json) {
        boolean inString = false;
        for (int i = 0; i < json.length(); i += json.charAt(i) == '\\' ? 2 : 1) {
            inString ^= json.charAt(i) == '"';
            if (!inString && Character.isWhitespace(json.charAt(i))) {
                return i;
            }
        }
        return -1;
    }

    private static Optional<Diagnostic> found(String file, int line, int column, String message) {
        return Optional.of(Code.CASE_FORMAT.at(new Place(file, line, column), message));
    }
}
