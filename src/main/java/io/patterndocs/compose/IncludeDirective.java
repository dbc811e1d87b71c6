package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.markdown.internal.Structure;
import io.patterndocs.markdown.internal.syntax.SourceRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One {@code {% include-markdown "path" start="…" end="…" heading-offset=1 %}}, which may span lines.
 *
 * @param end the offset at which it ends
 */
record IncludeDirective(String path, Map<String, String> options, int end, Place place) {
    private static final String NAME = "include-markdown";

    private static final String VALUE = "(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s\"'%]++))";
    private static final Pattern OPENING = Pattern.compile("\\{%-?\\s*+" + NAME + "\\b");
    private static final Pattern OPTION = Pattern.compile("\\s*+([\\w-]++)=" + VALUE);
    private static final Pattern WHOLE = Pattern.compile(OPENING + "\\s*+" + VALUE + "((?:" + OPTION + ")*+)\\s*+-?%}");

    /** Those that change nothing here are accepted too, so that a tree written for the MkDocs plugin builds. */
    private static final List<String> OPTIONS = List.of(
            "start",
            "end",
            "heading-offset",
            "comments",
            "dedent",
            "encoding",
            "preserve-includer-indent",
            "recursive",
            "rewrite-relative-urls",
            "trailing-newlines");

    /** The offsets of the directives that start on a line, outside code spans. */
    static List<Integer> starts(TextEditor editor, SourceRange line) {
        Matcher opening = OPENING.matcher(editor.content);
        return IntStream.range(line.start(), line.end())
                .filter(at -> editor.content.startsWith("{%", at) && !editor.structure.isBraceInCode(at))
                .filter(at -> opening.region(at, editor.content.length()).lookingAt())
                .boxed()
                .toList();
    }

    static IncludeDirective parse(TextEditor editor, int start) {
        Matcher whole = WHOLE.matcher(editor.content).region(start, editor.content.length());
        Place place = editor.place(start);
        Fault malformed = new Fault(Code.BAD_INCLUDE
                .at(place, "this include cannot be read")
                .withHint("write {% " + NAME + " \"file.md\" %}"));
        if (!whole.lookingAt()) {
            throw malformed;
        }
        Map<String, String> options = new HashMap<>();
        for (Matcher matcher = OPTION.matcher(whole.group(4)); matcher.find(); ) {
            if (!OPTIONS.contains(matcher.group(1))) {
                throw new Fault(Code.BAD_INCLUDE
                        .at(place, "an include has no option \"" + matcher.group(1) + "\"")
                        .suggesting(matcher.group(1), OPTIONS));
            }
            options.put(matcher.group(1), value(matcher, 2));
        }
        if (!options.getOrDefault("heading-offset", "0").matches("-?[0-9]")) {
            throw malformed;
        }
        return new IncludeDirective(value(whole, 1), options, whole.end(), place);
    }

    /** The part of the included file between {@code start} and {@code end}. */
    List<Line> select(List<Line> file) {
        List<Line> lines = new ArrayList<>(file);
        String start = options.getOrDefault("start", "");
        if (!start.isEmpty()) {
            lines.subList(0, find(lines, start)).clear();
            lines.set(0, lines.get(0).withStart(lines.get(0).text().indexOf(start) + start.length(), ""));
        }
        String end = options.getOrDefault("end", "");
        if (!end.isEmpty()) {
            int last = find(lines, end);
            lines.subList(last + 1, lines.size()).clear();
            String text = lines.get(last).text();
            lines.set(last, lines.get(last).with(text.substring(0, text.indexOf(end))));
        }
        return lines;
    }

    List<Line> offsetHeadings(List<Line> included, Diagnostics diagnostics) {
        int offset = Integer.parseInt(options.getOrDefault("heading-offset", "0"));
        if (offset == 0) {
            return included;
        }
        TextEditor editor = new TextEditor(included, diagnostics);
        for (Structure.PlacedHeading placed : editor.structure.headings) {
            if (placed.isRewritable()) {
                int level = Math.min(6, Math.max(1, placed.heading().level() + offset));
                editor.replaceMarker(placed.heading(), "#".repeat(level), 0);
            }
        }
        return editor.result();
    }

    private int find(List<Line> lines, String marker) {
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).text().contains(marker)) {
                return i;
            }
        }
        throw new Fault(Code.BAD_INCLUDE.at(place, "\"" + path + "\" does not contain \"" + marker + "\""));
    }

    private static String value(Matcher matcher, int firstGroup) {
        String quoted = matcher.group(firstGroup) != null ? matcher.group(firstGroup) : matcher.group(firstGroup + 1);
        return quoted != null ? quoted : matcher.group(firstGroup + 2);
    }
}
