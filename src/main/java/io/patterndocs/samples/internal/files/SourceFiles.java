package io.patterndocs.samples.internal.files;

import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.languages.Languages;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Settings;
import io.patterndocs.model.Text;
import io.patterndocs.parallel.Once;
import io.patterndocs.runner.internal.toolchains.Language;
import io.patterndocs.samples.internal.find.PassedOver;
import io.patterndocs.samples.internal.prose.PageExamples;
import io.patterndocs.source.DocsFolder;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the name and the size of a source file beside a page say about it. */
public final class SourceFiles {
    /** A larger file is generated or is data. */
    private static final int MOST_BYTES = 1 << 20;

    private static final Pattern TEST =
            Pattern.compile("(?i:tests?(?:[-_.].*)?|.*[._](?:test|spec)s?|conftest)|.*[a-z\\d]Tests?");

    private SourceFiles() {}

    /** The source files beside the pages that no page shows, and that therefore get no verdict. */
    public static List<PassedOver> passedOver(List<Article> articles, Project project) {
        Set<String> shown =
                articles.stream().flatMap(it -> shownBy(it).stream()).collect(Collectors.toSet());
        Predicate<String> excluded = DocsFolder.exclusions(project);
        Map<String, List<Article>> pages = articles.stream()
                .filter(it ->
                        it.page().guide().isEmpty() && project.settings().site().solutionFiles())
                .collect(Collectors.groupingBy(it -> folderOf(it, project), TreeMap::new, Collectors.toList()));
        List<PassedOver> found = new ArrayList<>();
        pages.forEach((folder, own) -> {
            Supplier<Boolean> hasProblem = new Once<>(() -> problemAmong(own).isPresent());
            for (String file : project.sources().files(folder)) {
                if (mayBeSolution(file, project)
                        && !shown.contains(file)
                        && !excluded.test(Names.below(project.folders().docs(), file))) {
                    found.add(new PassedOver(new Place(file, 1, 1), tagOf(file), reason(file, project, hasProblem)));
                }
            }
        });
        return found;
    }

    private static PassedOver.Reason reason(String file, Project project, Supplier<Boolean> hasProblem) {
        if (read(file, project).isEmpty()) {
            return PassedOver.Reason.UNREADABLE;
        } else if (Languages.ofFile(file).isEmpty()) {
            return PassedOver.Reason.LANGUAGE;
        }
        return hasProblem.get() ? PassedOver.Reason.NOT_A_SOLUTION : PassedOver.Reason.NO_EXAMPLES;
    }

    /** The one page of a folder that has examples. Empty if none has, or several have. */
    static Optional<Article> problemAmong(List<Article> pages) {
        List<Article> found = pages.stream()
                .filter(it -> !PageExamples.of(it).examples().isEmpty())
                .toList();
        return found.stream().findFirst().filter(it -> found.size() == 1);
    }

    /** Whether it is source code, is not a test, and is not in the solutions, generators or tests folder. */
    static boolean mayBeSolution(String file, Project project) {
        Settings.Folders folders = project.folders();
        return project.settings().site().solutionFiles()
                && (Languages.ofFile(file).isPresent() || Languages.isUnchecked(tagOf(file)))
                && (isNamedAsSolution(file) || !TEST.matcher(Names.stem(file)).matches())
                && !List.of(folders.solutions(), folders.generators(), folders.tests())
                        .contains(Names.parent(file));
    }

    /** Whether it has the name of its folder, as {@code 0001-two-sum/1. Two Sum.go} has, or is called "solution". */
    static boolean isNamedAsSolution(String file) {
        String own = letters(Names.stem(file));
        return own.equals("solution") || (!own.isEmpty() && own.equals(letters(Names.fileName(Names.parent(file)))));
    }

    /** Empty if it is too large, or is not text. */
    static Optional<String> read(String file, Project project) {
        return new Diagnostics().attempt(() -> project.sources().text(file, MOST_BYTES));
    }

    static String tagOf(String file) {
        String name = Names.fileName(file);
        return Languages.ofFile(file)
                .map(Language::id)
                .orElse(name.substring(Names.stem(name).length())
                        .replace(".", "")
                        .toLowerCase(Locale.ROOT));
    }

    static String folderOf(Article article, Project project) {
        return Names.parent(Names.join(project.folders().docs(), article.page().path()));
    }

    /** The files that a page's text comes from. */
    static Set<String> shownBy(Article article) {
        return article.page().text().runs().stream().map(Text.Run::file).collect(Collectors.toSet());
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("\\P{L}", "");
    }
}
