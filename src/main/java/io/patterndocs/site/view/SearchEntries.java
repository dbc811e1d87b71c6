package io.patterndocs.site.view;

import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Note;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Roadmap;
import io.patterndocs.model.Solution;
import io.patterndocs.model.Term;
import io.patterndocs.search.SearchIndex;
import io.patterndocs.search.SearchIndex.Rank;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.nav.PatternPages;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.theme.Strings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** What search knows of each page. */
public final class SearchEntries {
    private final SiteContent content;
    private final boolean namedIndex;
    private final Map<Href, SearchIndex.Entry> entries = new LinkedHashMap<>();

    private SearchEntries(SiteContent content, boolean namedIndex) {
        this.content = content;
        this.namedIndex = namedIndex;
    }

    public static List<SearchIndex.Entry> of(SiteContent content, boolean namedIndex) {
        SearchEntries all = new SearchEntries(content, namedIndex);
        Ontology ontology = content.catalog().ontology();
        for (PatternPages pattern : content.patterns()) {
            List<String> names = List.of(pattern.name());
            all.authored(pattern.article(), "guide", Rank.HIGH, names);
            pattern.intuition().ifPresent(page -> all.authored(page, "intuition", Rank.HIGH, names));
            String summary = ontology.find(Kind.API_KERNELS, pattern.guide().kernel())
                    .map(Term::summary)
                    .orElse("");
            all.generated(
                    pattern.address(),
                    pattern.title(),
                    "kind_patterns",
                    Rank.HIGH,
                    pattern.name(),
                    List.of(prose(summary)));
        }
        content.routes().articles().forEach(article -> all.authored(article, "", Rank.NORMAL, List.of()));
        content.catalog().problems().forEach(all::problem);
        content.catalog().roadmaps().forEach(all::roadmap);
        for (Kind kind : Kind.values()) {
            Rank rank = kind == Kind.API_KERNELS ? Rank.NORMAL : Rank.LOW;
            for (Term term : ontology.terms(kind)) {
                all.generated(
                        Addresses.term(term),
                        Titles.of(term),
                        "kind_" + kind.id(),
                        rank,
                        term.id(),
                        List.of(prose(term.summary())));
            }
        }
        for (String key : List.of("patterns", "problems", "roadmaps", "kernels", "tags", "map")) {
            Strings strings = content.strings();
            all.generated(
                    Href.of(key + "/"),
                    strings.get(key),
                    "",
                    Rank.LOW,
                    "",
                    List.of(prose(strings.get(key + "_about"))));
        }
        return List.copyOf(all.entries.values());
    }

    private void problem(Problem problem) {
        StringJoiner text = new StringJoiner("\n");
        for (Note note : problem.notes()) {
            text.add(note.text());
            note.items().forEach(text::add);
        }
        problem.lineage().changes().forEach(text::add);
        problem.keywords().forEach(text::add);
        if (text.length() == 0 && !problem.solutions().isEmpty()) {
            text.add(problem.solutions().get(0).notes());
        }
        List<Rendered.Section> sections =
                new ArrayList<>(List.of(prose(text.toString().strip())));
        for (Solution solution : problem.solutions()) {
            sections.add(new Rendered.Section(
                    SolutionView.anchor(solution),
                    SolutionView.title(solution),
                    3,
                    String.join("\n", solution.notes(), solution.delta(), solution.complexity())
                            .strip(),
                    solution.code()));
        }
        generated(Addresses.problem(problem), Titles.of(problem), "problem", Rank.NORMAL, problem.id(), sections);
    }

    private void roadmap(Roadmap roadmap) {
        Ontology ontology = content.catalog().ontology();
        List<Rendered.Section> sections = new ArrayList<>();
        sections.add(
                prose(RoadmapView.description(roadmap, ontology) + "\n" + String.join("\n", roadmap.objectives())));
        for (Roadmap.Stage stage : roadmap.stages()) {
            List<String> lines = new ArrayList<>(List.of(stage.description()));
            lines.addAll(stage.objectives());
            lines.addAll(stage.focusPoints());
            stage.steps().forEach(step -> lines.add(step.note()));
            sections.add(new Rendered.Section(
                    RoadmapView.anchor(sections.size() - 1),
                    stage.name(),
                    2,
                    String.join("\n", lines).strip(),
                    ""));
        }
        generated(
                Addresses.roadmap(roadmap),
                Titles.of(roadmap, ontology),
                "kind_roadmaps",
                Rank.NORMAL,
                roadmap.id(),
                sections);
    }

    private void authored(Article article, String kind, Rank rank, List<String> keywords) {
        Href address = content.routes().of(article);
        String language = content.translations().language(article);
        entries.putIfAbsent(
                address,
                new SearchIndex.Entry(
                        address.fromRoot(namedIndex),
                        content.title(article),
                        content.theme().strings(language).get(kind),
                        language,
                        rank,
                        keywords,
                        article.rendered().sections(),
                        article.digest()));
    }

    /** Any section but the first comes from the catalog alone. */
    private void generated(
            Href address, String title, String kind, Rank rank, String keyword, List<Rendered.Section> sections) {
        if (content.routes().isGenerated(address)) {
            entries.putIfAbsent(
                    address,
                    new SearchIndex.Entry(
                            address.fromRoot(namedIndex),
                            title,
                            content.strings().get(kind),
                            content.settings().language(),
                            rank,
                            keyword.isEmpty() ? List.of() : List.of(keyword),
                            sections,
                            (sections.size() > 1 ? content.catalog().digest() : "")
                                    + sections.get(0).text()));
        }
    }

    private static Rendered.Section prose(String text) {
        return new Rendered.Section("", "", 0, text, "");
    }
}
