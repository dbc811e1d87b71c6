package io.patterndocs.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import io.patterndocs.cli.Tree;
import io.patterndocs.samples.ConformanceTable;
import io.patterndocs.samples.FourProblems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The browser gives the outcome of each row of the {@link ConformanceTable} that judges one solution on cases. */
@ExtendWith(Chromium.class)
class PracticeConformanceIT {
    /** These are about a fence's words, its comments or its neighbours, which the editor does not have. */
    private static final String ABOUT_FENCES =
            "fails.*|wrong-version-above-a-right-one|call-with-its-result-in-a-comment";

    /** These need Node's larger stack and its module "assert". */
    private static final Set<String> NEED_NODE = Set.of("deep-recursion", "false-assertion");

    /** The rows share one Python, since each page would take seconds to load its own. */
    private static final String SET_UP = """
            async (scripts) => {
              const data = (address) => PdPage.load(address).then((script) => script.content);
              const settings = await data("assets/practice/settings.js");
              const files = Object.assign({}, ...(await Promise.all(scripts.map(data))));
              const python = PdPython({ script: { address: "" } }, settings, (it) => (it ? data(it) : files));
              PdPython = () => python;
              window.judge = async ([address, language, code]) => {
                const runner = PdRunner(await data(address), settings, data);
                let last;
                runner.allowPython();
                await runner.run({ language, code, inputs: [], withCases: true }, (report) => (last = report));
                const rows = [...last.examples, ...last.cases];
                return last.state ? { outcome: "unproved", why: last.state } : PdChecker.worst(rows);
              };
            }""";

    @TempDir
    Path root;

    @ParameterizedTest
    @ValueSource(strings = {"python", "javascript"})
    void passesTheRowsThatApply(String language, Visitor visitor) throws IOException {
        Pyodide.require();
        List<ConformanceTable.Row> rows = ConformanceTable.in(language).stream()
                .filter(it -> it.outcome().startsWith("cases") && !it.name().matches(ABOUT_FENCES))
                .filter(it -> language.equals("python") || !NEED_NODE.contains(it.name()))
                .toList();
        try (StaticHost host = new StaticHost()) {
            Path site = build(rows, Pyodide.serve(host));
            host.serve("/site/", site);
            Page page = Desk.open(visitor.open(host.url("/site/integer/"))).page();
            page.evaluate(
                    SET_UP,
                    Stream.of("0001_total", "0006_twice")
                            .map(it -> "assets/practice/problems/" + it + ".script.js")
                            .toList());
            SoftAssertions all = new SoftAssertions();
            for (ConformanceTable.Row row : rows) {
                Map<?, ?> found = (Map<?, ?>)
                        page.evaluate("it => judge(it)", List.of(exercise(row, site), language, code(row, language)));
                all.assertThat(inTheTablesWords(found, row))
                        .as(row.name() + " " + found)
                        .isEqualTo(row.outcome().split(": ", 2)[0]);
            }
            all.assertAll();
        }
        assertThat(rows).hasSizeGreaterThan(35);
    }

    /** The rows' pages cannot be verified, since many fail. So the problems' files come from a build without them. */
    private Path build(List<ConformanceTable.Row> rows, String pyodide) throws IOException {
        Tree tree = FourProblems.in(root)
                .file("site.toml", "[practice]\npyodide = '" + pyodide + "'\n[runner]\ntimeout_seconds = 8\n")
                .file("meta/problems/0001_total.toml", "id = '0001'\ntitle = 'Total'\n")
                .file(
                        "meta/problems/0005_twice.toml",
                        "id = '0005'\ntitle = 'A'\nexamples = [{input = 'n = 2', output = '4'}]\n")
                .file("meta/problems/0006_twice.toml", "id = '0006'\ntitle = 'B'\n")
                .file(
                        "solutions/0006_twice.py",
                        FourProblems.TOTAL.replace("total", "twice").replace("sum(", "2 * ("))
                .file("tests/0006_twice_1.in", "2\n")
                .file("tests/0006_twice_1.out", "4\n")
                .file("generators/0006_twice.py", "def generate(count, seed): yield '2000000000'\n");
        assertThat(tree.site("build", "--verify").status()).isZero();
        rows.forEach(row -> tree.file("docs/" + row.name() + ".md", row.page()));
        assertThat(tree.site("build", "--out", "plain").status()).isZero();
        try (Stream<Path> files = Files.list(root.resolve("site/assets/practice/problems"))) {
            for (Path file : files.toList()) {
                tree.file("plain/assets/practice/problems/" + file.getFileName(), Files.readString(file));
            }
        }
        return root.resolve("plain");
    }

    private static String exercise(ConformanceTable.Row row, Path site) throws IOException {
        Matcher problem = Pattern.compile("problem=(\\d+)").matcher(row.page());
        if (problem.find()) {
            return "assets/practice/problems/" + problem.group(1)
                    + (problem.group(1).equals("0001") ? "_total.js" : "_twice.js");
        }
        Element section =
                Jsoup.parse(site.resolve(row.name() + "/index.html").toFile()).getElementById("practice");
        assertThat(section).as(row.name()).isNotNull();
        return section.attr("data-practice");
    }

    private static String code(ConformanceTable.Row row, String language) {
        return Pattern.compile("(?s)```(?:" + language + "|js)\\b(?! judge)[^\\n]*\\n(.*?)```")
                .matcher(row.page())
                .results()
                .map(it -> it.group(1))
                .collect(Collectors.joining());
    }

    private static String inTheTablesWords(Map<?, ?> found, ConformanceTable.Row row) {
        String outcome = String.valueOf(found.get("outcome"));
        boolean isDoubt = row.outcome().contains("answers: ");
        return "cases " + (outcome.equals(isDoubt ? "doubt" : "unproved") ? "skip" : outcome)
                + (row.outcome().matches("\\w+ \\w+ at \\d.*") ? " at " + found.get("line") : "");
    }
}
