package io.patterndocs.source;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.PatternFolder;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Settings;
import io.patterndocs.model.Text;
import io.patterndocs.source.internal.values.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Loads the folders under {@code meta/patterns}. */
public final class PatternFolders {
    private static final String HEADER = "_header.md";

    private final Project project;
    private final CachedReader reader;
    private final Map<String, List<String>> listings = new HashMap<>();

    private record Config(
            List<Ref> headers,
            List<Ref> problems,
            List<Ref> footers,
            Optional<Ref> subdirectory,
            Optional<Ref> filename) {
        static final Config NONE = new Config(List.of(), List.of(), List.of(), Optional.empty(), Optional.empty());

        static Config read(Field root) {
            root.allowOnly("header_files", "problem_files", "footer_files", "output");
            Field output = root.get("output");
            output.allowOnly("subdirectory", "filename");
            return new Config(
                    root.get("header_files").refs(),
                    root.get("problem_files").refs(),
                    root.get("footer_files").refs(),
                    output.get("subdirectory").ref(),
                    output.get("filename").ref());
        }
    }

    public PatternFolders(Project project, Cache cache, Diagnostics diagnostics) {
        this.project = project;
        this.reader = new CachedReader(project.sources(), cache, diagnostics);
    }

    /** The patterns' names, sorted. A folder with neither snippets nor {@code _config.toml} is no pattern. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (String folder : reader.diagnostics()
                .attempt(() -> project.sources().folders(project.folders().patterns()))
                .orElse(List.of())) {
            if (files(folder).stream().anyMatch(file -> Names.isMarkdown(file) || isConfig(file))) {
                names.add(Names.fileName(folder));
            }
        }
        return names;
    }

    /** The name of the pattern that the user typed, perhaps as a path that the shell completed; else a fault. */
    public String require(String typed) {
        String name = Names.fileName(Names.join("", typed));
        List<String> names = names();
        if (names.contains(name)) {
            return name;
        }
        throw new Fault(Code.UNKNOWN_NAME
                .at(Place.of(project.folders().patterns()), "there is no pattern named \"" + typed + "\"")
                .withHint("`patterndocs --list` shows the patterns")
                .suggesting(name, names));
    }

    public List<PatternFolder> loadAll() {
        List<PatternFolder> all = new ArrayList<>();
        names().forEach(name -> load(name).ifPresent(all::add));
        return all;
    }

    /** Empty if the pattern has no header, or its configuration cannot be read. */
    public Optional<PatternFolder> load(String name) {
        return load(name, true);
    }

    /** As {@link #load}, but with only the headers read, which is enough to tell the kernel. */
    public Optional<PatternFolder> loadHeaders(String name) {
        return load(name, false);
    }

    private Optional<PatternFolder> load(String name, boolean whole) {
        String folder = Names.join(project.folders().patterns(), name);
        List<String> all = files(folder);
        Optional<String> configFile =
                all.stream().filter(PatternFolders::isConfig).findFirst();
        Optional<Config> read = configFile.isPresent()
                ? reader.toml(configFile.get(), Config.class, Config::read)
                : Optional.of(Config.NONE);
        Config config = read.orElse(Config.NONE);
        List<String> left = new ArrayList<>(
                all.stream().filter(Names::isMarkdown).map(Names::fileName).toList());
        List<String> headers = takeListed(config.headers(), left, all);
        List<String> problems = takeListed(config.problems(), left, all);
        List<String> footers = takeListed(config.footers(), left, all);
        Settings.Compose defaults = project.settings().compose();
        take(defaults.headerFiles(), file -> file.toLowerCase(Locale.ROOT).startsWith("_header"), left, headers);
        take(defaults.footerFiles(), file -> file.startsWith("_"), left, footers);
        problems.addAll(left);
        if (headers.stream()
                .noneMatch(file ->
                        file.equalsIgnoreCase(HEADER) || defaults.headerFiles().contains(file))) {
            reader.diagnostics()
                    .add(Code.MISSING_HEADER
                            .at(Place.of(folder + "/" + HEADER), "the pattern \"" + name + "\" has no " + HEADER)
                            .withHint("create it, with the guide's title and introduction"));
            return Optional.empty();
        }
        List<Text> headerTexts = texts(folder, headers);
        PatternFolder pattern = new PatternFolder(
                name,
                folder,
                headerTexts,
                texts(folder, whole ? problems : List.of()),
                texts(folder, whole ? footers : List.of()),
                output(name, config));
        return read.isEmpty() || headerTexts.isEmpty() || pattern.output().isEmpty()
                ? Optional.empty()
                : Optional.of(pattern);
    }

