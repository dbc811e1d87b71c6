package io.patterndocs.internal.practice;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.source.Project;
import io.patterndocs.source.Sources;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a problem's solution script for the browser, which runs its {@code solve()} and its judge. */
record ScriptJson(Project project, String path) {
    private static final Pattern JUDGE = Pattern.compile("(?m)^JUDGE_FUNC\\b[^=\\n]*=(?!\\s*None\\b)");
    private static final Pattern MODE = Pattern.compile("(?m)^COMPARE_MODE\\b[^=\\n]*=\\s*['\"](\\w+)");

    /** What the browser needs to know without Python: where the files are, and how outputs are compared. */
    Datum summary(String address) {
        String source = project.sources().text(path, Sources.MAX_FILE_BYTES);
        Matcher mode = MODE.matcher(source);
        return new Members()
                .put("address", address)
                .put("path", path)
                .put("mode", JUDGE.matcher(source).find() ? "judge" : mode.find() ? mode.group(1) : "exact")
                .datum();
    }

    /** The script, and the project's modules that it imports. */
    String files() {
        Sources sources = project.sources();
        return PythonModules.of(
                        List.of(path),
                        List.of(project.folders().solutions(), ""),
                        file -> Optional.of(file)
                                .filter(sources::isFile)
                                .map(it -> sources.text(it, Sources.MAX_FILE_BYTES)))
                .json();
    }
}
