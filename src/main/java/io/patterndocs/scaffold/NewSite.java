package io.patterndocs.scaffold;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.source.Names;
import io.patterndocs.source.Projects;
import io.patterndocs.source.Sources;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** A small working site, with one finished pattern to learn from. */
public final class NewSite {
    private static final String STEM = "1480_running_sum";

    private static final List<String> FILES = List.of(
            "site.toml",
            ".gitignore",
            ".github/workflows/pages.yml",
            ".vscode/tasks.json",
            ".vscode/launch.json",
            "docs/index.md",
            "docs/patterns/README.md",
            "docs/patterns/running_total/intuition.md",
            "meta/patterns/running_total/_header.md",
            "meta/patterns/running_total/1480-running-sum.md",
            "meta/patterns/running_total/_templates.md",
            "meta/problems/" + STEM + ".toml",
            "solutions/" + STEM + ".py",
            "generators/" + STEM + ".py",
            "ontology/api_kernels.toml",
            "ontology/patterns.toml",
            "ontology/roadmaps.toml",
            "ontology/difficulties.toml",
            "roadmaps/running_total_path.toml");

    private NewSite() {}

    public static Scaffolded write(Sources sources) {
        for (String mark : List.of(Projects.SITE_TOML, "mkdocs.yml", "meta/patterns")) {
            if (sources.isFile(mark) || sources.isFolder(mark)) {
                throw new Fault(Code.WOULD_OVERWRITE
                        .at(Place.of(mark), "this folder already holds a site; nothing was written")
                        .withHint("`site build` builds it as it is, and `site new pattern NAME` adds to it"));
            }
        }
        PendingFiles files = new PendingFiles(sources, "templates");
        String folder = Objects.toString(sources.root().getFileName(), "");
        // Only letters and digits are kept, so the title needs no escaping in TOML or Markdown.
        String title = Arrays.stream(Names.composed(folder).split("[^\\p{L}\\p{N}]+", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining(" "));
        Map<String, String> variables = Map.of("title", title.isEmpty() ? "Pattern Guides" : title);
        for (String file : FILES) {
            files.create(file, "site/" + file.replaceFirst("^\\.", ""), variables);
        }
        for (String script : List.of("debug_case.py", "_runner.py")) {
            files.create(".vscode/" + script, PendingFiles.bundled("/python/" + script));
        }
        List<String> cases = files.render("site/cases", variables).lines().toList();
        for (int i = 0; i + 1 < cases.size(); i += 2) {
            String name = "tests/" + STEM + "_" + (i / 2 + 1);
            files.create(name + ".in", cases.get(i) + "\n");
            files.create(name + ".out", cases.get(i + 1) + "\n");
        }
        return files.write();
    }
}
