package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.markdown.HeadingIds;
import io.patterndocs.markdown.internal.Structure;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.MappedText;
import io.patterndocs.model.Guide;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Text;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of patterns that a README keeps between two comments. */
final class PatternTable {
    static final String START = "<!-- patterns:start -->";
    private static final String END = "<!-- patterns:end -->";

    private final Project project;
    private final List<ComposedGuide> guides;

    PatternTable(Project project, List<ComposedGuide> guides) {
        this.project = project;
        this.guides = guides;
    }

    /** The files that may hold a table: the READMEs, in any language, of the root and of the guides' folder. */
    static List<String> homes(Project project) {
        return Stream.of("", project.folders().guides())
                .distinct()
                .flatMap(folder -> project.sources().files(folder).stream())
                .filter(file -> Names.isMarkdown(file)
                        && Names.fileName(file).toLowerCase(Locale.ROOT).startsWith("readme"))
                .toList();
    }

    /** The lines with each table brought up to date. Markers in code are left alone. */
    List<Line> fill(List<Line> lines, Diagnostics diagnostics) {
        if (lines.stream().noneMatch(line -> line.text().contains(START))) {
            return lines;
        }
        TextEditor editor = new TextEditor(lines, diagnostics);
        List<String> homes = homes(project);
        int start = -1;
        for (MappedText comment : editor.structure.verbatim) {
            Line line = editor.lineAt(comment.offset(0));
            String marker = homes.contains(line.file()) ? line.text().strip() : "";
            if (marker.equals(START)) {
                start = Chars.lineEnd(editor.content, comment.offset(0));
            } else if (marker.equals(END) && start >= 0) {
                List<Line> table = rows(Names.parent(line.file())).stream()
                        .map(editor.lineAt(start)::with)
                        .toList();
                editor.replace(start, editor.lineStart(comment.offset(0)) - 1, table);
                start = -1;
            }
        }
        if (start >= 0) {
            diagnostics.add(Code.BAD_VALUE
                    .at(editor.lineAt(start).place(0), "this table has no end")
                    .withHint("add a line " + END));
        }
        return editor.result();
    }

    /** The rest of the opening marker's line, and then the table between blank lines. */
    private List<String> rows(String folder) {
        List<String> rows = new ArrayList<>(
                List.of("", "", "| Pattern | API kernel | Problems | Start with |", "|---|---|---|---|"));
        for (ComposedGuide composed : guides) {
            Guide guide = composed.guide();
            String intuition = Names.join(project.folders().guides(), guide.pattern() + "/intuition.md");
            String problems = guide.parts().stream()
                    .map(part -> Problem.number(part.problem()))
                    .filter(id -> !id.isEmpty())
                    .distinct()
                    .collect(Collectors.joining(", "));
            rows.add("| " + link(title(composed), folder, composed.file()) + " | " + Attribution.literal(guide.kernel())
                    + " | " + problems + " | "
                    + (project.sources().isFile(intuition) ? link("Intuition", folder, intuition) : "") + " |");
        }
        rows.add("");
        return rows;
    }

    private static String title(ComposedGuide composed) {
        String guide = composed.page().text().content();
        String introduction = guide.substring(0, guide.indexOf("## " + Numbering.CONTENTS));
        return Structure.of(Text.of(composed.file(), 1, introduction), new Diagnostics()).headings.stream()
                .map(Structure.PlacedHeading::heading)
                .findFirst()
                .filter(heading -> heading.level() == 1)
                .map(heading -> HeadingIds.label(heading.title().text()).replaceAll("(?<!\\\\)\\|", "\\\\|"))
                .orElse(Attribution.literal(composed.guide().pattern()));
    }

    private static String link(String label, String folder, String file) {
        return "[" + label + "]("
                + Names.relative(folder, file)
                        .replace("%", "%25")
                        .replace(" ", "%20")
                        .replace("(", "%28")
                        .replace(")", "%29")
                        .replace("#", "%23")
                + ")";
    }
}
