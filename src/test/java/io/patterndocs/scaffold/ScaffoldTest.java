package io.patterndocs.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import io.patterndocs.cli.Cli;
import io.patterndocs.cli.Tree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScaffoldTest {
    private Tree tree;

    @BeforeEach
    void init(@TempDir Path folder) {
        assertThat(Cli.site(folder, "init", "my \"guides\"").status()).isZero();
        tree = new Tree(folder.resolve("my \"guides\""));
    }

    private Cli.Result passes(Cli.Result result) {
        assertThat(result.status()).as(result.out() + result.err()).isZero();
        return result;
    }

    @Test
    void aNewSiteIsCompleteAndVerified() {
        assertThat(passes(tree.site("check", "--strict", "--pattern", "running_total"))
                        .out()
                        .lines()
                        .filter(line -> line.endsWith(": done")))
                .hasSize(8);
        assertThat(tree.build("--verify", "--strict").out()).contains("Verified 3 samples and 1 solution method.");
        assertThat(tree.main("index.html").text()).contains("My Guides");
    }

    @Test
    void aNewPatternBuildsTestsAndIsInTheNavigation() {
        String ontology = tree.read("ontology/patterns.toml");
        passes(tree.site("new", "pattern", "line_sweep", "--problems", "253:meeting_rooms_ii,15:3sum,1480"));
        passes(tree.patterndocs("--check"));
        passes(tree.site("test"));
        tree.build("--strict");
        assertThat(tree.read("site/patterns/running_total/templates/index.html"))
                .contains("line_sweep/");
        assertThat(tree.read("ontology/patterns.toml")).startsWith(ontology).contains("line_sweep_base");
        assertThat(tree.findings()).isNotEmpty().allMatch(finding -> finding.endsWith(" unwritten"));
        assertThat(tree.site("check", "-p", "line_sweep").out())
                .contains("1. Snippets: not done", "0253_meeting_rooms_ii has 1 of 5 cases", "8. Navigation: done");
    }

    @Test
    void aNewProblemRunsAndJoinsItsPattern() {
        passes(tree.site("new", "problem", "303", "range-sum", "--pattern", "running_total"));
        passes(tree.site("run", "303", "--generate", "3"));
        assertThat(tree.read("docs/patterns/running_total/templates.md")).contains("def rangeSum(");
        assertThat(tree.read("roadmaps/running_total_path.toml"))
                .contains("problem = \"0303\"", "prerequisite = [\"1480\"]");
        String guide = "My edit.\n" + tree.read("docs/patterns/running_total/templates.md");
        passes(tree.file("docs/patterns/running_total/templates.md", guide)
                .site("new", "problem", "8", "b", "-p", "running_total"));
        assertThat(tree.read("docs/patterns/running_total/templates.md")).isEqualTo(guide);
    }

    @Test
    void emptyFilesUnansweredCasesAndAMissingStepAreNotDone() {
        tree.file("generators/1480_running_sum.py", "")
                .delete("tests/1480_running_sum_1.out")
                .file("roadmaps/running_total_path.toml", "name = 'Path'\n");
        assertThat(tree.site("check", "-p", "running_total").out())
                .contains("1480_running_sum.py is empty", "has 4 of 5 cases", "problem 1480 is in no roadmap");
    }

    @Test
    void nothingIsOverwritten() {
        Map<String, String> before = tree.snapshot("");
        assertThat(tree.site("init").status()).isOne();
        assertThat(tree.site("new", "pattern", "running_total").status()).isOne();
        assertThat(tree.site("new", "problem", "1480", "other").status()).isOne();
        assertThat(tree.site("new", "pattern", "../up").status()).isEqualTo(2);
        assertThat(tree.site("new", "pattern", "a", "--problems", "x:\"").status())
                .isEqualTo(2);
        assertThat(tree.snapshot("")).isEqualTo(before);
    }

    @Test
    void initInsideASiteNeedsTheFolderNamed() {
        Path inner = tree.root().resolve("docs/patterns");
        var before = tree.snapshot("");
        Cli.Result refused = Cli.site(inner, "init");
        assertThat(refused.status()).isOne();
        assertThat(refused.err()).contains("this folder is inside the site in", "`site init .`");
        assertThat(tree.snapshot("")).isEqualTo(before);

        assertThat(passes(tree.site("init", "second")).out()).contains("This is a separate site");
        assertThat(tree.has("second/site.toml")).isTrue();
    }

    @Test
    void aUsersTemplateIsUsedAndABrokenOneWritesNothing() {
        tree.file("templates/scaffold/pattern/intuition.md.txt", "# {{titel}}\n");
        assertThat(tree.site("new", "pattern", "a").err()).contains("intuition.md.txt:1:3: error");
        assertThat(tree.has("meta/patterns/a")).isFalse();
        passes(tree.file("templates/scaffold/pattern/intuition.md.txt", "# Why {{title}}\n")
                .site("new", "pattern", "tree_dp"));
        assertThat(tree.read("docs/patterns/tree_dp/intuition.md")).isEqualTo("# Why Tree DP\n");
    }

    @Test
    void theProblemMatcherReadsADiagnostic() throws IOException {
        Map<?, ?> task = (Map<?, ?>)
                ((List<?>) JSON.std.mapFrom(tree.read(".vscode/tasks.json")).get("tasks")).get(0);
        String regexp = (String) ((Map<?, ?>) ((Map<?, ?>) task.get("problemMatcher")).get("pattern")).get("regexp");
        Matcher line = Pattern.compile(regexp)
                .matcher(tree.file("docs/index.md", "\n[a](b.md)\n")
                        .site("check", "--all")
                        .err()
                        .lines()
                        .findFirst()
                        .orElseThrow());
        assertThat(line.matches()).isTrue();
        assertThat(List.of(line.group(1), line.group(2), line.group(4), line.group(6)))
                .containsExactly("docs/index.md", "2", "warning", "broken-link");
    }

    @Test
    void theDebugScriptRunsOneCase() throws IOException {
        Process python = new ProcessBuilder(
                        "python3", ".vscode/debug_case.py", "solutions/1480_running_sum.py", "4", "default")
                .directory(tree.root().toFile())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(python.getInputStream().readAllBytes(), UTF_8).strip())
                .isEqualTo("[5,0,2]");
    }
}
