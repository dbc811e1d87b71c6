package io.patterndocs.source.internal.snippets;

import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Guide;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Page;
import io.patterndocs.model.Problem;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.internal.scripts.SolutionCatalog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Decides which problem each snippet of a guide is about, for pages, samples and checks alike. The number in the file's
 * name is not enough, because some authors number snippets only to order them: {@code 0001-base-template.md} in a guide
 * to binary search is not about Two Sum.
 */
public final class SnippetProblems {
    private static final int SHORTEST_WORD = 3;
    private static final int OPENING_LINES = 12;
    private static final Pattern NUMBERING = Pattern.compile("(?m)^(?:##+ [0-9.]+|\\s*[0-9]+\\.) ");
    private static final Pattern METHOD = Pattern.compile("def ([^\\W_]\\w*)\\(\\s*self\\b");

    private final Project project;
    private final Catalog catalog;
    private final SolutionCatalog solutions;

    /**
     * A snippet and its problem.
     *
     * @param stem the name that the problem's solution, generator and cases have, or should be given
     */
    public record Match(String pattern, Guide.Part snippet, String id, String stem) {}

    public SnippetProblems(Project project, Catalog catalog) {
        this.project = project;
        this.catalog = catalog;
        // A folder that cannot be listed is reported when the catalog is loaded.
        this.solutions =
                new Diagnostics().attempt(() -> project.solutionCatalog()).orElse(new SolutionCatalog(List.of()));
    }

    /** The snippets that are about a problem, in the guide's order; none if the page is not a guide. */
    public List<Match> in(Page page) {
        List<Match> matches = new ArrayList<>();
        for (Guide.Part part : page.guide().map(Guide::parts).orElse(List.of())) {
            if (part.problem().isEmpty()) {
                continue;
            }
            Optional<Problem> problem = catalog.problem(part.problem());
            Optional<String> script = problem.map(Problem::script)
                    .filter(path -> !path.isEmpty())
                    .or(() -> solutions.script(part.problem()));
            Optional<String> stem = script.map(Names::stem).or(() -> problem.map(Problem::stem));
            if (problem.filter(found -> hasKernel(found, page) || sharesWord(found.stem(), part))
                            .isPresent()
                    || script.filter(path -> sharesWord(Names.stem(path), part)).isPresent()
                    || opensWith(page, part, problem.map(Problem::title).orElse(""))
                    || script.filter(path -> namesMethod(page, part, path)).isPresent()) {
                matches.add(new Match(
                        page.guide().orElseThrow().pattern(),
                        part,
                        part.problem(),
                        stem.orElse(Names.stem(part.file()).replace('-', '_'))));
            }
        }
        return matches;
    }

    private static boolean hasKernel(Problem problem, Page guide) {
        String kernel = guide.guide().orElseThrow().kernel();
        return problem.allTags().stream()
                .anyMatch(tag -> tag.kind() == Kind.API_KERNELS && tag.id().equalsIgnoreCase(kernel));
    }

    private static boolean sharesWord(String stem, Guide.Part part) {
        String name = Ontology.key(Names.stem(part.file()));
        return name.equals(stem)
                || Arrays.stream(name.split("_", -1))
                        .anyMatch(word -> word.length() >= SHORTEST_WORD
                                && Character.isLetter(word.charAt(0))
                                && stem.contains(word));
    }

    private static boolean opensWith(Page guide, Guide.Part part, String title) {
        String opening = NUMBERING.matcher(lines(guide, part, OPENING_LINES)).replaceAll("");
        String number = Pattern.quote(Problem.number(part.problem()));
        return (!title.isBlank() && opening.contains(title.toLowerCase(Locale.ROOT)))
                || Pattern.compile("(?:[a-z#] ?#?|\\[)0*" + number + "(?![0-9])")
                        .matcher(opening)
                        .find();
    }

    /** Whether the snippet defines or calls a public method of the solution, in camel case or snake case. */
    private boolean namesMethod(Page guide, Guide.Part part, String script) {
        int end = guide.guide().orElseThrow().parts().stream()
                .mapToInt(Guide.Part::line)
                .filter(line -> line > part.line())
                .min()
                .orElse(Integer.MAX_VALUE);
        String text = lines(guide, part, end - part.line()).replace("_", "");
        return METHOD.matcher(project.sources().excerptable(script).orElse(""))
                .results()
                .anyMatch(method ->
                        text.contains(" " + method.group(1).replace("_", "").toLowerCase(Locale.ROOT) + "("));
    }

    private static String lines(Page guide, Guide.Part part, int count) {
        List<String> lines = guide.text()
                .content()
                .lines()
                .skip(part.line() - 1L)
                .limit(count)
                .toList();
        return String.join("\n", lines).toLowerCase(Locale.ROOT);
    }
}
