package io.patterndocs.check;

import io.patterndocs.compose.Attribution;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Settings;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.List;

/** Reports the placeholders from {@code site new} that the author has not filled in. */
public final class Unwritten {
    static final String MARK = "TODO(patterndocs): ";

    private Unwritten() {}

    public static void check(Project project, Diagnostics diagnostics) {
        Settings.Folders folders = project.folders();
        for (String folder : List.of(
                folders.guides(),
                folders.patterns(),
                folders.problems(),
                folders.ontology(),
                folders.roadmaps(),
                folders.solutions(),
                folders.generators())) {
            for (String file : project.sources().tree(folder, path -> false, diagnostics)) {
                if (Names.isMarkdown(file) || Names.hasExtension(file, ".toml") || Names.hasExtension(file, ".py")) {
                    project.sources()
                            .excerptable(file)
                            .filter(text -> text.contains(MARK) && !Attribution.ends(text))
                            .ifPresent(text -> report(file, text, diagnostics));
                }
            }
        }
    }

    private static void report(String file, String text, Diagnostics diagnostics) {
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            int at = lines.get(i).indexOf(MARK);
            if (at >= 0) {
                String task = lines.get(i).substring(at + MARK.length()).replaceFirst("[\\s\"|,\\]]*(-->)?$", "");
                diagnostics.add(Code.UNWRITTEN.at(new Place(file, i + 1, at + 1), "still to write: " + task));
            }
        }
    }
}
