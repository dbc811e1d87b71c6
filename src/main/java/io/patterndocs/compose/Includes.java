package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.FenceInfo;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.SourceRange;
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
    private long budget;
    private boolean lookedAtFiles;

    Includes(Project project, Diagnostics diagnostics) {
        this.project = project;
        this.diagnostics = diagnostics;
    }

    static boolean mayOccurIn(Text text) {
        return text.content().contains("include-markdown") || text.content().contains("include=");
    }

    /** Whether any include has been met so far. */
    boolean lookedAtFiles() {
        return lookedAtFiles;
    }

    /** An include that fails is reported at its line and left as written. */
    List<Line> expand(Text text) {
        budget = Sources.MAX_TEXT_BYTES;
        return mayOccurIn(text) ? expand(text.place(1, 1).file(), Line.of(text)) : Line.of(text);
    }

    private List<Line> expand(String file, List<Line> lines) {
        open.push(file);
        TextEditor editor = new TextEditor(lines, diagnostics);
        for (Block.Fence fence : editor.structure.fences) {
            String target = FenceInfo.parse(fence.info()).words().get("include");
            if (target != null && budget >= 0) {
                diagnostics
                        .attempt(() -> fill(fence, target, editor))
                        .ifPresent(filled -> editor.replace(
                                fence.range().start(), fence.range().end(), filled));
            }
        }
        for (SourceRange line : editor.structure.proseLines()) {
            for (int start : IncludeDirective.starts(editor, line)) {
                Optional<IncludeDirective> found = diagnostics.attempt(() -> IncludeDirective.parse(editor, start));
                found.filter(directive -> budget >= 0)
                        .flatMap(directive ->
                                diagnostics.attempt(() -> markdown(directive, indentation(editor, line.start()))))
                        .ifPresent(included ->
                                editor.replace(start, found.orElseThrow().end(), included));
            }
        }
        open.pop();
        return editor.result();
    }

    /** The fence with the included code as its body, and with a longer marker if that code has a fence in it. */
    private List<Line> fill(Block.Fence fence, String target, TextEditor editor) {
        int start = fence.range().start();
        int lineEnd = Chars.lineEnd(editor.content, start);
        String info = editor.content.substring(start + fence.marker().length(), lineEnd);
        Place place = editor.place(lineEnd - info.length() + Math.max(0, info.indexOf("include=")));
        lookedAtFiles = true;
        List<Line> body = IncludedCode.lines(target, place, project);
        spend(body, place);
        String marker = fence.marker();
        for (Line line : body) {
            String code = line.text().stripLeading();
            marker = code.startsWith(marker)
                    ? code.substring(0, Chars.skip(code, 0, code.charAt(0))) + code.charAt(0)
                    : marker;
        }
        List<Line> out = new ArrayList<>(body);
        out.add(0, editor.lineAt(start).with(marker + info).shifted(editor.lineStart(start) - start));
        out.add(editor.lineAt(fence.range().end()).with(marker));
        return indentAfterFirst(out, indentation(editor, start));
    }

    private List<Line> markdown(IncludeDirective directive, String indentation) {
        lookedAtFiles = true;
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
        return indentAfterFirst(
                directive.offsetHeadings(expand(file, directive.select(read)), diagnostics), indentation);
    }

    /** From the including file's folder, else from the docs folder, as the MkDocs plugin has it. */
    private String locate(IncludeDirective directive) {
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

    /** What keeps further lines inside the quotes and lists of the block that starts at an offset. */
    private static String indentation(TextEditor editor, int start) {
        return editor.content.substring(editor.lineStart(start), start).replaceAll("[^>\t]", " ");
    }

    private static List<Line> indentAfterFirst(List<Line> lines, String prefix) {
        List<Line> out = new ArrayList<>();
        for (Line line : lines) {
            out.add(out.isEmpty() ? line : line.withStart(0, line.text().isEmpty() ? prefix.stripTrailing() : prefix));
        }
        return out;
    }
}
