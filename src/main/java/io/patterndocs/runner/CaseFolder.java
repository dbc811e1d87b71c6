package io.patterndocs.runner;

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

    private final Sources sources;
    private final String folder;
    private final Map<String, List<Entry>> inputs = new HashMap<>();
    private final Map<String, String> outputs = new HashMap<>();

    private record Entry(String name, int number, String path) {}

    public CaseFolder(Sources sources, String folder) {
        this.sources = sources;
        this.folder = folder;
        for (String path : sources.files(folder)) {
            Matcher file = FILE.matcher(Names.fileName(path));
            if (!file.matches()) {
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
