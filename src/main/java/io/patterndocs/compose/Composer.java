package io.patterndocs.compose;

import io.patterndocs.markdown.HeadingIds;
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
    private static final String CONTENTS = "Table of Contents";

    private Composer() {}

    /** The guide as a page of the site. Its text is what belongs in the file {@code pattern.output()}. */
    static Page compose(PatternFolder pattern, String kernel, Snippets snippets, Project project) {
        Numbering numbering = new Numbering();
        Text header = pattern.headers().get(0);
        String headerFile = header.place(1, 1).file();
        Line anchor = new Line("", headerFile, 1, 0);

        List<Line> opening = numbering.number(snippets.prepare(header), false);
        int split = Headings.find(opening).stream()
                .filter(Composer::isSection)
                .mapToInt(Headings.Heading::index)
                .findFirst()
                .orElse(opening.size());
        List<Line> body = new ArrayList<>();
        append(body, stripped(opening.subList(split, opening.size())));
        List<Guide.Part> parts = new ArrayList<>();
        for (Text snippet : Stream.of(
                        pattern.headers().subList(1, pattern.headers().size()), pattern.problems(), pattern.footers())
                .flatMap(List::stream)
                .toList()) {
            List<Line> lines = numbering.number(
                    snippets.prepare(snippet), project.settings().compose().nestProblems());
            String file = snippet.place(1, 1).file();
            append(body, lines);
            if (!lines.isEmpty()) {
                parts.add(new Guide.Part(file, problemOf(file), body.size() - lines.size() + 1));
            }
        }

        List<Line> guide = new ArrayList<>(stripped(opening.subList(0, split)));
        List<Line> contents = contents(guide, body);
        if (!guide.isEmpty()) {
            guide.add(anchor);
        }
        guide.addAll(List.of(anchor.with("## " + CONTENTS), anchor));
        guide.addAll(contents);
        int offset = guide.size();
        guide.addAll(body);
        Stream.of(
                        "",
                        "",
                        "",
                        "---",
                        "",
                        "",
                        "",
                        Attribution.line(project.settings().site().title(), kernel))
                .map(anchor::with)
                .forEach(guide::add);
        parts.replaceAll(part -> new Guide.Part(part.file(), part.problem(), part.line() + offset));
        parts.add(0, new Guide.Part(headerFile, "", 1));
        return new Page(
                pagePath(pattern, project.folders()),
                FrontMatter.NONE,
                Line.join(guide, headerFile),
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
        List<Line> lines = new ArrayList<>(Snippets.trim(part, false));
        if (!lines.isEmpty()) {
            Line last = lines.get(lines.size() - 1);
            lines.set(lines.size() - 1, last.with(last.text().stripTrailing()));
        }
        return lines;
    }

    /** An anchor depends on every heading before it, so all are counted, though only sections are listed. */
    private static List<Line> contents(List<Line> introduction, List<Line> body) {
        List<String> titles = new ArrayList<>();
        Headings.find(introduction).forEach(heading -> titles.add(heading.title()));
        titles.add(CONTENTS);
        int before = titles.size();
        List<Headings.Heading> headings = Headings.find(body);
        headings.forEach(heading -> titles.add(heading.title()));
        List<String> ids = HeadingIds.of(titles);
        List<Line> entries = new ArrayList<>();
        for (int i = 0; i < headings.size(); i++) {
            Headings.Heading heading = headings.get(i);
            String number = (entries.size() + 1) + ".";
            if (isSection(heading) && heading.title().startsWith(number)) {
                String label = HeadingIds.label(
                        heading.title().substring(number.length()).strip());
                entries.add(heading.line().with(number + " [" + label + "](#" + ids.get(before + i) + ")"));
            }
        }
        return entries;
    }

    private static boolean isSection(Headings.Heading heading) {
        return heading.level() == 2 && !heading.nested();
    }
}
