package io.patterndocs.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.Cache;
import io.patterndocs.check.LinkCheck;
import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Proofs;
import io.patterndocs.pipeline.Pipeline;
import io.patterndocs.publish.Output;
import io.patterndocs.site.address.Percent;
import io.patterndocs.source.Catalogs;
import io.patterndocs.source.DocsFolder;
import io.patterndocs.source.Project;
import io.patterndocs.source.Projects;
import io.patterndocs.source.Sources;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A site planned and checked in memory. */
record Planned(Map<String, Output> outputs, List<Diagnostic> diagnostics) {
    static Planned of(Tree tree) {
        return of(tree, Proofs.NONE, new Site.Options(false, false));
    }

    static Planned of(Tree tree, Proofs proofs, Site.Options options) {
        Cache cache = Cache.inMemory();
        Diagnostics loading = new Diagnostics();
        Project project = Projects.load(new Sources(tree.root()), cache, loading);
        Catalog catalog = Catalogs.load(project, Catalogs.ontology(project, cache, loading), cache, loading);
        List<Article> articles = Pipeline.articles(project, cache, loading);
        List<String> assets = DocsFolder.load(project, cache, loading).assets();
        assertThat(loading.sorted()).noneMatch(found -> found.severity() == Severity.ERROR);
        Diagnostics diagnostics = new Diagnostics();
        Site site = Site.plan(project, catalog, articles, assets, proofs, options, cache, diagnostics);
        LinkCheck.run(site, diagnostics);
        return new Planned(
                site.outputs().stream().collect(Collectors.toMap(Output::path, output -> output)),
                diagnostics.sorted());
    }

    /** Two problems, a guide that teaches one, a roadmap, and terms for them. */
    static Tree learning(Path root) {
        return new Tree(root)
                .file("site.toml", "[site]\ntitle = \"Guides\"\n")
                .file("ontology/api_kernels.toml", "[[api_kernels]]\nid = \"Window\"\nsummary = \"A moving range.\"\n")
                .file("ontology/patterns.toml", "[[patterns]]\nid = \"window_unique\"\napi_kernel = \"Window\"\n")
                .file("ontology/topics.toml", "[[topics]]\nid = \"string\"\n")
                .file(
                        "meta/patterns/window/_header.md",
                        "# Window Patterns: A Reference\n\n> **API Kernel**: `Window`\n\n## Idea\n")
                .file("meta/patterns/window/0003-base.md", "## Base case\n\n```python\nx = 1\n```\n")
                .file("docs/patterns/window/intuition.md", "# Why windows work\n")
                .file("meta/problems/0003_longest.toml", """
                        id = "0003"
                        title = "Longest"
                        difficulty = "medium"
                        api_kernels = ["Window"]
                        patterns = ["window_unique"]
                        topics = ["string", "unheard_of"]
                        related_problems = ["0076", "0999"]
                        [[solutions]]
                        key = "default"
                        class = "Solution"
                        complexity = "O(n)"
                        """)
                .file("meta/problems/0076_minimum.toml", """
                        id = "0076"
                        title = "Minimum"
                        difficulty = "hard"
                        [pattern_role]
                        derives_from = "0003"
                        """)
                .file("solutions/0003_longest.py", "class Solution:\n    def go(self):\n        return 1 < 2\n")
                .file("roadmaps/path.toml", """
                        id = "path"
                        name = "The path"
                        [[steps]]
                        problem = "0003_longest"
                        [[steps]]
                        problem = "0076"
                        prerequisite = ["0003"]
                        [[steps]]
                        problem = "0999_no_file"
                        prerequisite = ["0076"]
                        """);
    }

    String text(String path) {
        assertThat(outputs).containsKey(path);
        return new String(outputs.get(path).content().get(), UTF_8);
    }

    /** @param address such as {@code a/b/} */
    Document page(String address) {
        return Jsoup.parse(text(address.endsWith(".html") ? address : address + "index.html"));
    }

    List<String> texts(String address, String selector) {
        return page(address).select(selector).eachText();
    }

    List<String> hrefs(String address, String selector) {
        return page(address).select(selector).stream()
                .map(link -> link.attr("href"))
                .toList();
    }

    /** Each as {@code file:line:column code}. */
    List<String> findings() {
        return diagnostics.stream()
                .map(found -> found.place() + " " + found.code().id())
                .toList();
    }

    Map<String, String> keys() {
        Map<String, String> keys = new TreeMap<>();
        outputs.forEach((path, output) -> keys.put(path, output.key().get()));
        return keys;
    }

    /** Every link and source on every page, with the site under {@code /repo/}, that leads to no file or anchor. */
    List<String> deadLinks() {
        Map<String, Document> pages = new TreeMap<>();
        outputs.keySet().stream()
                .filter(path -> path.endsWith(".html") && !path.equals("404.html"))
                .forEach(path -> pages.put(path, page(path)));
        List<String> dead = new ArrayList<>();
        pages.forEach((path, page) -> {
            for (Element element : page.select("[href], [src]")) {
                String link = element.attr(element.hasAttr("href") ? "href" : "src");
                URI target = URI.create("/repo/" + Percent.encode(path)).resolve(link);
                String file = target.getPath().replaceFirst("/$", "/index.html").replaceFirst("^/repo/", "");
                String anchor = target.getFragment();
                boolean found = outputs.containsKey(file)
                        && (anchor == null
                                || anchor.isEmpty()
                                || pages.get(file).getElementById(anchor) != null);
                if (!found && !target.isAbsolute()) {
                    dead.add(path + " -> " + link);
                }
            }
        });
        return dead;
    }
}
