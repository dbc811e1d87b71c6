package io.patterndocs.samples;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.Cache;
import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Proofs;
import io.patterndocs.model.Proofs.Claim;
import io.patterndocs.model.Proofs.Proof;
import io.patterndocs.pipeline.Pipeline;
import io.patterndocs.runner.Workshop;
import io.patterndocs.source.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifierTest {
    @TempDir
    Path root;

    @TempDir
    Path outside;

    private Cache cache = Cache.inMemory();
    private Diagnostics diagnostics;

    private Proofs verify(Tree tree) {
        cache = cache.next();
        diagnostics = new Diagnostics();
        Project project = Workshop.project(tree);
        return Verifier.verify(project, Pipeline.articles(project, cache, diagnostics), cache, diagnostics);
    }

    /** A solution that leaves a mark outside the project each time it solves. */
    private Tree counting(String answer) {
        String log = outside.resolve("runs").toString().replace('\\', '/');
        return new Tree(root)
                .file(
                        "solutions/0001_x.py",
                        "def solve():\n    open('" + log + "', 'a').write('x')\n    " + answer + "\n")
                .file("tests/0001_x_1.in", "")
                .file("tests/0001_x_1.out", "1");
    }

    /** Verifies, and tells the runs so far and whether all is well. */
    private String state(Tree tree) throws IOException {
        verify(tree);
        return Files.size(outside.resolve("runs")) + (diagnostics.hasErrors() ? " fails" : " passes");
    }

    @Test
    void proofsSayWhatWasShown() {
        Tree tree = Workshop.withAdd(root).file("solutions/0002_idle.py", "").file("docs/a.md", """
                ```python problem=1
                def add_up(a, b): return a + b
                ```

                - item

                  ```python run
                  print(1)
                  ```

                ```python fails
                1 / 0
                ```

                ```python
                x = 1
                ```
                """);
        Proofs proofs = verify(tree);
        Proof twoCases = Proof.passed(2, 0, List.of(new Proofs.Check("2\n2", "4"), new Proofs.Check("5\n3", "8")));
        assertThat(proofs.samples())
                .isEqualTo(Map.of(
                        new Place("docs/a.md", 1, 1), twoCases,
                        new Place("docs/a.md", 7, 1), new Proof(Claim.RAN, 0),
                        new Place("docs/a.md", 11, 1), new Proof(Claim.FAILS_AS_SHOWN, 0)));
        assertThat(proofs.methods())
                .isEqualTo(Map.of(
                        Workshop.SOLUTION,
                        Map.of("default", twoCases, "swapped", twoCases),
                        "solutions/0002_idle.py",
                        Map.of("default", new Proof(Claim.NO_CASES, 0))));
        assertThat(diagnostics.hasErrors()).isFalse();
    }

    @Test
    void aResultLastsUntilSomethingThatItDependsOnChanges() throws IOException {
        Tree tree = counting("import helper; print(helper.N * int(open('data.txt').read()))")
                .file("helper.py", "N = 1")
                .file("data.txt", "1");
        assertThat(state(tree)).isEqualTo("1 passes");
        assertThat(state(tree.file("other.py", "N = 9"))).isEqualTo("1 passes");
        assertThat(state(tree.file("helper.py", "N = 2"))).isEqualTo("2 fails");
        assertThat(state(tree)).isEqualTo("2 fails");
        assertThat(state(tree.file("helper.py", "N = 1"))).isEqualTo("2 passes");
        assertThat(state(tree.file("data.txt", "3"))).isEqualTo("3 fails");
        assertThat(state(tree.file("tests/0001_x_1.out", "3"))).isEqualTo("4 passes");
        assertThat(state(tree.file("solutions/helper.py", "N = 0"))).isEqualTo("5 fails");
        assertThat(state(tree.file("site.toml", "[runner]\nmemory_mb = 512\n"))).isEqualTo("6 fails");
    }

    @Test
    void aFileOutsideTheProjectIsADependencyToo() throws IOException {
        Path data = Files.writeString(outside.resolve("data"), "1");
        Tree tree = counting("print(open('" + data.toString().replace('\\', '/') + "').read())");
        assertThat(state(tree)).isEqualTo("1 passes");
        assertThat(state(tree)).isEqualTo("1 passes");
        Files.writeString(data, "2");
        assertThat(state(tree)).isEqualTo("2 fails");
    }

    @Test
    void codeThatListsAFolderIsRunEveryTime() throws IOException {
        Tree tree = counting("import os; print(len(os.listdir('data')))").file("data/a", "");
        assertThat(state(tree)).isEqualTo("1 passes");
        assertThat(state(tree.file("data/b", ""))).isEqualTo("2 fails");
    }

    @Test
    void aTimeoutIsTriedAgain() throws IOException {
        Tree tree = counting("import time; time.sleep(99)").file("site.toml", "[runner]\ntimeout_seconds = 1\n");
        assertThat(state(tree)).isEqualTo("1 fails");
        assertThat(state(tree)).isEqualTo("2 fails");
    }

    @Test
    void aFailureStopsThePublish() {
        Tree tree = Workshop.withAdd(root)
                .file("docs/index.md", "```python problem=1\ndef add_up(a, b): return a + b\n```\n");
        tree.build("--verify", "--no-cache");
        assertThat(tree.main("index.html").text()).contains("2 cases");
        Map<String, String> published = tree.snapshot("site");
        tree.file("docs/index.md", tree.read("docs/index.md").replace('+', '-'));
        assertThat(tree.site("build", "--verify", "--no-cache").status()).isEqualTo(1);
        assertThat(tree.snapshot("site")).isEqualTo(published);
    }
}
