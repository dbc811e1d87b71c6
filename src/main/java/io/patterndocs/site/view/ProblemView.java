package io.patterndocs.site.view;

import io.patterndocs.internal.practice.Exercises;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Note;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Solution;
import io.patterndocs.model.Tag;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Written;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.view.internal.catalog.CatalogIndex;
import io.patterndocs.site.view.internal.catalog.ProblemNames;
import io.patterndocs.site.view.internal.catalog.RoadmapSteps;
import io.patterndocs.site.view.internal.html.PassageHtml;
import io.patterndocs.site.view.internal.parts.Link;
import io.patterndocs.site.view.internal.parts.PageBody;
import io.patterndocs.site.view.internal.parts.ProblemLink;
import io.patterndocs.site.view.internal.parts.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A problem's page.
 *
 * @param url the problem's address on an online judge, and {@code host} that site's name
 * @param guides links to the problem's section in each guide
 * @param changes how it differs from its parents
 * @param related its related problems, without its parents and variants
 * @param revealed whether the solutions start unfolded
 * @param positions where it stands on each roadmap that has it as a step
 */
record ProblemView(
        ProblemLink problem,
        String url,
        String host,
        boolean base,
        List<Tags> tags,
        List<String> keywords,
        List<Link> guides,
        List<Link> roadmaps,
        List<Prose.Remark> notes,
        List<ProblemLink> parents,
        List<String> changes,
        List<SolutionView> solutions,
        Href source,
        List<ProblemLink> variants,
        List<ProblemLink> related,
        StatementView statement,
        List<HintView> hints,
        boolean revealed,
        List<RoadmapSteps.Position> positions,
        Optional<Exercises.Exercise> practice) {
    private static final List<Kind> SHOWN = List.of(
            Kind.API_KERNELS,
            Kind.PATTERNS,
            Kind.FAMILIES,
            Kind.ALGORITHMS,
            Kind.DATA_STRUCTURES,
            Kind.TOPICS,
            Kind.COMPANIES);

    /** The tags of one vocabulary. */
    record Tags(String kind, List<Link> links) {}

    static PageBody body(Problem problem, SiteContent content, CatalogIndex lookup, boolean namedIndex) {
        ProblemNames names = lookup.names();
        PassageHtml html = new PassageHtml(
                content.statements(), content.links(), content.strings(), Addresses.problem(problem), namedIndex);
        Problem.Lineage lineage = problem.lineage();
        List<ProblemLink> parents = names.links(lineage.parents());
        Set<ProblemLink> variants = new LinkedHashSet<>(names.links(lineage.derived()));
        variants.addAll(ProblemLink.all(lookup.variants(problem)));
        Set<Link> roadmaps = new LinkedHashSet<>();
        lookup.roadmaps(problem.id()).forEach(roadmap -> roadmaps.add(lookup.link(roadmap)));
        roadmaps.addAll(links(problem.allTags(), Kind.ROADMAPS, lookup));
        List<Tag> tags = new ArrayList<>(problem.allTags());
        lineage.baseForKernel().ifPresent(kernel -> tags.add(new Tag(Kind.API_KERNELS, kernel.id(), kernel.place())));
        ProblemView view = new ProblemView(
                ProblemLink.of(problem),
                Written.isWeb(problem.url()) ? problem.url() : "",
                Link.host(problem.url()),
                lineage.base(),
                tags(tags, lookup),
                problem.keywords(),
                lookup.sections(problem),
                List.copyOf(roadmaps),
                Prose.remarks(problem.notes()),
                parents,
                lineage.changes(),
                problem.solutions().stream()
                        .map(solution -> SolutionView.of(solution, problem, content, lookup))
                        .toList(),
                ProblemLink.source(problem, content.settings()),
                List.copyOf(variants),
                names.links(problem.related()).stream()
                        .filter(other -> !variants.contains(other) && !parents.contains(other))
                        .toList(),
                StatementView.of(problem.statement(), html),
                HintView.all(problem, content.catalog().ontology(), lookup, html),
                content.settings().revealSolutions(),
                lookup.roadmapSteps().stream()
                        .flatMap(roadmap -> roadmap.position(problem.id()).stream())
                        .toList(),
                Optional.ofNullable(content.exercises().ofProblems().get(problem.stem())));
        return new PageBody(
                "problem",
                Titles.of(problem),
                summary(problem, content),
                List.of(),
                List.of(problem.place().file()),
                view,
                content.statements().of(problem));
    }

    /** The start of its statement, else of its first note, else of its first solution's. */
    private static String summary(Problem problem, SiteContent content) {
        return Stream.of(
                        Stream.of(content.statements()
                                .plainText(problem.statement().text())),
                        problem.notes().stream().map(Note::text),
                        problem.solutions().stream().map(Solution::notes))
                .flatMap(texts -> texts)
                .filter(text -> !text.isBlank())
                .findFirst()
                .map(Prose::brief)
                .orElse("");
    }

    static List<Link> links(List<Tag> tags, Kind kind, CatalogIndex lookup) {
        Map<String, Link> links = new LinkedHashMap<>();
        for (Tag tag : tags) {
            if (tag.kind() == kind) {
                links.computeIfAbsent(Ontology.key(tag.id()), key -> lookup.link(kind, tag.id()));
            }
        }
        return List.copyOf(links.values());
    }

    private static List<Tags> tags(List<Tag> tags, CatalogIndex lookup) {
        return SHOWN.stream()
                .map(kind -> new Tags(kind.id(), links(tags, kind, lookup)))
                .filter(group -> !group.links().isEmpty())
                .toList();
    }
}
