package io.patterndocs.samples;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import io.patterndocs.runner.Workshop;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaSamplesTest {
    @TempDir
    Path root;

    private Workshop.Report check(String markdown, String... options) {
        List<String> args = new ArrayList<>(List.of("test"));
        args.addAll(List.of(options));
        return Workshop.report(
                new Tree(root)
                        .file("site.toml", "[runner]\npython = \"none\"\n")
                        .file("docs/a.md", markdown),
                args.toArray(String[]::new));
    }

    private static String fence(String words, String code) {
        return "```java " + words + "\n" + code + "\n```\n\n";
    }

    private static String main(String body) {
        return "public class Main { public static void main(String[] args) {\n" + body + "\n} }";
    }

    @Test
    void wholeTypesAreCompiledTogetherAndFragmentsAreLeft() {
        var report = check(fence("", "package a.b; public record Node(int value) {}")
                + fence("", "class Solution { List<Node> nodes; String s = \"}\"; }")
                + fence("", "class Solution { int x = ; }")
                + fence("", "@Deprecated class Solution { int x = \"text\"; }")
                + fence("", "int f() { return new class; }"));
        assertThat(report.samples())
                .containsExactly("1 syntax pass", "5 syntax pass", "9 syntax fail", "13 syntax fail", "17 syntax skip");
        assertThat(report.rows("diagnostics", "severity", "line", "column"))
                .containsExactly("warning 10 26", "warning 14 38");
        assertThat(report.status()).isZero();
    }

    @Test
    void aRunIsHeldToItsOutputAndFailsAtItsLine() {
        String output = "```output\né Main\n```\n\n";
        var report = check(fence("run", main("System.out.println(\"é \" + Main.class.getName());"))
                + output
                + fence("run", main("System.out.println(1);"))
                + output
                + fence("run", main("assert args.length > 0 : \"none\";"))
                + fence("fails", main("System.exit(2);"))
                + fence("run", "class NoMain {}"));
        assertThat(report.samples())
                .containsExactly("1 run pass", "11 run fail", "21 run fail", "27 run pass", "33 run error");
        assertThat(report.findings().get(1)).isEqualTo("23 sample-failed this sample fails: AssertionError: none");
    }

    @Test
    void anEndlessLoopTimesOut() {
        assertThat(check(fence("run", main("while (true) {}")), "--timeout", "0.5")
                        .samples())
                .containsExactly("1 run timeout");
    }
}
