package io.patterndocs.site.nav;

import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Guide;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Page;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Roadmap;
import io.patterndocs.model.Term;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Chooses the titles of pages, terms, problems and roadmaps, and makes one from the id where none is given. */
public final class Titles {
    private static final Set<String> INITIALS = Set.of(
            "1d", "2d", "3d", "api", "bfs", "bst", "cli", "dag", "dfs", "dp", "faq", "gcd", "ii", "iii", "iv", "kmp",
            "lca", "lcs", "lfu", "lis", "lru", "mst", "rmq", "sql", "tsp", "url", "xor");

    /** A hyphen between digits belongs to a date or a range. */
    private static final Pattern WORD_BREAK = Pattern.compile("_|(?<![0-9])-|-(?![0-9])");

    private Titles() {}

    /** The front matter's title, else the first top heading, else the file's name. */
    public static String of(Article article) {
        Page page = article.page();
        if (!page.front().title().isBlank()) {
            return page.front().title();
        }
        return heading(article).map(Rendered.Heading::text).orElseGet(() -> {
            String folder = Names.fileName(Names.parent(page.path()));
            return words(page.guide()
                    .map(Guide::pattern)
                    .orElse(Addresses.isIndex(page.path()) && !folder.isEmpty() ? folder : Names.stem(page.path())));
        });
    }

    public static boolean isGiven(Article article) {
        return !article.page().front().title().isBlank() || heading(article).isPresent();
    }

    /** The heading that titles the page. In a guide, one that opens a later snippet does not. */
    public static Optional<Rendered.Heading> heading(Article article) {
        int end = article.page()
                .guide()
                .filter(guide -> guide.parts().size() > 1)
                .map(guide -> guide.parts().get(1).line())
                .orElse(Integer.MAX_VALUE);
        return article.rendered().summary().title().filter(heading -> heading.line() < end);
    }

    /** Whether a page starts with a top heading, and has no other. */
    public static boolean opensWithOnlyTopHeading(Article article) {
        Rendered page = article.rendered();
        return page.summary().opensWithTitle()
                && page.sections().get(0).level() == 1
                && page.headings().stream()
                                .filter(heading -> heading.level() == 1)
                                .count()
                        == 1;
    }

    /** The name of the project's folder, unless its pages are in the usual place. */
    public static Optional<String> ofFolder(Project project) {
        boolean usual = project.folders().docs().equals("docs")
                || project.settings().mkdocs().present();
        return Optional.ofNullable(project.sources().root().getFileName())
                .filter(name -> !usual)
                .map(name -> Names.composed(name.toString()));
    }

    /** {@code grid_bfs} as "Grid BFS". */
    public static String words(String id) {
        StringJoiner joined = new StringJoiner(" ");
        for (String word : WORD_BREAK.split(id, -1)) {
            if (!word.isEmpty()) {
                joined.add(INITIALS.contains(word) ? word.toUpperCase(Locale.ROOT) : word);
            }
        }
        String text = joined.toString();
        return text.isEmpty() ? id : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A kernel keeps its id, which is a name in code. */
    public static String of(Term term) {
        return term.name().equals(term.id()) && term.kind() != Kind.API_KERNELS ? words(term.id()) : term.name();
    }

    public static String of(Problem problem) {
        String number = Problem.number(problem.id());
        String title = problem.title().isBlank() ? untitled(problem.stem()) : problem.title();
        return number.isEmpty() ? title : number + ". " + title;
    }

    public static String of(Roadmap roadmap, Ontology ontology) {
        return roadmap.name().isBlank() || roadmap.name().equals(roadmap.id())
                ? ontology.find(Kind.ROADMAPS, roadmap.id()).map(Titles::of).orElseGet(() -> words(roadmap.id()))
                : roadmap.name();
    }

    /** The words after the number in a name such as {@code 0078_subsets}. */
    public static String untitled(String name) {
        if (Problem.number(Problem.idOf(name)).isEmpty()) {
            return words(name);
        }
        return words(name.replaceFirst("#.*", "").replaceFirst("^[0-9]+[-_. ]*", ""));
    }
}
