package io.patterndocs.source.internal.values;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** TOML text to a {@link Value}. */
public final class TomlSyntax {
    private static final int MAX_ERRORS = 10;

    private TomlSyntax() {}

    /** Empty if the text has errors, which are reported. */
    public static Optional<Field> parse(String file, String text, Diagnostics diagnostics) {
        try {
            TomlParseResult result =
                    Toml.parse(text, TomlParseOptions.sourceless().withMaxNestingDepth(Value.MAX_DEPTH));
            if (!result.hasErrors()) {
                return Optional.of(new Field(file, "", convert(result, 1, 1), diagnostics));
            }
            Set<Integer> lines = new HashSet<>();
            for (TomlParseError error : result.errors()) {
                if (lines.size() < MAX_ERRORS && lines.add(error.position().line())) {
                    Place place = new Place(
                            file, error.position().line(), error.position().column());
                    diagnostics.add(Code.BAD_TOML
                            .at(place, String.valueOf(error.getMessage()))
                            .withHint(hint(text, place.line())));
                }
            }
        } catch (StackOverflowError tooDeep) {
            diagnostics.add(Code.OVER_LIMIT.at(Place.of(file), "keys or values nest too deeply"));
        }
        return Optional.empty();
    }

    private static String hint(String text, int line) {
        String written = text.lines().skip(line - 1L).findFirst().orElse("");
        if (written.matches(".*[=\\[,]\\s*[“”‘’].*")) {
            return "use straight quotes (\"), not curly ones";
        }
        if (written.matches(".*\"[^\"]*\\\\[^btnfr\"\\\\].*")) {
            return "put a value with backslashes in single quotes";
        }
        return written.matches(".*[\u00A0\u3000].*")
                ? "the line has a no-break or full-width space; use a plain one"
                : "";
    }

    private static Value convert(@Nullable Object value, int line, int column) {
        if (value instanceof TomlTable table) {
            Map<String, Value> fields = new LinkedHashMap<>();
            for (String key : table.keySet()) {
                // A list, so that a key with a dot in it is not read as a path.
                List<String> path = List.of(key);
                TomlPosition at = table.inputPositionOf(path);
                fields.put(
                        key,
                        at == null
                                ? convert(table.get(path), line, column)
                                : convert(table.get(path), at.line(), at.column()));
            }
            return Value.table(fields, line, column);
        }
        if (value instanceof TomlArray array) {
            List<Value> items = new ArrayList<>();
            for (int i = 0; i < array.size(); i++) {
                TomlPosition at = array.inputPositionOf(i);
                items.add(convert(array.get(i), at.line(), at.column()));
            }
            return Value.list(items, line, column);
        }
        return Value.scalar(String.valueOf(value), line, column);
    }
}
