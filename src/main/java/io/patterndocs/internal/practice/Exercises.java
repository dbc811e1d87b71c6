package io.patterndocs.internal.practice;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Proofs;
import io.patterndocs.parallel.Workers;
import io.patterndocs.publish.Output;
import io.patterndocs.runner.Runner;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * The exercises of a site.
 *
 * @param ofProblems by the problem's stem
 * @param ofPages by the page's path
 */
public record Exercises(Map<String, Exercise> ofProblems, Map<String, Exercise> ofPages, List<Output> files) {
    public static final Exercises NONE = new Exercises(Map.of(), Map.of(), List.of());

    /**
     * What a page says about its exercise: the template variable {@code view.practice}.
     *
     * @param anchor the id of its section
     * @param address the path of its data file, from the site's root
     * @param draft the name under which the reader's code is kept
     * @param before the id of the heading that it goes above, or empty for the end of the page
     */
    public record Exercise(String anchor, String address, String draft, String before) {}

    /**
     * Empty unless the settings turn practice on. If tree-sitter cannot be loaded, it adds a warning and is empty too.
     */
    public static Exercises of(
            Project project,
            List<Problem> problems,
            Collection<Article> articles,
            Proofs proofs,
            Cache cache,
            Diagnostics diagnostics) {
        if (project.settings().practice().isEmpty()) {
            return NONE;
        }
        List<Article> pages = articles.stream()
                .filter(it -> it.page().guide().isEmpty() && it.page().front().practice())
                .toList();
        try (Runner runner = new Runner(project, cache)) {
            Tasks tasks = new Tasks(runner, cache);
            Exercises all = new Exercises(new TreeMap<>(), new TreeMap<>(), new ArrayList<>());
            List<Tasks.Task> posed = Workers.map(problems, tasks::of);
            for (int i = 0; i < problems.size(); i++) {
                all.add(problems.get(i), posed.get(i), project, proofs);
            }
            posed = Workers.map(pages, tasks::of);
            for (int i = 0; i < pages.size(); i++) {
                all.add(pages.get(i), posed.get(i));
            }
            return all;
        } catch (Fault fault) {
            diagnostics.add(
                    fault.diagnostic().code() == Code.TOOLCHAIN_FAILED
                            ? fault.diagnostic().withSeverity(Severity.WARNING)
                            : fault.diagnostic());
            return NONE;
        }
    }

    public boolean isEmpty() {
        return ofProblems.isEmpty() && ofPages.isEmpty();
    }

    private void add(Problem problem, Tasks.Task task, Project project, Proofs proofs) {
        String cases = proofs.practiceCases().getOrDefault(problem.script(), "");
        if (task.json().isEmpty() || (!task.hasExamples() && cases.isEmpty())) {
            return;
        }
        String name = "problems/" + fileName(problem.stem());
        Members links = new Members().put("problem", problem.id());
        if (!cases.isEmpty()) {
            links.put("cases", publish(name + ".cases", () -> cases));
        }
        if (!problem.script().isEmpty()) {
            ScriptJson script = new ScriptJson(project, problem.script());
            links.put("script", script.summary(publish(name + ".script", script::files)));
        }
        ofProblems.put(
                problem.stem(), new Exercise("practice", publish(name, () -> join(task, links)), problem.id(), ""));
    }

    private void add(Article article, Tasks.Task task) {
        if (task.hasExamples()) {
            String path = article.page().path();
            String address = publish("pages/" + fileName(path), () -> join(task, new Members().put("problem", "")));
            // If the page has its own "Practice" heading, that heading keeps the id.
            String anchor = article.rendered().anchors().contains("practice") ? "practice:editor" : "practice";
            ofPages.put(path, new Exercise(anchor, address, path, task.before()));
        }
    }

    private static String join(Tasks.Task task, Members links) {
        return "{\"task\":" + task.json() + "," + links.json().substring(1);
    }

    private String publish(String name, Supplier<String> json) {
        Output file = PracticeFiles.data(name, json);
        files.add(file);
        return file.path();
    }

    /** A name that needs no escapes in an address. */
    private static String fileName(String name) {
        return name.matches("[a-z0-9_-]+") ? name : Digest.of(name);
    }
}
