package io.patterndocs.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.Cache;
import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.pipeline.Preview;
import io.patterndocs.publish.Output;
import io.patterndocs.source.DocsFolder;
import io.patterndocs.source.Project;
import io.patterndocs.source.Projects;
import io.patterndocs.source.Sources;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The settings of mkdocs.yml that decide which files are published, and where they are edited. */
class MkDocsSettingsTest {
    @TempDir
    Path root;

    private Tree tree(String mkdocs) {
        return new Tree(root).file("mkdocs.yml", "site_name: Guides\n" + mkdocs).file("docs/index.md", "# Start\n");
    }

    private Tree withDrafts(String more) {
        return tree("draft_docs: |\n  drafts/\n  *_wip.md\n  !/ready_wip.md\n" + more)
                .file("docs/drafts/a.md", "# Secret\n")
                .file("docs/drafts/a.svg", "<svg/>")
                .file("docs/b_wip.md", "# Secret\n")
                .file("docs/ready_wip.md", "# Ready\n");
    }

    @Test
    void aDraftIsNotPublishedEvenIfTheNavNamesIt() {
        Tree tree = withDrafts("nav: [index.md, ready_wip.md, b_wip.md]\n");
        tree.build("--strict");

        assertThat(tree.snapshot("site").keySet())
                .contains("ready_wip")
                .noneMatch(path -> path.matches("(drafts|b_wip).*"));
        assertThat(tree.read("site/llms.txt") + tree.read("site/index.html")).doesNotContain("Secret");
        assertThat(tree.findings()).containsExactly("mkdocs.yml:6 excluded-page");
    }

