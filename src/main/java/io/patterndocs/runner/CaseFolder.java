package io.patterndocs.runner;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Problem;
import io.patterndocs.publish.SourceWriter;
import io.patterndocs.source.Names;
import io.patterndocs.source.Sources;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A folder of {@code <stem>_<n>.in} and {@code .out} files. */
public final class CaseFolder {
    private static final Pattern FILE = Pattern.compile("(.+)_(\\d{1,9})\\.(in|out)", Pattern.CASE_INSENSITIVE);

    private static final Pattern MEANT_AS_CASE = Pattern.compile("\\d.*\\.in", Pattern.CASE_INSENSITIVE);

    private final Sources sources;
    private final String folder;
    private final Map<String, List<Entry>> inputs = new HashMap<>();
    private final Map<String, String> outputs = new HashMap<>();

    private final List<String> misnamed = new ArrayList<>();

    private record Entry(String name, int number, String path) {}

    public CaseFolder(Sources sources, String folder) {
        this.sources = sources;
        this.folder = folder;
        for (String path : sources.files(folder)) {
            Matcher file = FILE.matcher(Names.fileName(path));
            if (!file.matches()) {
                if (MEANT_AS_CASE.matcher(Names.fileName(path)).matches()) {
                    misnamed.add(path);
                }
                continue;
            }
            if (Names.hasExtension(path, ".out")) {
                outputs.put(Names.stem(path), path);
            } else {
                inputs.computeIfAbsent(file.group(1), stem -> new ArrayList<>())
                        .add(new Entry(Names.stem(path), Integer.parseInt(file.group(2)), path));
            }
        }
    }

    boolean hasCases(String stem) {
        return inputs.containsKey(stem);
    }

    /** In numeric order. */
    public List<Case> cases(String stem) {
        return inputs.getOrDefault(stem, List.of()).stream()
                .sorted(Comparator.comparingInt(Entry::number))
                .map(entry -> new Case(
                        entry.name(),
                        entry.number(),
                        read(entry.path()),
                        Optional.ofNullable(outputs.get(entry.name())).map(this::read),
                        false))
                .toList();
    }

    /** The {@code .in} file of one of its cases. */
    String path(String stem, Case of) {
        return inputs.getOrDefault(stem, List.of()).stream()
                .filter(entry -> entry.name().equals(of.name()))
                .map(Entry::path)
                .findFirst()
                .orElse(folder);
    }

    /** A warning for each file that looks like a case and is never run, except for saved failures. */
    List<Diagnostic> strays(List<Script> scripts) {
        List<Diagnostic> found = new ArrayList<>();
        List<String> stems = scripts.stream().map(Script::stem).toList();
        Map<String, String> lone = new HashMap<>(outputs);
        inputs.forEach((stem, entries) -> {
            for (Entry entry : entries) {
                lone.remove(entry.name());
                if (!stems.contains(stem)) {
                    Diagnostic stray = unused(entry.path(), "there is no solution " + stem)
                            .withHint("name it <solution>_<n>.in, or remove it");
                    found.add(scripts.stream()
                            .filter(script -> script.id().equals(Problem.idOf(stem)))
                            .findFirst()
                            .map(script -> stray.withHint("did you mean \"" + script.stem() + "\"?"))
                            .orElseGet(() -> stray.suggesting(stem, stems)));
                }
            }
        });
        lone.forEach((name, path) -> found.add(
                unused(path, "there is no " + name + ".in").withHint("add the input, or rename or remove this file")));
        misnamed.forEach(path ->
                found.add(unused(path, "its name does not end in _<n>.in").withHint("name it <solution>_<n>.in")));
        found.removeIf(stray -> Names.fileName(stray.place().file()).matches(".*_failed_\\d+\\.\\w+"));
        return found;
    }

    private static Diagnostic unused(String path, String why) {
        return Code.UNUSED_CASE.at(Place.of(path), "this case is never run: " + why);
    }

    /** Writes a case's missing {@code .out} file, and returns its path. */
    public String record(Case of, String output) {
        return create(of.name() + ".out", output.strip() + "\n");
    }

    /** Saves each input that is not saved yet as {@code <stem>_failed_<n>.in}, and returns the paths. */
    public List<String> saveFailures(String stem, List<Case> failures) {
        List<Case> saved = cases(stem + "_failed");
        Set<String> known = saved.stream().map(Case::input).collect(Collectors.toCollection(HashSet::new));
        int last = saved.isEmpty() ? 0 : saved.get(saved.size() - 1).number();
        List<String> written = new ArrayList<>();
        for (Case failure : failures) {
            if (known.add(failure.input())) {
                written.add(create(stem + "_failed_" + (last + written.size() + 1) + ".in", failure.input()));
            }
        }
        return written;
    }

    private String read(String path) {
        return sources.text(path, Sources.MAX_FILE_BYTES);
    }

    private String create(String name, String content) {
        String path = Names.join(folder, name);
        SourceWriter.write(sources, Map.of(path, content));
        return path;
    }
}
