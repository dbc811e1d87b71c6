package io.patterndocs.site.view.internal.catalog;

import io.patterndocs.model.Catalog;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Roadmap;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.view.internal.GuideIndex;
import io.patterndocs.site.view.internal.parts.ProblemLink;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns any name of a problem into a link. One without a file gets the best title that a roadmap or a snippet gives. */
public final class ProblemNames {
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

    ProblemNames(Catalog catalog, GuideIndex guides) {
        this.catalog = catalog;
        addRoadmaps();
        guides.problems().values().forEach(this::addSnippets);
        guides.mentions().byId().forEach((id, title) -> offer(id, title, Origin.MENTION));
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

    private void addSnippets(List<GuideIndex.Section> snippets) {
        for (GuideIndex.Section snippet : snippets) {
            if (catalog.problem(snippet.id()).isEmpty()) {
                offer(snippet.id(), titleIn(snippet.heading(), snippet.id()), Origin.HEADING);
                offer(snippet.id(), Titles.untitled(snippet.stem()), Origin.FILE_NAME);
            }
        }
    }

    public ProblemLink link(String name) {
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

    public List<ProblemLink> links(List<Ref> names) {
        Map<String, ProblemLink> byId = new LinkedHashMap<>();
        for (Ref name : names) {
            ProblemLink link = link(name.id());
            byId.putIfAbsent(link.id(), link);
        }
        return List.copyOf(byId.values());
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
