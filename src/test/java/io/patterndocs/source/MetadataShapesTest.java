package io.patterndocs.source;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.Cache;
import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Note;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Roadmap;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MetadataShapesTest {
    @TempDir
    Path root;

    private final Diagnostics diagnostics = new Diagnostics();

    private Catalog load(String path, String text) {
        new Tree(root).file(path, text);
        Cache cache = Cache.inMemory();
        Project project = Projects.load(new Sources(root), cache, diagnostics);
        return Catalogs.load(project, Catalogs.ontology(project, cache, diagnostics), cache, diagnostics);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id = '0078'\ntitle = 'Subsets'\ndifficulty = 'medium'\ntopics = ['array']\napi_kernels = ['K']\n[[solutions]]\nkey = 'default'\ncomplexity = 'O(n) time, O(1) space'",
                "id = 78\ntitle = 'Subsets'\ndifficulty = 'Medium'\ntopics = 'array'\napi_kernels = 'K'\n[[solutions]]\ncomplexity = 'O(n) time, O(1) space'",
                "[problem]\nid = '78'\ntitle = 'Subsets'\ndifficulty = 'medium'\ntags = ['array']\n[solution]\napi_kernel = 'K'\ncomplexity_time = 'O(n)'\ncomplexity_space = 'O(1)'",
                "[problem]\ntitle = 'Subsets'\ndifficulty = 'medium'\ncategories = ['array']\ntags = ['free']\n[solutions.default]\ntime_complexity = 'O(n)'\nspace_complexity = 'O(1)'\n[ontology]\napi_kernels = ['K']"
            })
    void everyShapeOfProblemReadsTheSame(String toml) {
        Catalog catalog = load("meta/problems/0078_subsets.toml", toml);
        Problem problem = catalog.problem("78").orElseThrow();
        assertThat(List.of(problem.id(), problem.title(), problem.difficulty()))
                .containsExactly("0078", "Subsets", "medium");
        assertThat(problem.tags().stream().map(tag -> tag.kind().id() + "/" + tag.id()))
                .containsExactlyInAnyOrder("difficulties/medium", "topics/array", "api_kernels/K");
        assertThat(problem.solutions().stream().map(solution -> solution.key() + " " + solution.complexity()))
                .containsExactly("default O(n) time, O(1) space");
        assertThat(catalog.problem("0078_subsets")).containsSame(problem);
        assertThat(diagnostics.sorted()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name = 'Path'\n[[steps]]\norder = 2\nproblem = '0002_b'\n[[steps]]\norder = 1\nproblem = '0001_a'",
                "[roadmap]\ntitle = 'Path'\n[[steps]]\nproblem_id = '0001'\n[[steps]]\nproblem_id = 2",
                "[roadmap]\nname = 'Path'\n[[stages]]\nname = 'S'\n[[stages.problems]]\nid = 1\n[[stages]]\n[[stages.problems]]\nid = 2\n[summary]\nkey_insight = 'x'",
                "name = 'Path'\n[[groups]]\norder = 10\nproblems = '0002_b'\n[[groups]]\norder = 9\nproblems = [1]"
            })
    void everyShapeOfRoadmapKeepsItsNameAndOrder(String toml) {
        Roadmap roadmap = load("roadmaps/path.toml", toml).roadmaps().get(0);
        assertThat(roadmap.id() + " " + roadmap.name()).isEqualTo("path Path");
        assertThat(roadmap.steps().stream()
                        .map(step -> Problem.idOf(step.problem().id())))
                .containsExactly("0001", "0002");
        assertThat(diagnostics.sorted()).isEmpty();
    }

    @Test
    void aMisspeltKeyIsReportedAndAKeyOfOnesOwnIsNot() {
        load("meta/problems/1.toml", "title = 'cafe\u0301'\ndificulty = 'easy'\nmy_rating = 3");
        Catalog catalog = load("roadmaps/r.toml", "[[steps]]\nproblem = 1\nprerequisit = 2");
        assertThat(diagnostics.sorted().stream().map(Diagnostic::hint))
                .containsExactly("did you mean \"difficulty\"?", "did you mean \"prerequisite\"?");
        assertThat(catalog.problems().get(0).title()).isEqualTo("caf\u00e9");
    }

    @Test
    void aQuotedKeyIsOneKey() {
        Problem problem = load(
                        "meta/problems/1.toml",
                        "title = 'A'\n[solutions.\"v1.2 fast\"]\nname = 'N'\n[notes]\n\"a.b c\" = 'x'")
                .problems()
                .get(0);
        assertThat(problem.solutions().get(0).key()).isEqualTo("v1.2 fast");
        assertThat(problem.notes()).containsExactly(new Note("a.b c", "x", List.of()));
    }

    @Test
    void theScriptFillsInWhatTheMetadataLeavesOut() {
        new Tree(root)
                .file(
                        "solutions/0001_a.py",
                        "SOLUTIONS: dict = {\n 'default': {'class': 'A', 'complexity': ('O(n) '\n 'time')},  # it's\n \"b\": {\"class\": \"B\"},\n}\nclass A:\n  pass\nclass B:\n  pass\n");
        assertThat(load("meta/problems/0001_a.toml", "title = 'A'").problems().get(0).solutions().stream()
                        .map(solution -> solution.key() + "|" + solution.complexity() + "|" + solution.code()))
                .containsExactly("default|O(n) time|class A:\n  pass", "b||class B:\n  pass");
    }

    @Test
    void aValueOfTheWrongTypeIsNamedAtItsLine() {
        load("meta/problems/1.toml", "id = 1\ntitle = ['A', 'B']\n");
        assertThat(diagnostics.sorted().stream().map(found -> found.place() + " " + found.message()))
                .contains("meta/problems/1.toml:2:1 \"title\" must be a string");
    }
}