    @Test
    void thePreviewShowsADraftAndSaysSo() {
        Map<String, Output> shown = new HashMap<>();
        List<Diagnostic> findings = new Preview(
                        new Sources(withDrafts("").root()), false, Cache.inMemory(), Cache.inMemory())
                .rebuild(Set.of(""), outputs -> outputs.forEach(output -> shown.put(output.path(), output)));
        Planned site = new Planned(shown, findings);

        assertThat(site.texts("drafts/a/", "main"))
                .singleElement()
                .asString()
                .startsWith("Draft")
                .endsWith("Secret");
        assertThat(site.texts("ready_wip/", "main")).containsExactly("Ready");
        assertThat(shown).containsKey("drafts/a.svg");
        assertThat(findings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "nav: [index.md]\n"})
    void aPageThatIsNotInNavIsPublishedUnlistedAndWithoutAWarning(String nav) {
        Planned site = Planned.of(tree(nav + "not_in_nav: /private.md\n").file("docs/private.md", "# Private\n"));

        assertThat(site.texts("private/", "main")).containsExactly("Private");
        assertThat(site.text("index.html")).doesNotContain("Private");
        assertThat(site.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                         | a/x.py a/templates/t.txt v3.txt #1.txt
            *.py⏎!/templates/          | a/templates/t.txt templates/t.txt v3.txt #1.txt
            a/⏎!/a/x.py⏎v[2-4].txt     | a/x.py #1.txt
            a/**⏎\\#*⏎v[!3].txt⏎[z-a]  | v3.txt
            /*⏎!.assets⏎!.htaccess     | .assets/i.svg a/.htaccess
            """)
    void excludeDocsIsAGitignoreFileAfterMkDocssDefaults(String patterns, String published) {
        Tree tree = tree("exclude_docs: |\n  " + patterns.replace("⏎", "\n  ") + "\n")
                .file("docs/index.md", "");
        List.of(
                        "a/x.py",
                        "a/templates/t.txt",
                        "templates/t.txt",
                        "v3.txt",
                        "#1.txt",
                        ".assets/i.svg",
                        "a/.htaccess",
                        ".env")
                .forEach(file -> tree.file("docs/" + file, "x"));
        Diagnostics found = new Diagnostics();
        Project project = Projects.load(new Sources(root), Cache.inMemory(), found);

        assertThat(DocsFolder.load(project, Cache.inMemory(), found).assets())
                .containsExactlyInAnyOrder(published.split(" ", -1));
    }

    @Test
    void pagesInDocsTemplatesAreLeftOutWithANoteOnlyUnderMkDocs() {
        Tree tree = tree("").file("docs/templates/a.md", "# A\n").file("docs/templates/b.md", "# B\n");
        assertThat(Planned.of(tree).outputs()).doesNotContainKey("templates/a/index.html");
        assertThat(tree.findings()).containsExactly("docs/templates excluded-page");
        assertThat(Planned.of(tree.delete("mkdocs.yml")).outputs()).containsKey("templates/a/index.html");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mkdocs.yaml | site_name: Right
            mkdocs.yml  | extra: &base {site_name: Right}⏎<<: *base
            mkdocs.yml  | extra: [&a {site_name: Right}, &b {site_name: Wrong}]⏎<<: [*a, *b]
            mkdocs.yml  | site_name: Right⏎<<: {site_name: Wrong}
            mkdocs.yml  | site_name: !ENV [PATTERNDOCS_UNSET, Right]
            mkdocs.yml  | INHERIT: config/base.yml
            """)
    void theSettingsAreReadAsMkDocsReadsThem(String file, String yaml) {
        Tree tree = new Tree(root)
                .file(file, yaml.replace('⏎', '\n'))
                .file("config/base.yml", "site_name: Right\n")
                .file("docs/a.md", "# A\n");
        assertThat(Cli.site(root.resolve("docs"), "build").status()).isZero();
        assertThat(tree.read("site/a/index.html")).contains("<title>A · Right</title>");
    }

    @Test
    void theFirstVariableThatIsSetWins() {
        Tree tree = new Tree(root)
                .file("mkdocs.yml", "site_name: !ENV [PATTERNDOCS_UNSET, PATH, Fallback]\n")
                .file("docs/a.md", "# A\n");
        assertThat(Planned.of(tree).page("a/").title()).isEqualTo("A · " + System.getenv("PATH"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mkdocs.yml | docs_dir: dosc              | mkdocs.yml:1
            mkdocs.yml | site_name: No docs          | docs
            site.toml  | paths = { docs = "dosc" }   | dosc
            """)
    void aMissingDocsFolderIsAnError(String file, String settings, String place) {
        Tree tree = new Tree(root).file(file, settings);
        assertThat(tree.site("build").status()).isEqualTo(1);
        assertThat(tree.has("site")).isFalse();
        assertThat(tree.findings()).contains(place + " bad-value");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://github.com/me/r/    | ''                                     | https://github.com/me/r/edit/master/docs/a/b%20c.md
            https://bitbucket.org/me/r  | ''                                     | https://bitbucket.org/me/r/src/default/docs/a/b%20c.md
            https://git.example/me/r    | ''                                     | ''
            https://github.com/me/r     | edit_uri: ""                           | ''
            https://github.com/me/r     | edit_uri: blob/main/site               | https://github.com/me/r/blob/main/site/a/b%20c.md
            https://github.com/me/r     | edit_uri: ../other/edit/main/          | https://github.com/me/other/edit/main/a/b%20c.md
            https://github.com/me/r     | edit_uri: https://e.example/?ref=      | https://e.example/?ref=/a/b%20c.md
            ''                          | edit_uri: https://e.example/edit/docs  | https://e.example/edit/docs/a/b%20c.md
            https://git.example/r       | edit_uri_template: "?p={path_noext!q}" | https://git.example/r?p=a%2Fb%20c
            https://git.example/r       | edit_uri: javascript://%0Aalert(1)     | ''
            """)
    void theEditLinkIsMkDocss(String repository, String setting, String link) {
        Tree tree = tree("repo_url: '" + repository + "'\n" + setting + "\n").file("docs/a/b c.md", "# B\n");
        assertThat(String.join(" ", Planned.of(tree).hrefs("a/b c/", "a:contains(Edit this page)")))
                .isEqualTo(link);
    }

    private Tree redirecting(String entry) {
        return tree("plugins:\n  - redirects:\n      redirect_maps:\n        " + entry + "\n")
                .file("docs/new/b.md", "# B\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            old/a.md: new/b.md                        | old/a/    | ../../new/b/
            old/README.md: new/b.md#part              | old/      | ../new/b/#part
            old.html: index.md                        | old.html  | ./
            a.md: https://e.example/?a="</script>     | a/        | https://e.example/?a="</script>
            """)
    void aRedirectLeadsFromTheOldAddress(String entry, String address, String target) {
        Planned site = Planned.of(redirecting(entry).file("docs/index.md", "[Old](" + address + ")\n"));

        assertThat(site.page(address).selectFirst("meta[http-equiv=refresh]").attr("content"))
                .isEqualTo("0; url=" + target);
        assertThat(site.hrefs(address, "link, a")).containsExactly(target, target);
        assertThat(site.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.md: gone.md              | broken-redirect
            a.md: javascript:alert(1)  | broken-redirect
            a.md: ''                   | broken-redirect
            a.md: a/                   | broken-redirect
            ../a.md: index.md          | broken-redirect
            new/b/index.md: new/b.md   | broken-redirect
            new/b.md: index.md         | address-clash
            """)
    void aRedirectThatCannotBeMeantIsReported(String entry, String code) {
        assertThat(Planned.of(redirecting(entry)).findings()).containsExactly("mkdocs.yml:5:9 " + code);
    }
}
