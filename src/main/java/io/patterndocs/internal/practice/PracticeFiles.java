package io.patterndocs.internal.practice;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Settings;
import io.patterndocs.parallel.Once;
import io.patterndocs.publish.Output;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The files that all of a site's exercises share. */
public final class PracticeFiles {
    private static final String FOLDER = "assets/practice/";
    private static final String PYODIDE = "assets/pyodide/";
    private static final String LOADER = "pyodide.mjs";

    private PracticeFiles() {}

    /**
     * The settings, the runtimes, and Pyodide if the project has a copy of it.
     *
     * @param strings the editor's interface text as JSON, by the language of the pages that use it
     */
    public static List<Output> of(Project project, Map<String, String> strings, Cache cache, Diagnostics diagnostics) {
        Settings.Practice practice = project.settings().practice().orElseThrow();
        Settings.Runner limits = project.settings().runner();
        String pyodide = practice.pyodide().id();
        boolean isCopied = !pyodide.isEmpty() && !practice.isOnTheWeb();
        String settings = new Members()
                .put("pyodide", isCopied ? PYODIDE : pyodide)
                .put("copied", isCopied)
                .put("milliseconds", Math.round(Math.min(limits.timeoutSeconds(), 3600) * 1000))
                .put("memoryBytes", (long) limits.memoryMb() << 20)
                .put("outputBytes", (long) limits.outputMb() << 20)
                .json();
        List<Output> files =
                new ArrayList<>(List.of(data("settings", () -> settings), data("javascript", Runtimes::javascript)));
        strings.forEach((language, json) -> files.add(data("strings/" + language, () -> json)));
        if (!pyodide.isEmpty()) {
            files.add(data("python", Runtimes::python));
        }
        if (isCopied) {
            files.addAll(copies(practice.pyodide(), project.sources(), cache, diagnostics));
        }
        return files;
    }

    /** Wraps JSON in a script, since a page opened from {@code file://} cannot fetch data. */
    static Output data(String name, Supplier<String> json) {
        Supplier<String> text = new Once<>(() -> "document.currentScript.content = " + json.get() + ";\n");
        return new Output(
                FOLDER + name + ".js",
                () -> Digest.of(text.get()),
                () -> text.get().getBytes(UTF_8));
    }

    private static List<Output> copies(Ref folder, Sources sources, Cache cache, Diagnostics diagnostics) {
        if (!sources.isFile(Names.join(folder.id(), LOADER))) {
            diagnostics.add(Code.BAD_VALUE
                    .at(folder.place(), "\"pyodide\" names the folder " + folder.id() + ", which has no " + LOADER)
                    .withHint(
                            "name the folder of a Pyodide release, such as node_modules/pyodide, or its web address"));
            return List.of();
        }
        return sources.tree(folder.id(), path -> false, diagnostics).stream()
                .map(file -> new Output(
                        PYODIDE + Names.below(folder.id(), file),
                        () -> sources.digest(file, cache),
                        () -> sources.bytes(file)))
                .toList();
    }
}
