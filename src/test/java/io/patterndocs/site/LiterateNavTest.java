package io.patterndocs.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.Cache;
import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.NavEntry;
import io.patterndocs.pipeline.Pipeline;
import io.patterndocs.site.nav.NavEntries;
import io.patterndocs.source.Project;
import io.patterndocs.source.Projects;
import io.patterndocs.source.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiterateNavTest {
    @TempDir
    Path root;

    private Tree tree(String mkdocs) {
        Tree tree = new Tree(root).file("mkdocs.yml", "site_name: Guides\n" + mkdocs);
        Stream.of("index", "a", "b", "graph/index", "graph/bfs", "graph/dfs")
                .forEach(page -> tree.file("docs/" + page + ".md", "Text.\n"));
        return tree;
    }

    /** The entries as {@code Title=target} or {@code Title[children]}. */
    private String nav(Tree tree) {
        Diagnostics found = new Diagnostics();
        Project project = Projects.load(new Sources(tree.root()), Cache.inMemory(), found);
        return show(NavEntries.of(project, Pipeline.articles(project, Cache.inMemory(), found), found));
    }

    private static String show(List<NavEntry> entries) {
        return entries.stream()
                .map(entry ->
                        (entry.title().isEmpty() || entry.target().isEmpty() ? entry.title() : entry.title() + "=")
                                + entry.target()
                                + (entry.children().isEmpty() ? "" : "[" + show(entry.children()) + "]"))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            - [A *1*](a.md)⏎- More⏎    - [Web](https://e.example/*)         | A 1=a.md More[Web=https://e.example/*]
            1. [G](graph/index.md)⏎    1. [B](graph/bfs.md)                 | G=graph/index.md[B=graph/bfs.md]
            - [A](a.md)⏎⏎Text⏎⏎- [B](b.md)                                  | B=b.md
            <!--nav-->⏎⏎- [A](a.md)⏎⏎Text⏎⏎- [B](b.md)                      | A=a.md
            - *.md⏎- [A](a.md)                                              | index.md b.md A=a.md
            - */*fs.md                                                      | graph/bfs.md graph/dfs.md
            - [G](graph/)                                                   | G[graph/index.md graph/bfs.md graph/dfs.md]
            * [D](graph/dfs.md)⏎* *                                         | D=graph/dfs.md index.md a.md b.md Graph[graph/index.md graph/bfs.md]
            """)
    void aListOfLinksIsTheNavigation(String list, String entries) {
        Tree tree =
                tree("nav: [b.md]\nplugins: [literate-nav]\n").file("docs/SUMMARY.md", list.replace('⏎', '\n') + "\n");
        assertThat(nav(tree)).isEqualTo(entries);
    }

    @Test
    void aFolderInTheNavSettingHasItsOwnFileWhichMayBeExcluded() {
        Tree tree = tree("""
                        nav: [{Graphs: graph/}, {Rest: "*.md"}]
                        exclude_docs: NAV.md
                        plugins:
                          - literate-nav: {nav_file: NAV.md, implicit_index: true}
                        """).file("docs/graph/NAV.md", "- [Depth first](dfs.md)\n- [A](../a.md)\n- *.md\n");

        assertThat(nav(tree))
                .isEqualTo("Graphs[graph/index.md Depth first=graph/dfs.md A=a.md graph/bfs.md] Rest[index.md b.md]");
        Planned site = Planned.of(tree);
        assertThat(site.texts("graph/dfs/", "main h1")).containsExactly("Depth first");
        assertThat(site.findings()).isEmpty();
    }

    @Test
    void faultsAreReportedOnceAtTheirLines() {
        Tree tree = tree("plugins: [literate-nav]\n")
                .file("docs/SUMMARY.md", "- *.md\n- [Gone](gone.md)\n- Empty\n- [G](graph/)\n")
                .file("docs/graph/SUMMARY.md", "- *.md\n- [Again](./)\n");
        assertThat(tree.findings())
                .containsExactly(
                        "docs/SUMMARY.md:2 broken-nav",
                        "docs/SUMMARY.md:3 broken-nav",
                        "docs/graph/SUMMARY.md:2 broken-nav");
    }

    @Test
    void theFileIsAnOrdinaryPageWithoutThePlugin() {
        assertThat(nav(tree("").file("docs/SUMMARY.md", "- [A](a.md)\n"))).isEmpty();
    }
}
