package io.patterndocs.samples.internal.files;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.internal.examples.Example;
import io.patterndocs.internal.examples.ExampleValues;
import io.patterndocs.internal.examples.Literals;
import io.patterndocs.internal.languages.Languages;
import io.patterndocs.internal.syntax.Outliner;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Page;
import io.patterndocs.model.Text;
import io.patterndocs.parallel.Workers;
import io.patterndocs.runner.internal.toolchains.Language;
import io.patterndocs.samples.internal.match.SolutionMatcher;
import io.patterndocs.samples.internal.prose.PageExamples;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Adds the solution files beside a page to the end of its text, as fences in tabs. Their lines map back to the files, so
 * from here on they are shown, judged and reported like any other fence.
 */
public record SolutionFiles(Project project, Cache cache, Diagnostics diagnostics) {
    /** The files of one folder that solve the examples of one page. */
    record Choice(String page, List<String> files) {}

    /**
     * Returns the same pages, with their files added.
     *
     * @param assets the files of the docs folder that are not pages
     * @param render is given each page that has changed
     */
    public List<Article> attach(List<Article> articles, List<String> assets, Function<Page, Article> render) {
        Map<String, List<String>> sources = assets.stream()
                .map(path -> Names.join(project.folders().docs(), path))
                .filter(file -> SourceFiles.mayBeSolution(file, project))
                .collect(Collectors.groupingBy(Names::parent));
        if (sources.isEmpty()) {
            return articles;
        }
        Map<String, List<Article>> pages = articles.stream()
                .filter(it -> it.page().guide().isEmpty())
                .collect(Collectors.groupingBy(it -> SourceFiles.folderOf(it, project)));
        Map<String, List<String>> chosen = new HashMap<>();
        Workers.map(
                        sources.keySet().stream()
                                .filter(pages::containsKey)
                                .sorted()
                                .toList(),
                        folder -> diagnostics.attempt(() ->
                                choose(pages.getOrDefault(folder, List.of()), sources.getOrDefault(folder, List.of()))))
                .forEach(choice -> choice.ifPresent(it -> chosen.put(it.page, it.files)));
        return Workers.map(articles, article -> {
            List<String> files = chosen.getOrDefault(article.page().path(), List.of());
            return files.isEmpty() ? article : render.apply(withTabs(article.page(), files));
        });
    }

    private Choice choose(List<Article> pages, List<String> files) {
        Map<String, String> codes = new TreeMap<>();
        files.forEach(file -> SourceFiles.read(file, project).ifPresent(code -> codes.put(file, code)));
        List<List<Object>> inputs = pages.stream()
                .map(it -> List.<Object>of(it.page().path(), it.digest()))
                .toList();
        return cache.get(Choice.class, Digest.of("solution files", inputs, codes), () -> {
            Optional<Article> problem = SourceFiles.problemAmong(pages);
            if (problem.isEmpty()) {
                return new Choice("", List.of());
            }
            Article page = problem.get();
            List<Example> examples = PageExamples.of(page).examples();
            codes.keySet().removeAll(SourceFiles.shownBy(page));
            codes.entrySet().removeIf(it -> !solves(it.getKey(), it.getValue(), examples));
            return new Choice(page.page().path(), List.copyOf(codes.keySet()));
        });
    }

    /**
     * A file named like a solution counts even if it does not parse. Any other needs a Solution class, or a definition
     * that the examples can call.
     */
    private static boolean solves(String file, String code, List<Example> examples) {
        Optional<Language> language = Languages.ofFile(file);
        if (SourceFiles.isNamedAsSolution(file) || language.isEmpty()) {
            return SourceFiles.isNamedAsSolution(file);
        }
        List<Signature> defined =
                new Outliner(language.get().grammar()).outline(code).signatures();
        return defined.stream().anyMatch(SolutionMatcher::isInSolutionClass)
                || examples.stream()
                        .map(ExampleValues::of)
                        .anyMatch(values -> values instanceof ExampleValues.Read read
                                && defined.stream().anyMatch(it -> isCalledBy(read, it)));
    }

    private static boolean isCalledBy(ExampleValues.Read example, Signature definition) {
        List<Literals.Argument> input = example.input();
        return definition.isConstructor()
                ? input.get(0).value().items().stream().limit(1).anyMatch(it -> definition.isNamed(it.text()))
                : SolutionMatcher.isCandidate(definition) && definition.takes(input.size());
    }

    private Page withTabs(Page page, List<String> files) {
        StringBuilder content = new StringBuilder(page.text().content());
        List<Text.Run> runs = new ArrayList<>(page.text().runs());
        BiConsumer<String, String> append = (file, lines) -> {
            runs.add(new Text.Run((int) content.chars().filter(c -> c == '\n').count() + 1, file, 1, 0));
            content.append(lines).append('\n');
        };
        append.accept(files.get(0), "\n::: code-group");
        for (String file : files) {
            String code = SourceFiles.read(file, project).orElse("").stripTrailing();
            String marker = "```";
            while (code.contains(marker)) {
                marker += "`";
            }
            String name = Names.fileName(file).replaceAll("[\\p{Cntrl}\"`\\[\\]{}\\\\]", "_");
            String label = Languages.ofFile(file)
                    .filter(it -> files.stream()
                                    .map(Languages::ofFile)
                                    .filter(Optional.of(it)::equals)
                                    .count()
                            == 1)
                    .map(Language::title)
                    .orElse(name);
            append.accept(file, marker + SourceFiles.tagOf(file) + " [" + label + "] title=\"" + name + "\"");
            append.accept(file, code + "\n" + marker);
        }
        content.append(":::\n");
        return new Page(page.path(), page.front(), new Text(content.toString(), runs), page.guide());
    }
}
