package io.patterndocs.site.view;

import io.patterndocs.cache.Digest;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Note;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Roadmap;
import io.patterndocs.model.Solution;
import io.patterndocs.model.Term;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.search.SearchIndex;
import io.patterndocs.search.SearchIndex.Rank;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.internal.EmptyPages;
import io.patterndocs.site.nav.PatternPages;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.theme.Strings;
import io.patterndocs.site.view.internal.StatementArticles;
import io.patterndocs.site.view.internal.catalog.RoadmapSteps;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Collects each page's title and text for the search index. */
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
        content.routes().articles().stream()
                .filter(article -> !EmptyPages.isEmpty(article))
                .forEach(article -> all.authored(article, "", Rank.NORMAL, List.of()));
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

    /** Hints, notes and solutions are separate sections, so that a result for the title shows only the statement. */
    private void problem(Problem problem) {
        Statement statement = problem.statement();
        StatementArticles texts = content.statements();
        StringJoiner task = new StringJoiner("\n").add(texts.plainText(statement.text()));
        for (Statement.WorkedExample example : statement.examples()) {
            task.add(example.input()).add(example.output()).add(texts.plainText(List.of(example.explanation())));
        }
        task.add(texts.plainText(statement.constraints())).add(texts.plainText(statement.followUps()));
        problem.keywords().forEach(task::add);
        StringJoiner notes = new StringJoiner("\n").add(texts.plainText(statement.approach()));
        for (Note note : problem.notes()) {
            notes.add(note.text());
            note.items().forEach(notes::add);
        }
        List<Rendered.Section> sections =
                new ArrayList<>(List.of(prose(task.toString().strip())));
        addSection(
                sections,
                "hint-changes",
                "changes",
                String.join("\n", problem.lineage().changes()));
        for (int i = 0; i < statement.hints().size(); i++) {
            addSection(
                    sections,
                    HintView.authorAnchor(i),
                    "hints",
                    texts.plainText(statement.hints().subList(i, i + 1)));
        }
        addSection(sections, "notes", "notes", notes.toString());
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

    private void addSection(List<Rendered.Section> sections, String anchor, String titleKey, String text) {
        if (!text.isBlank()) {
            sections.add(new Rendered.Section(anchor, content.strings().get(titleKey), 2, text.strip(), ""));
        }
    }

    private void roadmap(Roadmap roadmap) {
        Ontology ontology = content.catalog().ontology();
        List<Rendered.Section> sections = new ArrayList<>();
        sections.add(prose(
                RoadmapSteps.fullDescription(roadmap, ontology) + "\n" + String.join("\n", roadmap.objectives())));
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
                        Stream.concat(keywords.stream(), article.page().front().tags().stream())
                                .toList(),
                        sections(article.rendered()),
                        article.digest(),
                        article.rendered().summary().textLength()));
    }

    /** A view that decodes the page's text only if the index reads it. */
    private static List<Rendered.Section> sections(Rendered page) {
        return new AbstractList<>() {
            @Override
            public Rendered.Section get(int index) {
                return page.sections().get(index);
            }

            @Override
            public int size() {
                return page.summary().sections();
            }
        };
    }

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
                            Digest.of(sections)));
        }
    }

    private static Rendered.Section prose(String text) {
        return new Rendered.Section("", "", 0, text, "");
    }
}