    private List<String> files(String folder) {
        return listings.computeIfAbsent(folder, unused -> reader.files(folder, ""));
    }

    private static boolean isConfig(String file) {
        return Names.fileName(file).equalsIgnoreCase("_config.toml");
    }

    private List<String> takeListed(List<Ref> listed, List<String> left, List<String> all) {
        List<String> taken = new ArrayList<>();
        List<String> names = all.stream().map(Names::fileName).toList();
        for (Ref entry : listed) {
            String name = Names.join("", entry.id());
            Optional<String> file = left.contains(name)
                    ? Optional.of(name)
                    : left.stream().filter(name::equalsIgnoreCase).findFirst();
            if (file.isPresent()) {
                left.remove(file.get());
                taken.add(file.get());
            } else if (names.contains(name) && Names.isMarkdown(name)) {
                reader.diagnostics()
                        .add(Code.DUPLICATE_ID.at(
                                entry.place(), "\"" + entry.id() + "\" is listed twice; the first counts"));
            } else {
                reader.diagnostics()
                        .add(Code.MISSING_FILE
                                .at(
                                        entry.place(),
                                        "there is no snippet \"" + entry.id() + "\" in this folder, so it is skipped")
                                .suggesting(name, names));
            }
        }
        return taken;
    }

    private static void take(List<String> order, Predicate<String> others, List<String> left, List<String> group) {
        for (String name : order) {
            left.stream().filter(name::equalsIgnoreCase).findFirst().ifPresent(file -> {
                left.remove(file);
                group.add(file);
            });
        }
        group.addAll(left.stream().filter(others).toList());
        left.removeIf(others);
    }

    private List<Text> texts(String folder, List<String> names) {
        List<Text> texts = new ArrayList<>();
        for (String name : names) {
            String file = folder + "/" + name;
            reader.text(file).ifPresent(text -> texts.add(FrontMatters.body(file, text)));
        }
        return texts;
    }

    /** The guide's path, or empty if {@code [output]} names anything but a Markdown file under the guides' folder. */
    private String output(String name, Config config) {
        String guides = project.folders().guides();
        Optional<Ref> written = config.subdirectory().or(config::filename);
        if (written.isEmpty()) {
            String folder = Names.join(guides, name);
            return project.sources().isFolder(folder) ? folder + "/templates.md" : folder + ".md";
        }
        String subdirectory = config.subdirectory().map(Ref::id).orElse("");
        String filename = config.filename().map(Ref::id).orElse("templates.md");
        String path = Names.join(guides, subdirectory + "/" + filename);
        if (Names.isAbsolute(subdirectory) || Names.isAbsolute(filename) || !Names.within(guides, path)) {
            Ref culprit = Names.isAbsolute(filename) || filename.contains("..")
                    ? config.filename().orElseThrow()
                    : written.get();
            reader.diagnostics().add(Code.OUTSIDE_PROJECT.at(culprit.place(), "[output] must stay under " + guides));
            return "";
        }
        if (!Names.isMarkdown(path)) {
            reader.diagnostics()
                    .add(Code.BAD_VALUE.at(config.filename().orElseThrow().place(), "\"filename\" must end in .md"));
            return "";
        }
        return path;
    }
}
