package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.markdown.internal.parser.Definitions;
import io.patterndocs.markdown.internal.parser.HeadingIdGenerator;
import io.patterndocs.markdown.internal.syntax.SourceRange;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Text;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Edits the snippets of one guide so that they work as one file: headings, footnote labels and links. */
final class SnippetEditor {
    private static final Pattern RELATIVE_PATH = Pattern.compile("[^#?:]++(?![^#?])");

    final Numbering numbering = new Numbering();

    private final Project project;
    private final Includes includes;
    private final String guideFolder;
    private final Diagnostics diagnostics;
    private final Set<String> footnotes = new HashSet<>();
    private final Map<String, Ref> definitions = new HashMap<>();
    private int count;
    private boolean lookedAtFiles;

    SnippetEditor(Project project, String guide, Diagnostics diagnostics) {
        this.project = project;
        this.includes = new Includes(project, diagnostics);
        this.guideFolder = Names.parent(guide);
        this.diagnostics = diagnostics;
    }

    /** The snippet's lines as they stand in the guide. The arguments are those of {@link Numbering#number}. */
    List<Line> edit(Text snippet, boolean nest, String problem) {
        count++;

        TextEditor editor = new TextEditor(Line.trim(includes.expand(snippet, false), true), diagnostics);
        renameFootnotes(editor);
        checkDefinitions(editor);
        rewriteAddresses(editor, numbering.number(editor, nest, problem));
        List<Line> lines = editor.result();
        editor.structure.unclosed().ifPresent(open -> {
            diagnostics.add(Code.UNCLOSED_FENCE
                    .at(
                            editor.lineAt(open.offset()).place(0),
                            "this block is never closed, so it runs to the end of the snippet")
                    .withHint("close it with " + open.closer()));
            lines.add(lines.get(lines.size() - 1).with(open.closer()));
        });
        return lines;
    }

    /** Whether the edits so far depend on files other than the snippets. */
    boolean lookedAtFiles() {
        return lookedAtFiles || includes.lookedAtFiles();
    }

    /** Adds a suffix to each footnote label that an earlier snippet has used too, such as {@code [^1]}. */
    private void renameFootnotes(TextEditor editor) {
        Set<String> own = new HashSet<>();
        for (SourceRange label : editor.structure.footnoteLabels) {
            String key = Definitions.key(label.in(editor.content));
            own.add(key);
            if (footnotes.contains(key)) {
                editor.replace(label.end(), label.end(), "-" + count);
            }
        }
        footnotes.addAll(own);
    }

    private void checkDefinitions(TextEditor editor) {
        for (Definitions.LinkDefinition link : editor.structure.linkDefinitions) {
            Ref here = new Ref(link.target().address(), editor.place(link.offset()));
            Ref first = definitions.computeIfAbsent(Definitions.key(link.label()), label -> here);
            if (!first.id().equals(here.id())
                    && !first.place().file().equals(here.place().file())) {
                diagnostics.add(Code.DUPLICATE_ID
                        .at(
                                here.place(),
                                "the link label \"" + link.label() + "\" leads elsewhere at " + first.place()
                                        + ", which counts for the whole guide")
                        .withHint("rename one of them"));
            }
        }
    }

    /** Makes links work in the guide's file on GitHub: those to files, and those to the snippet's own headings. */
    private void rewriteAddresses(TextEditor editor, List<String> numberedIds) {
        Map<String, String> anchors = new HashMap<>();
        for (SourceRange range : editor.structure.addresses) {
            String address = range.in(editor.content);
            Matcher path = RELATIVE_PATH.matcher(address);
            if (path.lookingAt()) {
                editor.replace(
                        range.start(),
                        range.start() + path.end(),
                        rebase(path.group(), editor.lineAt(range.start()).file()));
            } else if (address.startsWith("#")) {
                if (anchors.isEmpty()) {
                    HeadingIdGenerator ids = new HeadingIdGenerator();
                    editor.structure.headings.forEach(placed -> anchors.put(
                            "#" + ids.next(placed.heading().text()), "#" + numberedIds.get(anchors.size())));
                }
                editor.replace(range.start(), range.end(), anchors.getOrDefault(decoded(address), address));
            }
        }
    }

    private static String decoded(String address) {
        try {
            return URLDecoder.decode(address, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return address;
        }
    }

    /** If the target exists when it is read from the snippet's folder, its path from the guide's folder. */
    private String rebase(String target, String file) {
        String path = Names.join(Names.parent(file), target);
        if (Names.isAbsolute(target) || path.equals(Names.join(guideFolder, target))) {
            return target;
        }
        lookedAtFiles = true;
        String onDisk = path.replace("%20", " ");
        if (!project.sources().isFile(onDisk) && !project.sources().isFolder(onDisk)) {
            return target;
        }
        return Names.relative(guideFolder, path).replace(" ", "%20") + (target.endsWith("/") ? "/" : "");
    }
}
