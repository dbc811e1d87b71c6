package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.FenceInfo;
import io.patterndocs.model.Text;
import io.patterndocs.source.FrontMatters;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.Sources;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Expands {@code {% include-markdown %}} directives and {@code include=} fences in one page or snippet. */
final class Includes {
    static final int MAX_DEPTH = 16;

    private final Project project;
    private final Diagnostics diagnostics;
    private final Deque<String> open = new ArrayDeque<>();
    private long budget = Sources.MAX_TEXT_BYTES;

    private Includes(Project project, Diagnostics diagnostics) {
        this.project = project;
        this.diagnostics = diagnostics;
    }

    static boolean mayOccurIn(Text text) {
        String content = text.content();
        for (int at = content.indexOf("include"); at >= 0; at = content.indexOf("include", at + 1)) {
            if (content.startsWith("include-markdown", at) || content.startsWith("include=", at)) {
                return true;
            }
        }
        return false;
    }

    /** An include that fails is reported at its line and left as written. */
    static List<Line> expand(Text text, Project project, Diagnostics diagnostics) {
        return mayOccurIn(text)
                ? new Includes(project, diagnostics).expand(text.place(1, 1).file(), Line.of(text))
                : Line.of(text);
    }

    private List<Line> expand(String file, List<Line> lines) {
        open.push(file);
        List<Scanner.Mark> marks = Scanner.scan(lines).marks();
        List<Line> out = new ArrayList<>();
        int index = 0;
        while (index < lines.size()) {
            int first = index;
            Scanner.Mark mark = marks.get(first);
            Optional<List<Line>> replacement = Optional.empty();
            index++;
            if (budget >= 0 && mark.role() == Scanner.Role.FENCE) {
                while (index < lines.size() && marks.get(index).role() == Scanner.Role.FENCED) {
                    index++;
                }
                index += index < lines.size() && marks.get(index).role() == Scanner.Role.FENCE_END ? 1 : 0;
                List<Line> fence = lines.subList(first, index);
                replacement = diagnostics.attempt(() -> fence(fence, mark.start()));
            } else if (budget >= 0 && mark.isText()) {
                Optional<Directive> directive =
                        diagnostics.attempt(() -> Directive.at(lines, first)).flatMap(found -> found);
                if (directive.isPresent()) {
                    index = first + directive.get().lines();
                    replacement = diagnostics.attempt(() -> markdown(directive.get(), lines.get(first), mark.start()));
                }
            }
            out.addAll(replacement.orElse(lines.subList(first, index)));
        }
        open.pop();
        return out;
    }

    private List<Line> fence(List<Line> fence, int start) {
        Line opening = fence.get(0);
        String info = opening.text().substring(start);
        String marker = info.substring(0, Scanner.run(info));
        String target = info.contains("include=")
                ? FenceInfo.parse(info.substring(marker.length())).words().get("include")
                : null;
        if (target == null) {
            return fence;
        }
        Place place = opening.place(opening.text().indexOf("include="));
        List<Line> body = IncludedCode.lines(target, place, project);
        spend(body, place);
        for (Line line : body) {
            String code = line.text().stripLeading();
            marker = code.startsWith(marker) ? marker.substring(0, 1).repeat(Scanner.run(code) + 1) : marker;
        }
        String prefix = continuation(opening.text().substring(0, start));
        List<Line> out = new ArrayList<>();
        out.add(opening.with(opening.text().substring(0, start) + marker + info.substring(Scanner.run(info))));
        body.forEach(line -> out.add(indented(line, prefix)));
        out.add(fence.get(fence.size() - 1).with(prefix + marker));
        return out;
    }

    private List<Line> markdown(Directive directive, Line line, int start) {
        String file = locate(directive);
        if (open.contains(file)) {
            List<String> chain = new ArrayList<>(open);
            Collections.reverse(chain);
            throw new Fault(Code.BAD_INCLUDE.at(
                    directive.place(), "includes go round in a circle: " + String.join(" -> ", chain) + " -> " + file));
        }
        if (open.size() > MAX_DEPTH) {
            throw new Fault(Code.OVER_LIMIT.at(directive.place(), "includes nest more than " + MAX_DEPTH + " deep"));
        }
        List<Line> read = Line.of(FrontMatters.body(file, IncludedCode.read(file, directive.place(), project)));
        spend(read, directive.place());
        List<Line> included = directive.offsetHeadings(expand(file, directive.select(read)));
        String prefix = continuation(line.text().substring(0, start));
        List<Line> out = new ArrayList<>();
        for (Line next : included) {
            out.add(indented(next, out.isEmpty() ? directive.before() : prefix));
        }
        if (out.isEmpty()) {
            out.add(line.with(directive.before()));
        }
        Line last = out.get(out.size() - 1);
        out.set(out.size() - 1, last.with(last.text() + directive.after()));
        return out;
    }

    /** From the including file's folder, else from the docs folder, as the MkDocs plugin has it. */
    private String locate(Directive directive) {
        String beside = Names.join(Names.parent(directive.place().file()), directive.path());
        String inDocs = Names.join(project.folders().docs(), directive.path());
        boolean useDocs = !directive.path().startsWith(".")
                && !project.sources().isFile(beside)
                && project.sources().isFile(inDocs);
        return IncludedCode.require(directive.path(), useDocs ? inDocs : beside, directive.place(), project);
    }

    /** Includes that include each other twice over would otherwise grow without bound. */
    private void spend(List<Line> lines, Place place) {
        budget -= 256;
        for (Line line : lines) {
            budget -= line.text().length() + 1;
        }
        if (budget < 0) {
            throw new Fault(Code.OVER_LIMIT.at(
                    place,
                    "the includes of " + open.getLast() + " come to more than " + (Sources.MAX_TEXT_BYTES >> 20)
                            + " MiB"));
        }
    }

    /** What goes before the further lines of a block that opens after these markers. */
    private static String continuation(String markers) {
        return markers.replaceAll("[^>\t]", " ");
    }

    private static Line indented(Line line, String prefix) {
        return line.withStart(0, line.text().isEmpty() ? prefix.stripTrailing() : prefix);
    }
}
