package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.markdown.Html;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.model.Text;
import io.patterndocs.source.FrontMatters;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;

/** Expands the {@code {% include %}} and {@code {% include-markdown %}} directives of MkDocs's include-markdown plugin. */
final class DirectiveIncludes {
    private final IncludedFiles files;
    private final Project project;
    private final Diagnostics diagnostics;
    private final DirectiveSyntax syntax;

    /** Without the plugin in mkdocs.yml, an {@code include} may be another tool's, or a page about templates. */
    private final boolean listed;

    DirectiveIncludes(IncludedFiles files, Project project, Diagnostics diagnostics) {
        this.files = files;
        this.project = project;
        this.diagnostics = diagnostics;
        this.syntax = new DirectiveSyntax(project);
        this.listed = project.settings().mkdocs().plugins().containsKey(DirectiveSyntax.PLUGIN);
    }

    /** A directive that fails is left as written. So is one in a code span. */
    List<Line> expand(List<Line> lines) {
        List<MatchResult> openings = syntax.find(Line.join(lines, "").content());
        if (openings.isEmpty()) {
            return lines;
        }
        TextEditor editor = new TextEditor(lines, diagnostics);
        Map<Integer, Integer> proseStarts = new HashMap<>();
        editor.structure
                .proseLines()
                .forEach(line -> proseStarts.putIfAbsent(editor.lineStart(line.start()), line.start()));
        for (MatchResult opening : openings) {
            Integer prose = proseStarts.get(editor.lineStart(opening.start()));
            boolean markdown = opening.group(1) != null;
            if (!files.ask() || editor.structure.isInCode(opening.start()) || (markdown && prose == null && !listed)) {
                continue;
            }
            try {
                replace(editor, opening, prose == null ? -1 : prose);
            } catch (Fault fault) {
                Diagnostic found = fault.diagnostic();
                boolean certain = found.code() != Code.BAD_INCLUDE || (listed ? prose != null || !markdown : markdown);
                diagnostics.add(certain ? found : found.withSeverity(prose == null ? Severity.NOTE : Severity.WARNING));
            }
        }
        return editor.result();
    }

    /** @param prose where the text of the directive's line starts, or -1 in code or a comment */
    private void replace(TextEditor editor, MatchResult opening, int prose) {
        IncludeDirective directive = syntax.parse(editor, opening);
        List<Line> lines = included(directive);
        if (!files.ask()) {
            return;
        }
        Line own = editor.lineAt(opening.start());
        if (directive.flag("comments") && directive.markdown()) {
            lines.add(0, own.with("<!-- BEGIN INCLUDE " + Html.escape(directive.path()) + " -->"));
            lines.add(own.with("<!-- END INCLUDE -->"));
        } else if (listed
                && prose >= 0
                && directive.flag("trailing-newlines")
                && directive.marker("end").isEmpty()
                && precedesText(editor.content, directive.end())) {
            // The file's final line end and the directive's own make a blank line.
            lines.add(own.with(""));
        }
        String indentation = prose >= 0 ? editor.indentation(prose) : own.text().replaceFirst("(?s)[^> \\t].*", "");
        editor.replace(
                opening.start(),
                directive.end(),
                files.indented(
                        lines, 1, directive.flag("preserve-includer-indent") ? indentation : "", directive.place()));
    }

    private static boolean precedesText(String content, int end) {
        return Chars.at(content, end) == '\n' && Chars.at(content, end + 1) != '\n';
    }

    private List<Line> included(IncludeDirective directive) {
        List<Line> all = new ArrayList<>();
        List<String> absent = new ArrayList<>(List.of(directive.marker("start"), directive.marker("end")));
        for (String file : new IncludePaths(files, project, directive).files(diagnostics)) {
            String text = files.read(file, directive.text("encoding"), directive.place());
            absent.removeIf(text::contains);
            if (!directive.markdown() || !directive.flag("rewrite-relative-urls")) {
                files.pasted(file, text, directive.place());
            }
            Text body = directive.markdown() ? FrontMatters.body(file, text) : Text.of(file, 1, text);
            List<Line> chosen = directive.select(files.charged(Line.of(body), directive.place()));
            List<Line> dedented = directive.flag("dedent") ? Line.dedent(chosen) : chosen;
            all.addAll(
                    directive.flag("recursive")
                            ? files.inside(file, directive.place(), () -> expand(dedented))
                            : dedented);
            while (!directive.flag("trailing-newlines")
                    && !all.isEmpty()
                    && all.get(all.size() - 1).text().isEmpty()) {
                all.remove(all.size() - 1);
            }
        }
        for (String marker : absent) {
            Diagnostic found = Code.BAD_INCLUDE.at(
                    directive.place(),
                    "\"" + directive.path() + "\" does not contain \"" + marker.replace("\n", "\\n") + "\"");
            diagnostics.add(listed ? found.withSeverity(Severity.WARNING) : found);
        }
        return new ArrayList<>(directive.offsetHeadings(all, diagnostics));
    }
}
