package io.patterndocs.compose;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.internal.JudgeFences;
import io.patterndocs.model.Text;
import io.patterndocs.source.Project;
import io.patterndocs.source.Sources;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A file that {@code patterndocs} keeps current.
 *
 * @param before its text on disk, if it is there
 * @param origin the place to name when it is stale
 */
public record Rewrite(String file, Optional<String> before, String after, Place origin) {
    static final String MOVE_IT =
            "move its text into snippets, or choose another [output] in the pattern's _config.toml";

    /** The guides' files. One that a person wrote is reported and left out. */
    public static List<Rewrite> ofGuides(List<ComposedGuide> guides, Project project, Diagnostics diagnostics) {
        List<Rewrite> rewrites = new ArrayList<>();
        guides.forEach(
                guide -> diagnostics.attempt(() -> of(guide, project.sources())).ifPresent(rewrites::add));
        return rewrites;
    }

    private static Rewrite of(ComposedGuide guide, Sources sources) {
        String file = guide.file();
        Optional<String> before = Files.exists(sources.locate(file))
                ? Optional.of(sources.text(file, Sources.MAX_FILE_BYTES))
                : Optional.empty();
        if (before.isPresent() && !Attribution.ends(before.get())) {
            throw new Fault(Code.WOULD_OVERWRITE
                    .at(
                            Place.of(file),
                            "this file does not end in an attribution line, so a person wrote it; it is not overwritten")
                    .withHint(MOVE_IT));
        }
        return new Rewrite(
                file,
                before,
                JudgeFences.removedFrom(guide.page().text().content()),
                Place.of(guide.guide().header()));
    }

    /** The READMEs that have a pattern table. The guides are asked for only if there is one. */
    public static List<Rewrite> ofTables(
            Supplier<List<ComposedGuide>> guides, Project project, Diagnostics diagnostics) {
        List<Rewrite> rewrites = new ArrayList<>();
        PatternTable table = null;
        for (String file : PatternTable.homes(project)) {
            String text = project.sources().excerptable(file).orElse("");
            List<Line> lines = Line.of(Text.of(file, 1, text));
            Optional<Line> marker = lines.stream()
                    .filter(line -> line.text().strip().equals(PatternTable.START))
                    .findFirst();
            if (marker.isPresent()) {
                table = table == null ? new PatternTable(project, guides.get()) : table;
                diagnostics.attempt(() -> project.sources().text(file));
                rewrites.add(new Rewrite(
                        file,
                        Optional.of(text),
                        Line.join(table.fill(lines, diagnostics), file).content(),
                        marker.get().place(0)));
            }
        }
        return rewrites;
    }

    /** Line ends, the encoding and a final newline make no difference. */
    public boolean isStale() {
        return before.isEmpty() || !before.get().stripTrailing().equals(after.stripTrailing());
    }

    public Diagnostic staleness() {
        return Code.STALE_GUIDE
                .at(origin, file + (before.isEmpty() ? " has not been written" : " is out of date"))
                .withHint("run `patterndocs`");
    }

    /** A unified diff from the file on disk to what it should be. */
    public String diff() {
        List<String> old = before.orElse("").lines().toList();
        return String.join(
                        "\n",
                        UnifiedDiffUtils.generateUnifiedDiff(
                                before.isEmpty() ? "/dev/null" : "a/" + file,
                                "b/" + file,
                                old,
                                DiffUtils.diff(old, after.lines().toList()),
                                3))
                + "\n";
    }
}
