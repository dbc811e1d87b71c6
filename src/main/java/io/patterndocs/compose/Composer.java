package io.patterndocs.compose;

import io.patterndocs.model.FrontMatter;
import io.patterndocs.model.Guide;
import io.patterndocs.model.Page;
import io.patterndocs.model.PatternFolder;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Settings;
import io.patterndocs.model.Text;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts one pattern's snippets together as a numbered guide. Its whitespace is fixed: published guides must not change. */
final class Composer {

    private Composer() {}

    /** The guide as a page of the site. Its text is what belongs in the file {@code pattern.output()}. */
    static Page compose(PatternFolder pattern, String kernel, SnippetEditor snippets, Project project) {

        Text header = pattern.headers().get(0);
        String headerFile = header.place(1, 1).file();
        Line anchor = new Line("", headerFile, 1, 0);

        List<Line> opening = snippets.edit(header, false, "");
        snippets.numbering.passContents();
        List<Line> contents = snippets.numbering.contents();
        int split = 0;
        while (split < opening.size()
                && (contents.isEmpty() || !opening.get(split).hasOriginOf(contents.get(0)))) {
            split++;
        }
        List<Line> body = new ArrayList<>();
        append(body, stripped(opening.subList(split, opening.size())));
        List<Guide.Part> parts = new ArrayList<>();
        for (Text snippet : Stream.of(
                        pattern.headers().subList(1, pattern.headers().size()), pattern.problems(), pattern.footers())
                .flatMap(List::stream)
                .toList()) {
            String file = snippet.place(1, 1).file();
            List<Line> lines = snippets.edit(
                    snippet, project.settings().compose().nestProblems(), Problem.number(problemOf(file)));
            append(body, lines);
            if (!lines.isEmpty()) {
                parts.add(new Guide.Part(file, problemOf(file), body.size() - lines.size() + 1));
            }
        }

        List<Line> guide = new ArrayList<>(stripped(opening.subList(0, split)));

        if (!guide.isEmpty()) {
            guide.add(anchor);
        }
        guide.addAll(List.of(anchor.with("## " + Numbering.CONTENTS), anchor));
        guide.addAll(contents);
        int offset = guide.size();
        guide.addAll(body);
        String ending =
                "\n\n\n---\n\n\n\n" + Attribution.line(project.settings().site().title(), kernel);
        ending.lines().map(anchor::with).forEach(guide::add);
        parts.replaceAll(part -> new Guide.Part(part.file(), part.problem(), part.line() + offset));
        parts.add(0, new Guide.Part(headerFile, "", 1));
        return new Page(
                pagePath(pattern, project.folders()),
                FrontMatter.NONE,
                Line.join(guide, headerFile).withDigest(),
                Optional.of(new Guide(pattern.name(), kernel, headerFile, parts)));
    }

    /** The id that a snippet's name starts with, or empty. */
    private static String problemOf(String file) {
        String id = Problem.idOf(Names.stem(file));
        return id.chars().allMatch(c -> c >= '0' && c <= '9') ? id : "";
    }

    private static String pagePath(PatternFolder pattern, Settings.Folders folders) {
        return Names.within(folders.docs(), pattern.output())
                ? Names.below(folders.docs(), pattern.output())
                : "patterns/" + Names.below(folders.guides(), pattern.output());
    }

    private static void append(List<Line> body, List<Line> part) {
        if (!part.isEmpty()) {
            Line first = part.get(0);
            body.addAll(List.of(first.with(""), first.with("---"), first.with("")));
            body.addAll(part);
        }
    }

    private static List<Line> stripped(List<Line> part) {
        List<Line> lines = new ArrayList<>(Line.trim(part, false));
        if (!lines.isEmpty()) {
            Line last = lines.get(lines.size() - 1);
            lines.set(lines.size() - 1, last.with(last.text().stripTrailing()));
        }
        return lines;
    }
}
