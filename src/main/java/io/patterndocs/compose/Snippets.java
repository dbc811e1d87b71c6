package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Text;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes snippets, each written as a file of its own, fit to stand in one guide. */
final class Snippets {
    private static final Pattern FOOTNOTE = Pattern.compile("\\[\\^([^\\[\\]\\s]++)](:?)");
    private static final Pattern DEFINITION = Pattern.compile("^ {0,3}\\[([^\\[\\]^]++)]:[ \t]*+<?([^\\s>]++)");
    private static final Pattern TARGET = Pattern.compile(
            "(?:]\\(|^ {0,3}\\[[^\\[\\]^]++]:[ \t]*+|\\b(?:src|href)=\")([^\\s()<>\"#?:]++)(?=[\\s)\"#?]|$)");

    private static final Pattern ANGLED_TARGET = Pattern.compile("](?:\\(|:[ \t]*+)<([^<>#?:]++)(?=[>#?])");

    private final Project project;
    private final String guideFolder;
    private final Diagnostics diagnostics;
    private final Set<String> footnotes = new HashSet<>();
    private final Map<String, Ref> definitions = new HashMap<>();
    private int count;
    private boolean lookedAtFiles;

    Snippets(Project project, String guide, Diagnostics diagnostics) {
        this.project = project;
        this.guideFolder = Names.parent(guide);
        this.diagnostics = diagnostics;
    }

    List<Line> prepare(Text snippet) {
        count++;
        lookedAtFiles |= Includes.mayOccurIn(snippet);
        List<Line> lines = new ArrayList<>(Headings.mended(Includes.expand(snippet, project, diagnostics)));
        Scanner.Scan scan = Scanner.scan(lines);
        List<Integer> prose = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String text = lines.get(i).text();
            if (scan.marks().get(i).isText()
                    && (text.contains("](") || text.contains("]:") || text.contains("[^") || text.contains("=\""))) {
                prose.add(i);
            }
        }
        Set<String> clashing = clashingFootnotes(prose.stream().map(lines::get).toList());
        for (int index : prose) {
            noteDefinition(lines.get(index));
            Line line = replace(
                    lines.get(index), FOOTNOTE, label -> clashing.contains(label) ? label + "-" + count : label);
            UnaryOperator<String> rebased = target -> rebase(target, line.file());
            lines.set(index, replace(replace(line, TARGET, rebased), ANGLED_TARGET, rebased));
        }
        if (!scan.closer().isEmpty()) {
            diagnostics.add(Code.UNCLOSED_FENCE
                    .at(
                            lines.get(scan.opener()).place(0),
                            "this block is never closed, so it runs to the end of the snippet")
                    .withHint("close it with " + scan.closer()));
            lines.add(lines.get(lines.size() - 1).with(scan.closer()));
        }
        return trim(lines, true);
    }

    /** Whether what was prepared so far depends on other files than the snippets. */
    boolean lookedAtFiles() {
        return lookedAtFiles;
    }

    /** Without the blank lines at both ends, and, if asked, the rules among them. */
    static List<Line> trim(List<Line> lines, boolean rules) {
        Predicate<Line> spare = line ->
                line.text().isBlank() || (rules && line.text().stripTrailing().equals("---"));
        int from = 0;
        int to = lines.size();
        while (from < to && spare.test(lines.get(from))) {
            from++;
        }
        while (from < to && spare.test(lines.get(to - 1))) {
            to--;
        }
        return lines.subList(from, to);
    }

    /** Labels that this snippet defines and an earlier one did too, as every author's {@code [^1]} does. */
    private Set<String> clashingFootnotes(List<Line> prose) {
        Set<String> defined = new HashSet<>();
        for (Line line : prose) {
            Matcher footnote = FOOTNOTE.matcher(line.text().stripLeading());
            if (footnote.lookingAt() && !footnote.group(2).isEmpty()) {
                defined.add(footnote.group(1));
            }
        }
        defined.removeIf(footnotes::add);
        return defined;
    }

    private void noteDefinition(Line line) {
        Matcher definition = DEFINITION.matcher(line.text());
        if (definition.lookingAt()) {
            Ref first = definitions.putIfAbsent(
                    definition.group(1).toLowerCase(Locale.ROOT), new Ref(definition.group(2), line.place(0)));
            if (first != null
                    && !first.id().equals(definition.group(2))
                    && !first.place().file().equals(line.file())) {
                diagnostics.add(Code.DUPLICATE_ID
                        .at(
                                line.place(0),
                                "the link label \"" + definition.group(1) + "\" leads elsewhere at " + first.place()
                                        + ", which counts for the whole guide")
                        .withHint("rename one of them"));
            }
        }
    }

    /** A target that is there from the snippet's folder, as written from the guide's, so that it works on GitHub. */
    private String rebase(String target, String file) {
        String path = Names.join(Names.parent(file), target);
        if (Names.isAbsolute(target) || path.equals(Names.join(guideFolder, target))) {
            return target;
        }
        lookedAtFiles = true;
        String onDisk = path.replace("%20", " ");
        boolean there = project.sources().isFile(onDisk) || project.sources().isFolder(onDisk);
        if (!there) {
            return target;
        }
        return Names.relative(guideFolder, path).replace(" ", "%20") + (target.endsWith("/") ? "/" : "");
    }

    /** Replaces the first group of each match outside code spans. */
    private static Line replace(Line line, Pattern pattern, UnaryOperator<String> replacement) {
        Matcher matcher = pattern.matcher(CodeSpans.masked(line.text()));
        StringBuilder out = new StringBuilder();
        int copied = 0;
        while (matcher.find()) {
            out.append(line.text(), copied, matcher.start(1))
                    .append(replacement.apply(line.text().substring(matcher.start(1), matcher.end(1))));
            copied = matcher.end(1);
        }
        return line.with(out.append(line.text(), copied, line.text().length()).toString());
    }
}
