package io.patterndocs.compose;

import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.FenceInfo;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.List;

/** Fills each {@code include=} fence with the code that it names. */
record FenceIncludes(IncludedFiles files, Project project, Diagnostics diagnostics) {
    List<Line> expand(List<Line> lines) {
        if (lines.stream().noneMatch(line -> line.text().contains("include="))) {
            return lines;
        }
        TextEditor editor = new TextEditor(lines, diagnostics);
        for (Block.Fence fence : editor.structure.fences) {
            String target = FenceInfo.parse(fence.info()).words().get("include");
            if (target != null && files.ask()) {
                diagnostics
                        .attempt(() -> fill(fence, target, editor))
                        .ifPresent(filled -> editor.replace(
                                fence.range().start(), fence.range().end(), filled));
            }
        }
        return editor.result();
    }

    /** The fence with the included code as its body, and with a longer marker if that code has a fence in it. */
    private List<Line> fill(Block.Fence fence, String target, TextEditor editor) {
        int start = fence.range().start();
        int lineEnd = Chars.lineEnd(editor.content, start);
        String info = editor.content.substring(start + fence.marker().length(), lineEnd);
        Place place = editor.place(lineEnd - info.length() + Math.max(0, info.indexOf("include=")));
        List<Line> body = files.charged(IncludedCode.lines(target, place, files, project), place);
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
        return files.indented(out, 1, editor.indentation(start), place);
    }
}
