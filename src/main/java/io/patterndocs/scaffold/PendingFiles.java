package io.patterndocs.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.publish.SourceWriter;
import io.patterndocs.source.Names;
import io.patterndocs.source.Sources;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The files that a scaffold is about to write. Nothing that exists is replaced. */
final class PendingFiles {
    private static final Pattern VARIABLE = Pattern.compile("(?<!\\$)\\{\\{(\\w+)}}");

    private final Sources sources;
    private final String templates;
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final List<String> kept = new ArrayList<>();

    /** @param templates the project's templates folder, whose {@code scaffold/} overrides ours file by file */
    PendingFiles(Sources sources, String templates) {
        this.sources = sources;
        this.templates = templates;
    }

    /** Adds a file made from a template, unless there is one of that name. */
    void create(String file, String template, Map<String, String> variables) {
        create(file, render(template, variables));
    }

    void create(String file, String text) {
        if (Files.exists(sources.locate(file), LinkOption.NOFOLLOW_LINKS)) {
            kept.add(file);
        } else {
            texts.putIfAbsent(file, text);
        }
    }

    /** Adds to the end of a file, leaving every character before it as it is. */
    void append(String file, String template, Map<String, String> variables) {
        String before = texts.getOrDefault(file, sources.isFile(file) ? sources.text(file) : "");
        String gap = before.isEmpty() || before.endsWith("\n\n") ? "" : before.endsWith("\n") ? "\n" : "\n\n";
        texts.put(file, before + gap + render(template, variables));
    }

    String render(String template, Map<String, String> variables) {
        String name = "scaffold/" + template + ".txt";
        String own = Names.join(templates, name);
        String text = sources.isFile(own) ? sources.text(own) : bundled("/templates/" + name);
        return VARIABLE.matcher(text).replaceAll(variable -> {
            String value = variables.get(variable.group(1));
            if (value == null) {
                throw new Fault(Code.BAD_TEMPLATE
                        .at(
                                Place.after(own, text.substring(0, variable.start())),
                                "there is no variable \"" + variable.group(1) + "\"")
                        .withHint("this template has " + String.join(", ", new TreeSet<>(variables.keySet()))));
            }
            return Matcher.quoteReplacement(value);
        });
    }

    boolean isEmpty() {
        return texts.isEmpty();
    }

    Scaffolded write() {
        Map<Boolean, List<String>> existed =
                texts.keySet().stream().collect(Collectors.partitioningBy(sources::isFile));
        SourceWriter.write(sources, texts);
        return new Scaffolded(existed.getOrDefault(false, List.of()), existed.getOrDefault(true, List.of()), kept);
    }

    static String bundled(String name) {
        try (InputStream in = Objects.requireNonNull(PendingFiles.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
