package io.patterndocs.internal.practice;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import io.patterndocs.browser.Chromium;
import io.patterndocs.browser.Visitor;
import io.patterndocs.internal.checker.Answer;
import io.patterndocs.internal.checker.Checker;
import io.patterndocs.internal.checker.Expected;
import io.patterndocs.internal.checker.Ruling;
import io.patterndocs.internal.checker.Wording;
import io.patterndocs.internal.examples.Answers;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The browser's checker rules as {@link Checker} does, on every pair of many values and under every kind of rule. */
@ExtendWith(Chromium.class)
class PracticeCheckerIT {
    private static final List<String> VALUES = List.of("""
            null true false 0 1 2 2.0 2.00001 2.00003 2.0000000001 1.33 1.3333 0.5 0.50001 -1 9007199254740993
            9007199254740992 1e2 100 "a" "bab" "aba" "abb" "2" ["2"] 0.000001 0.000004 2.000001 [] [1] [2] [1,2] [2,1] [2.0,1] [1,1,2] [1,2,null] [1,null,2] [null] [1,true]
            [[1,2],[3]] [[3],[1,2]] [[2,1],[3]] [[1,2],[2,1]] [[2,1],[2,1]] ["a",1] [1,"a"] {"a":1} {"a":1.0} {"a":null}
            {"b":null} {1,2} (1,2)""".split("\\s+"));
    private static final List<String> STATEMENTS = List.of(
            "",
            "Return them in any order.",
            "Return them sorted in ascending order.",
            "If there are multiple answers, return any of them.",
            "Return a random item.",
            "Answers within 10^-9 of the actual answer will be accepted.",
            "Answers within 10^-2 of the actual answer will be accepted.");
    private static final String EXPLANATION = "'aba' is valid too, and so is 100.";
    private static final Map<Ruling.Kind, String> OUTCOMES = Map.of(
            Ruling.Kind.RIGHT,
            "pass",
            Ruling.Kind.WRONG,
            "fail",
            Ruling.Kind.IN_DOUBT,
            "doubt",
            Ruling.Kind.UNDECIDED,
            "unproved");

    private static Page load(Visitor visitor) {
        Page page = visitor.blank(new Browser.NewContextOptions());
        for (String name : List.of("values", "comparison", "checker")) {
            page.addScriptTag(
                    new Page.AddScriptTagOptions().setPath(Path.of("templates/assets/js/practice-" + name + ".js")));
        }
        return page;
    }

    @Test
    void agreesOnAnswers(Visitor visitor) {
        Page page = load(visitor);
        for (String statement : STATEMENTS) {
            agree(page, Optional.empty(), Optional.empty(), Wording.of(statement));
        }
        for (Answers stated : Answers.values()) {
            agree(page, Optional.of(stated), Optional.empty(), Wording.of(""));
        }
        agree(page, Optional.empty(), Optional.of(new BigDecimal("0.01")), Wording.of(""));
    }

    @Test
    void agreesOnOutputs(Visitor visitor) {
        Page page = load(visitor);
        for (String mode : List.of("exact", "sorted", "set")) {
            List<?> found = (List<?>) page.evaluate(
                    "([mode, all]) => all.flatMap((a) => all.map((b) => `${a} ${b} ${PdChecker.acceptsOutput(mode, a, b)}`))",
                    List.of(mode, VALUES));
            assertThat(found)
                    .as(mode)
                    .isEqualTo(VALUES.stream()
                            .flatMap(a ->
                                    VALUES.stream().map(b -> a + " " + b + " " + Checker.acceptsOutput(mode, a, b)))
                            .toList());
        }
    }

    /** Each answer is given plainly, as nodes, beside a changed argument, and as one of two that vary. */
    private static void agree(Page page, Optional<Answers> answers, Optional<BigDecimal> tolerance, Wording wording) {
        List<Datum> values =
                VALUES.stream().map(it -> Literals.value(it).orElseThrow()).toList();
        String rules = TaskJson.rules(answers, tolerance, wording).json();
        String found = (String) page.evaluate(
                """
                ([rules, explanation, texts]) => texts.map(PdValues.read).flatMap((want, _, all) => all.map((value) => {
                  const expected = { value: want, rules: JSON.parse(rules), explanation, input: ["bba"] };
                  const plain = { value, form: "plain" };
                  return [[plain], [{ value, form: "nodes" }], [{ ...plain, other: want }], [plain, { ...plain, value: want }]]
                    .map((answers) => PdChecker.check(expected, answers).outcome).join(" ");
                })).join("\\n")""",
                List.of(rules, EXPLANATION, values.stream().map(Datum::json).toList()));
        Iterator<String> lines = found.lines().iterator();
        for (Datum want : values) {
            Expected expected =
                    new Expected(want, answers, tolerance, () -> wording, EXPLANATION, List.of(new Datum.Str("bba")));
            for (Datum got : values) {
                Answer plain = new Answer(got, Optional.empty(), Answer.Form.PLAIN);
                String own = Stream.of(
                                List.of(plain),
                                List.of(new Answer(got, Optional.empty(), Answer.Form.NODES)),
                                List.of(new Answer(got, Optional.of(want), Answer.Form.PLAIN)),
                                List.of(plain, new Answer(want, Optional.empty(), Answer.Form.PLAIN)))
                        .map(it -> OUTCOMES.get(Checker.check(expected, it).kind()))
                        .collect(Collectors.joining(" "));
                assertThat(lines.next())
                        .as("%s for %s under %s", got.json(), want.json(), rules)
                        .isEqualTo(own);
            }
        }
    }
}
