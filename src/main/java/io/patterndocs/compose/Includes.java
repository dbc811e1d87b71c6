package io.patterndocs.compose;

import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.markdown.internal.syntax.SourceRange;
import io.patterndocs.model.Text;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Expands the includes of pages or snippets, in MkDocs's order: directives, then {@code --8<--} lines. The
 * {@code include=} fences come last, since either may bring some in. In a vault, comments are removed before and after.
 */
final class Includes {
    private static final Pattern DIRECTIVE = Pattern.compile("\\{%-?\\s*+include");

    /** These keep the macros plugin from reading code such as <code>{{0, 1}}</code> as a template. */
    private static final Pattern RAW_TAG = Pattern.compile("\\{%-?\\s*+(?:end)?raw\\s*+-?%}");

    private final Project project;
    private final Diagnostics diagnostics;
    private boolean lookedAtFiles;

    Includes(Project project, Diagnostics diagnostics) {
        this.project = project;
        this.diagnostics = diagnostics;
    }

    static boolean mayOccurIn(Text text) {
        String content = text.content();
        return content.contains("-8<-")
                || content.contains("include=")
                || (content.contains("{%") && DIRECTIVE.matcher(content).find());
    }

    /** Whether the settings can change a page even if {@link #mayOccurIn} finds no include in it. */
    static boolean mayOccurAnywhere(Project project) {
        return project.settings().vault().present()
                || usesMacros(project)
                || DirectiveSyntax.isCustom(project)
                || !ScissorIncludes.appended(project).isEmpty();
    }

    private static boolean usesMacros(Project project) {
        return project.settings().mkdocs().plugins().containsKey("macros");
    }

    /** Whether what has been expanded so far depends on more than the texts themselves. */
    boolean lookedAtFiles() {
        return lookedAtFiles;
    }

    /**
     * An include that fails is reported at its line.
     *
     * @param page whether the text is a whole page, to which {@code auto_append} applies
     */
    List<Line> expand(Text text, boolean page) {
        List<Line> lines = withoutComments(Line.of(text));
        if (!mayOccurIn(text) && !mayOccurAnywhere(project)) {
            return lines;
        }
        IncludedFiles files = new IncludedFiles(project, text.place(1, 1).file());
        lines = new DirectiveIncludes(files, project, diagnostics).expand(lines);
        if (usesMacros(project)) {
            lines = lines.stream()
                    .map(line -> line.with(RAW_TAG.matcher(line.text()).replaceAll("")))
                    .toList();
        }
        lines = new ScissorIncludes(files, project, diagnostics).expand(lines, page);
        lines = new FenceIncludes(files, project, diagnostics).expand(lines);
        lookedAtFiles |= files.wasAsked();
        lines = files.wasAsked() ? withoutComments(lines) : lines;
        return files.hasPastedLinks() ? rebasePastedLinks(lines, files) : lines;
    }

    private List<Line> withoutComments(List<Line> lines) {
        return project.settings().vault().present() ? VaultComments.strip(lines, diagnostics) : lines;
    }

    /**
     * A link is resolved from the file that its line came from. The links of a file that is pasted unchanged are
     * written relative to the including file, so they are rewritten to be relative to their own.
     */
    private List<Line> rebasePastedLinks(List<Line> lines, IncludedFiles files) {
        TextEditor editor = new TextEditor(lines, diagnostics);
        for (SourceRange range : editor.structure.addresses) {
            String file = editor.lineAt(range.start()).file();
            String path = range.in(editor.content).split("[#?]", 2)[0];
            String meant = Names.join(Names.parent(files.linkBase(file)), path);
            if (!files.linkBase(file).equals(file)
                    && !Names.isAbsolute(path)
                    && project.sources().isFile(meant.replace("%20", " "))) {
                editor.replace(
                        range.start(),
                        range.start() + path.length(),
                        Names.relative(Names.parent(file), meant).replace(" ", "%20"));
            }
        }
        return editor.result();
    }
}
