package io.patterndocs.site.view;

import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Roadmap;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.source.internal.SnippetProblems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns any name of a problem into a link. One without a file gets the best title that a roadmap or a snippet gives. */
final class ProblemNames {
    private final Catalog catalog;
    private final Map<String, Title> titles = new HashMap<>();
    private final Map<String, String> difficulties = new HashMap<>();

    /** Where a title can come from, best first. */
    private enum Origin {
        ROADMAP,
        HEADING,
        FILE_NAME,
        MENTION
    }

    private record Title(String text, Origin origin) {}

    /** @param snippets those of each of the site's patterns */
    ProblemNames(SiteContent content, List<List<SnippetProblems.Match>> snippets) {
        catalog = content.catalog();
        addRoadmaps();
        for (int i = 0; i < snippets.size(); i++) {
            addSnippets(content.patterns().get(i).article(), snippets.get(i));
        }
        content.mentions().byId().forEach((id, title) -> offer(id, title, Origin.MENTION));
    }

    private void addRoadmaps() {
        for (Roadmap roadmap : catalog.roadmaps()) {
            for (Roadmap.Step step : roadmap.steps()) {
                String name = step.problem().id();
                if (catalog.problem(name).isEmpty()) {
                    offer(name, step.title(), Origin.ROADMAP);
                    offer(name, Titles.untitled(name), Origin.FILE_NAME);
                    if (!step.difficulty().isEmpty()) {
                        difficulties.putIfAbsent(Problem.idOf(name), step.difficulty());
                    }
                }
            }
        }
    }

    private void addSnippets(Article guide, List<SnippetProblems.Match> snippets) {
        for (SnippetProblems.Match match : snippets) {
            if (catalog.problem(match.id()).isEmpty()) {
                guide.rendered().headings().stream()
                        .filter(heading -> guide.page()
                                .text()
                                .place(heading.line(), 1)
                                .file()
                                .equals(match.snippet().file()))
                        .findFirst()
                        .map(Rendered.Heading::text)
                        .ifPresent(heading -> offer(match.id(), titleIn(heading, match.id()), Origin.HEADING));
                offer(match.id(), Titles.untitled(match.stem()), Origin.FILE_NAME);
            }
        }
    }

    ProblemLink link(String name) {
        return catalog.problem(name).map(ProblemLink::of).orElseGet(() -> {
            String id = Problem.idOf(name);
            Title title = titles.get(id);
            return new ProblemLink(
                    id,
                    Problem.number(id),
                    title == null ? Titles.untitled(name) : title.text(),
                    Href.NONE,
                    difficulties.getOrDefault(id, ""));
        });
    }

    List<ProblemLink> links(List<Ref> names) {
        return names.stream().map(name -> link(name.id())).distinct().toList();
    }

    private void offer(String name, String text, Origin origin) {
        if (!text.isBlank()) {
            titles.merge(
                    Problem.idOf(name),
                    new Title(text, origin),
                    (old, next) -> origin.compareTo(old.origin()) < 0 ? next : old);
        }
    }

    /** "Can I Win" from "4. Variant: Can I Win (LeetCode 464)"; empty if the heading does not name the problem. */
    private static String titleIn(String heading, String id) {
        String number = "(?:LeetCode|LC|Problem)? ?#?(?<![0-9])0*" + Pattern.quote(Problem.number(id)) + "(?![0-9])";
        String unnumbered = heading.replaceFirst("^[0-9.]+ ", "");
        String title = unnumbered.replaceFirst("(?i) ?[(（]" + number + "[)）]|" + number + " ?[-–—.:：] ?", "");
        return title.equals(unnumbered)
                ? ""
                : title.replaceFirst("^[^:：]*[:：]", "").strip();
    }
}
