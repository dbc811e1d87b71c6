package io.patterndocs.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Writing a solution in the browser, and having it judged. */
@ExtendWith({Chromium.class, PracticeSite.Built.class})
class PracticeIT {
    private static final String REVERSE_JS = """
            function reverse(head) {
                let done = null;
                for (; head; head = head.next) done = new ListNode(head.val, done);
                return done;
            }""";
    private static final String REVERSE_PY = """
            class Solution:
                def reverse(self, head):
                    done = None
                    while head:
                        done, head = ListNode(head.val, done), head.next
                    return done""";

    private static Desk open(Visitor visitor, String url, String language) {
        if (language.equals("python")) {
            Pyodide.require();
        }
        return Desk.open(visitor.open(url)).choose(language);
    }

    @ParameterizedTest
    @ValueSource(strings = {"python", "javascript"})
    void solvesAProblemAboutAList(String language, Visitor visitor, PracticeSite site) {
        String right = language.equals("python") ? REVERSE_PY : REVERSE_JS;
        Desk desk = open(visitor, site.url(PracticeSite.REVERSE), language);
        assertThat(desk.code()).contains("reverse(", "head", "ListNode").doesNotContain("done");

        assertThat(desk.write(right).press("run")).isEqualTo("Passed. Examples passed: 2 of 2.");
        assertThat(desk.fields("result")).containsExactly("[3,2,1]", "[]");
        assertThat(desk.button("mark_solved")).hasCount(0);

        desk.write(right.replace("(head.val,", language.equals("python") ? "(abs(head.val)," : "(Math.abs(head.val),"));
        assertThat(desk.press("run_all")).isEqualTo("Wrong answer. Cases passed: 3 of 5.");
        assertThat(desk.fields("input").get(0)).isEqualTo("[-1,2]");

        desk.button("add_input").click();
        desk.page().locator(".practice-inputs textarea").fill("head = [8, 9]");
        assertThat(desk.write(right).press("run_all")).isEqualTo("Passed. Cases passed: 5 of 5.");
        assertThat(desk.fields("result")).endsWith("[9,8]");
        assertThat(desk.fields("reference")).isEqualTo(language.equals("python") ? List.of("[9,8]") : List.of());
        desk.button("mark_solved").click();
        assertThat(desk.page().locator("[data-progress-set=solved]")).hasAttribute("aria-pressed", "true");
        AccessibilityIT.check(desk.page());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            python     | mirror/ | [1,3,2,null,null,null,4] | def mirror(t):~ return t and TreeNode(t.val, mirror(t.right), mirror(t.left))
            javascript | mirror/ | [1,3,2,null,null,null,4] | const mirror = (t) => t && new TreeNode(t.val, mirror(t.right), mirror(t.left))
            python     | tally/  | [null,null,7] | class Tally:~ def __init__(s, n): s.n = n~ def add(s, n): s.n += n~ def get_sum(s): return s.n
            javascript | tally/  | [null,null,7] | class Tally { constructor(n) { this.n = n } add(n) { this.n += n } getSum() { return this.n } }
            """)
    void solvesATreeOrADesignOnAPlainPage(
            String language, String address, String result, String code, Visitor visitor, PracticeSite site) {
        Desk desk = open(visitor, site.url(address), language).write(code.replace('~', '\n'));
        desk.button("add_input").click();

        assertThat(desk.press("run")).isEqualTo("Passed. Examples passed: 1 of 1.");
        assertThat(desk.fields("result")).containsExactly(result, result);

        desk.page().locator(".practice-inputs textarea").fill("[1,");
        desk.press("run");
        assertThat(desk.reason()).startsWith("Write ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            python     | def reverse(head):~ print("started")~ while True: pass
            javascript | function reverse(head) { console.log("started"); for (;;); }
            """)
    void stopsARunAndStartsAnother(String language, String endless, Visitor visitor, PracticeSite site) {
        Desk desk = open(visitor, site.url(PracticeSite.REVERSE), language).write(endless.replace('~', '\n'));
        desk.button("run").click();
        assertThat(desk.page().locator(".practice-status")).hasText("Running…");

        assertThat(desk.press("stop")).isEqualTo("Stopped.");
        assertThat(desk.write(language.equals("python") ? REVERSE_PY : REVERSE_JS)
                        .press("run"))
                .startsWith("Passed");
    }

