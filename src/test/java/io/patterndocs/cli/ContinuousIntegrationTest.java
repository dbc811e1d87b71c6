package io.patterndocs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;

/** What a workflow, a CI server and GitHub Pages need from a build. */
class ContinuousIntegrationTest {
    /** The attributes that Jenkins's junit-10 schema allows on each element that we write. */
    private static final Map<String, String> JUNIT_ATTRIBUTES = Map.of(
            "testsuites", "name time tests failures errors",
            "testsuite", "name time tests failures errors skipped",
            "testcase", "name time classname",
            "failure", "type message",
            "error", "type message",
            "skipped", "type message");

    @TempDir
    Path root;

    @Test
    void annotationsNameFilesFromTheRepositorysRoot() {
        Tree tree = new Tree(root)
                .file("web/sub/site.toml", "")
                .file("web/sub/docs/index.md", "# A\n\n[b](b.md)\n\n```python include=none\n```\n");
        String annotation = "file=web/sub/docs/index.md,line=";
        assertThat(tree.site("check", "--root", "web/sub", "--format", "github").out())
                .contains(annotation);

        tree.file(".git/HEAD", "");
        assertThat(Cli.line(root.resolve("web"), "site test --root sub --format github")
                        .out())
                .contains(annotation);
        assertThat(Cli.line(root.resolve("web/sub/docs"), "site check --format github")
                        .out())
                .contains(annotation);

        tree.file("web/sub/.git", "gitdir: elsewhere");
        assertThat(tree.site("check", "--root", "web/sub", "--format", "github").out())
                .contains("file=docs/index.md");
    }

    @Test
    void theWorkflowsBuildCommandPublishesAtThePagesAddress() {
        Tree tree = new Tree(root);
        tree.site("init");
        String workflow = tree.read(".github/workflows/pages.yml");
        assertThat(workflow).contains("SITE_URL: ${{ steps.pages.outputs.base_url }}", "include-hidden-files: true");
        String command = workflow.lines()
                .filter(line -> line.contains("site build"))
                .findFirst()
                .orElseThrow();

        Cli.Result built = Cli.line(
                root, command.replace("- run:", "").strip().replace("\"$SITE_URL\"", "https://me.example/repo"));

        assertThat(built.status()).as(built.err()).isZero();
        assertThat(tree.read("site/.nojekyll")).isEmpty();
        assertThat(tree.read("site/sitemap.xml")).contains("<loc>https://me.example/repo/</loc>");
        assertThat(tree.read("site/404.html")).contains("\"/repo/assets/theme/site.css");
        assertThat(tree.site("build", "--url", "me.example").status()).isEqualTo(2);
    }

    @Test
    void anOutputFolderMayAlreadyHaveNojekyll() {
        Tree tree = new Tree(root).file("docs/index.md", "# A\n").file("site/.nojekyll", "\n");
        tree.build();
        assertThat(tree.has("site/.nojekyll")).isTrue();
    }

    @Test
    void junitHasOnlyWhatJenkinsAllows() throws Exception {
        Tree tree = new Tree(root)
                .file("docs/a.md", "```python run\nprint(1)\n```\n\n```python run\nassert False\n```\n")
                .file("docs/b.md", "```python\ndef (\n```\n");
        byte[] xml = tree.site("test", "--format", "junit").out().getBytes(UTF_8);
        NodeList elements = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml))
                .getElementsByTagName("*");

        assertThat(elements.getLength()).isGreaterThan(5);
        for (int i = 0; i < elements.getLength(); i++) {
            NamedNodeMap attributes = elements.item(i).getAttributes();
            assertThat(IntStream.range(0, attributes.getLength())
                            .mapToObj(at -> attributes.item(at).getNodeName()))
                    .isSubsetOf(
                            JUNIT_ATTRIBUTES.get(elements.item(i).getNodeName()).split(" ", -1));
        }
        assertThat(new String(xml, UTF_8)).doesNotContainPattern("time=\"\\d+\\.\\d{4}");
    }
}
