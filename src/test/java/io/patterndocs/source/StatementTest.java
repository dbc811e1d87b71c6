package io.patterndocs.source;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.Cache;
import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.internal.examples.Answers;
import io.patterndocs.model.internal.Passage;
import io.patterndocs.model.internal.Statement;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatementTest {
    private static final String DOCSTRING = """
            # A comment comes first.
            '''
            Problem: Total
            Link: https://example.com/total/

            Add up nums.

            Example 1:
                Input: nums = [1,2]
                Output: 3
                Explanation: 1 + 2 = 3.

                Nothing else is added.

            Example 2:
                Input: ["Total", "add"]
                       [[], [1]]
                Output: [null,
                         1]

            Constraints:
            - 1 <= nums.length <= 10^4
            - Every value is an integer that fits
              in 32 bits.

            Note: The list is not sorted.

            Topics: Array

            Hint 1: Keep a sum.

            Key insight: Order does not matter.

            Solution Approaches:
            1. One loop

            Follow-up: Use no loop.
            '''
            """;

    @TempDir
    Path root;

    private final Diagnostics diagnostics = new Diagnostics();

    private Statement load(String toml, String script) {
        new Tree(root)
                .file("meta/problems/0001_total.toml", "title = 'Total'\n" + toml)
                .file("solutions/0001_total.py", script);
        Cache cache = Cache.inMemory();
        Project project = Projects.load(new Sources(root), cache, diagnostics);
        return Catalogs.load(project, Catalogs.ontology(project, cache, diagnostics), cache, diagnostics)
                .problems()
                .get(0)
                .statement();
    }

    private static List<String> texts(List<Passage> passages) {
        return passages.stream().map(Passage::text).toList();
    }

    private static List<String> examples(Statement statement) {
        return statement.examples().stream()
                .map(it -> it.place() + "|" + it.input() + "|" + it.output() + "|"
                        + it.explanation().text())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {" ", "\u00a0"})
    void aDocstringGivesEveryPart(String space) {
        Statement statement = load("", DOCSTRING.replace(" ", space));
        assertThat(texts(statement.text())).containsExactly("Add up nums.", "Note: The list is not sorted.");
        assertThat(examples(statement))
                .containsExactly(
                        "solutions/0001_total.py:9:1|nums = [1,2]|3|1 + 2 = 3.\n\nNothing else is added.",
                        "solutions/0001_total.py:16:1|[\"Total\", \"add\"]\n[[], [1]]|[null,\n1]|");
        assertThat(texts(statement.constraints()))
                .containsExactly("1 <= nums.length <= 10^4", "Every value is an integer that fits in 32 bits.");
        assertThat(texts(statement.hints())).containsExactly("Keep a sum.", "Order does not matter.");
        assertThat(texts(statement.approach())).containsExactly("Solution Approaches:\n1. One loop");
        assertThat(texts(statement.followUps())).containsExactly("Use no loop.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Problem: Add up nums.", "Problem: Return the sum of all values\nin nums"})
    void aTaskOnTheTitleLineIsKept(String task) {
        assertThat(texts(load("", "'''" + task + "\n\nConstraints:\n- a\n'''").text()))
                .containsExactly(task);
    }

    @Property(tries = 1000)
    void anyDocstringIsReadAndKeepsItsText(@ForAll("docstrings") String docstring) {
        Statement statement = new PythonSymbols("'''" + docstring + " '''").statement("a.py");
        Stream<String> values = statement.examples().stream().map(it -> it.input() + it.output());
        String kept =
                Stream.concat(texts(statement.passages()).stream(), values).collect(Collectors.joining());
        assertThat(kept.chars().filter(c -> c == '7').count())
                .isEqualTo(docstring.chars().filter(c -> c == '7').count());
    }

    @Provide
    Arbitrary<String> docstrings() {
        return Arbitraries.of(
                        "\n",
                        "\n",
                        "\n\n",
                        "    ",
                        "x7",
                        " [x7,",
                        "]",
                        "- ",
                        "\"",
                        "*",
                        "Input:",
                        "Output:",
                        "輸出：",
                        "Explanation:",
                        "Example 1:",
                        "Constraints:",
                        "Hint:",
                        "Note:",
                        "Approach:")
                .list()
                .ofMaxSize(25)
                .map(parts -> String.join("", parts));
    }

    @Test
    void aJudgeIsPlacedAtItsFirstLineAndIsNotShown() {
        Statement statement = load("""
                tolerance = 1e-3
                answers = "any-outer-order"
                judge = '''
                    def judge(result, expected):
                        return True
                '''
                """, DOCSTRING);
        Passage judge = statement.judge().orElseThrow();
        assertThat(judge.text()).isEqualTo("def judge(result, expected):\n    return True\n");
        assertThat(judge.place().line()).isEqualTo(5);
        assertThat(statement.passages()).doesNotContain(judge);
        assertThat(statement.tolerance()).contains(0.001);
        assertThat(statement.answers()).contains(Answers.ANY_OUTER_ORDER);
        assertThat(diagnostics.sorted()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "'small'", "[1]", "nan", "inf", "true"})
    void aBadToleranceIsAWarningAtItsLine(String value) {
        assertThat(load("tolerance = " + value, "").tolerance()).isEmpty();
        assertThat(diagnostics.sorted().stream()
                        .map(found ->
                                found.place().line() + " " + found.severity().name()))
                .containsExactly("2 WARNING");
    }

    @Test
    void frontMatterHasAToleranceToo() {
        assertThat(FrontMatters.page("a.md", "a.md", "---\ntolerance: 0.01\n---\n", false, diagnostics)
                        .front()
                        .tolerance())
                .contains(0.01);
        assertThat(FrontMatters.page("a.md", "a.md", "---\ntitle: A\ntolerance: -1\n---\n", false, diagnostics)
                        .front()
                        .tolerance())
                .isEmpty();
        assertThat(diagnostics.sorted().stream()
                        .map(found ->
                                found.place().line() + " " + found.severity().name()))
                .containsExactly("3 WARNING");
    }

    @Test
    void eachKeyOfTheFileReplacesOnlyItsOwnPart() {
        Statement statement = load("""
                statement = '''
                    Sum **all**.

                    Or none.
                '''
                answers = "any-order"
                [[examples]]
                input = "nums = []"
                output = 0
                explanation = "Empty."
                """, DOCSTRING);
        assertThat(texts(statement.text())).containsExactly("Sum **all**.\n\nOr none.");
        assertThat(examples(statement)).containsExactly("meta/problems/0001_total.toml:9:1|nums = []|0|Empty.");
        assertThat(statement.constraints()).hasSize(2);
        assertThat(statement.answers()).contains(Answers.ANY_ORDER);
        assertThat(diagnostics.sorted()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Adds <b>up</b>.\n\n* a\n    * b", "1. Total\nExample: none yet", "Input: only", "Example 1:"})
    void aDocstringOfAnotherFormIsKeptLineForLine(String text) {
        Statement statement = load("", "\"\"\"" + text + "\n\"\"\"\n");
        assertThat(texts(statement.text())).containsExactly(text);
        assertThat(statement.text().get(0).format()).isEqualTo(Passage.Format.VERBATIM);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "import sys\n'''Not a docstring.'''\n", "''\n", "'''", "class A:\n    '''Nor this.'''\n"})
    void aScriptWithoutADocstringStatesNothing(String script) {
        assertThat(load("", script)).isEqualTo(Statement.NONE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "answers = 'sorted'",
                "judge = ['a']",
                "examples = ['a']",
                "examples = [{input = 'a'}]",
                "examples = [{input = 'a', output = [1]}]",
                "constraints = {n = 5}",
                "statement = {en = 'a'}"
            })
    void aValueOfAnotherShapeIsAWarningAtItsLine(String toml) {
        assertThat(load(toml, "")).isEqualTo(Statement.NONE);
        assertThat(diagnostics.sorted().stream()
                        .map(found -> found.place().line() + " " + found.code().id()))
                .containsExactly("2 unknown-setting");
    }
}