    @Test
    void pythonOutlivesExhaustedMemoryAndChangedBuiltins(Visitor visitor, PracticeSite site) {
        Desk desk = open(visitor, site.url("mirror/"), "python");

        desk.write("def mirror(root):\n    return [0] * 10**8").press("run");
        assertThat(desk.reason()).isEqualTo("Line 2: MemoryError: the limit is 256 MiB");

        desk.write("def mirror(root):\n    math.pi = TreeNode.seen = 3").press("run");
        desk.write("def mirror(root):\n    print(math.pi > 3, hasattr(TreeNode, 'seen'))")
                .press("run");
        assertThat(desk.fields("printed")).containsExactly("True False\n");
    }

    @Test
    void showsAnErrorAtItsLineAndAllElseAsText(Visitor visitor, PracticeSite site) {
        Desk desk = open(visitor, site.url(PracticeSite.REVERSE), "javascript").write("""
                function reverse(head) {
                    console.log("<img src=x>", [head?.val]);
                    if (head) return "<b>bold</b>";
                    throw new Error("<i>no</i>");
                }""");

        desk.press("run");
        desk.page().locator("[data-line]").click();

        assertThat(desk.fields("printed").get(0)).isEqualTo("<img src=x> [1]\n");
        assertThat(desk.fields("result")).containsExactly("\"<b>bold</b>\"");
        assertThat(desk.reason()).isEqualTo("Line 4: Error: <i>no</i>");
        assertThat(desk.page().locator(".practice-results :is(img, b, i)")).hasCount(0);
        assertThat(desk.page().locator(".ace_gutter-active-line.ace_error")).hasText("4");
        AccessibilityIT.check(desk.page());
    }

    @Test
    void javaScriptIsInDoubtUntilTheReaderLoadsTheJudge(Visitor visitor, PracticeSite site) {
        Desk desk = open(visitor, site.url("problems/0002_divisor/"), "javascript");
        List<String> asked = new ArrayList<>();
        desk.page().context().onRequest(request -> asked.add(request.url()));

        assertThat(desk.write("const divisor = (n) => n / 2").press("run_all")).startsWith("In doubt");
        assertThat(asked).noneMatch(it -> it.contains("pyodide"));

        Pyodide.require();
        assertThat(desk.press("ask_judge")).isEqualTo("Passed. Cases passed: 2 of 2.");
        assertThat(desk.write("const divisor = (n) => 5").press("run")).startsWith("Wrong answer");
    }

    @Test
    void aDecoderIsGivenTheReadersOwnEncoding(Visitor visitor, PracticeSite site) {
        Desk desk = open(visitor, site.url("problems/0003_codec/"), "javascript");
        String code = "class Codec { encode(a) { return JSON.stringify(a) } decode(s) { return JSON.parse(s) } }";

        assertThat(desk.write(code).press("run_all")).isEqualTo("Passed. Cases passed: 1 of 1.");
        assertThat(desk.write(code.replace("parse(s)", "parse(s).slice(1)")).press("run_all"))
                .startsWith("Wrong");
    }

    @Test
    void saysThatPythonCannotBeLoadedAndStillRunsJavaScript(Visitor visitor, PracticeSite site) {
        Desk desk = Desk.open(visitor.open(site.withoutPyodide(PracticeSite.REVERSE)));

        assertThat(desk.write(REVERSE_PY).press("run")).startsWith("Python could not be loaded.");
        assertThat(desk.choose("javascript").write(REVERSE_JS).press("run")).startsWith("Passed");
        assertThat(visitor.takeComplaints()).allMatch(it -> it.contains("404"));
    }

    @Test
    void runsJavaScriptFromDiskAndSaysWhyNotPython(Visitor visitor, PracticeSite site) {
        Desk desk = Desk.open(visitor.open(site.onDisk(PracticeSite.REVERSE, true)));

        assertThat(desk.page().locator("#practice")).containsText("Python needs a web server");
        assertThat(desk.write(REVERSE_JS).press("run")).startsWith("Passed");
    }

    @Test
    void runsPythonFromDiskIfPyodideHasAnAddress(Visitor visitor, PracticeSite site) {
        Desk desk = open(visitor, site.onDisk(PracticeSite.REVERSE, false), "python");

        assertThat(desk.write(REVERSE_PY).press("run")).startsWith("Passed");
    }
}
