package io.patterndocs.internal.practice;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.source.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Collects a Python file and the files that it imports, by reading its import statements. */
final class PythonModules {
    /** An import that would take the files past this many characters is left out. */
    private static final int MOST_CHARACTERS = 500_000;

    private static final Pattern IMPORT = Pattern.compile(
            "(?m)^[ \\t]*+(?:from[ \\t]++(\\.*+)([\\w.]*+)[ \\t]++)?import[ \\t]++(\\([^)]*+\\)|[^\\n#;]++)");

    private final Function<String, Optional<String>> reader;
    private final List<String> folders;
    private final Map<String, Datum> files = new TreeMap<>();
    private int characters;

    private PythonModules(Function<String, Optional<String>> reader, List<String> folders) {
        this.reader = reader;
        this.folders = folders;
    }

    /**
     * A JSON object with the text of each file, by its path.
     *
     * @param folders where an absolute import is looked for
     * @param reader gives a file's text, if there is such a file
     */
    static Datum of(List<String> paths, List<String> folders, Function<String, Optional<String>> reader) {
        PythonModules modules = new PythonModules(reader, folders);
        paths.forEach(modules::add);
        return new Datum.Dict(modules.files);
    }

    private void add(String path) {
        String text = files.containsKey(path) ? null : reader.apply(path).orElse(null);
        if (text == null || characters + text.length() > MOST_CHARACTERS) {
            return;
        }
        characters += text.length();
        files.put(path, new Datum.Str(text));
        for (MatchResult statement : IMPORT.matcher(text).results().toList()) {
            int dots = statement.group(1) == null ? 0 : statement.group(1).length();
            String from = statement.group(2) == null ? "" : statement.group(2);
            List<String> starts = dots == 0 ? folders : List.of(Names.join(Names.parent(path), "../".repeat(dots - 1)));
            for (String item : statement.group(3).replaceAll("#.*|[()]", "").split(",", -1)) {
                String name = item.strip().split("\\s", 2)[0];
                starts.forEach(start -> addModule(start, from + "." + name));
            }
        }
    }

    /** Importing {@code a.b} runs the package {@code a} first. */
    private void addModule(String folder, String module) {
        String path = folder;
        for (String part : module.split("\\.", -1)) {
            if (part.matches("\\w+") && Names.within("", path)) {
                path = Names.join(path, part);
                add(path + "/__init__.py");
                add(path + ".py");
            }
        }
    }
}
