package io.patterndocs.samples;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.examples.Answers;
import io.patterndocs.internal.examples.Example;
import io.patterndocs.internal.examples.ExampleReader;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.internal.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The examples of one problem, and which results they accept.
 *
 * @param line the line of the first one in its page's text
 * @param section the line at which its section begins
 * @param sectionEnd the line at which the next section begins
 */
record ExampleSet(List<Placed> examples, Accepts accepts, int line, int section, int sectionEnd) {
    /** Headings that continue a problem's statement, and so begin no section. */
    private static final Pattern PART_OF_STATEMENT = Pattern.compile(
            "(?i)\\W*(?:(?:examples?|samples?|(?:test )?cases?|(?:sample )?(?:input|output)|explanation|constraints|notes?)\\b|示例|範例|范例|样例|例\\s*\\d|输[入出]|輸[入出]|解[释釋]|提示|限制|说明|說明).{0,40}");

    /** An example, and where it was written. */
    record Placed(Example example, Place place) {}

    /** @param listsAll the statement asks for "all" of something and gives no order, so the order may well be free */
    record Accepts(boolean anyOrder, boolean several, boolean listsAll) {
        static Accepts of(Optional<Answers> key, String statement) {
            return key.map(it -> new Accepts(it == Answers.ANY_ORDER, it == Answers.SEVERAL, false))
                    .orElseGet(() -> new Accepts(
                            Answers.saysAnyOrder(statement),
                            Answers.saysSeveral(statement),
                            Answers.asksForAll(statement)));
        }
    }

    /** The examples in a problem's file or its solution's docstring. */
    static ExampleSet of(Statement statement, Optional<Answers> pageKey) {
        List<Placed> examples = statement.examples().stream()
                .map(it -> new Placed(it.example(), it.place()))
                .toList();
        return new ExampleSet(
                examples,
                Accepts.of(statement.answers().or(() -> pageKey), statement.wording()),
                0,
                0,
                Integer.MAX_VALUE);
    }

    /** One set for each section of the page that has examples. */
    static List<ExampleSet> in(Article article) {
        PageProse prose = PageProse.of(article);
        List<Integer> pageLines = prose.pageLines();
        NavigableSet<Integer> sections = sections(article);
        NavigableSet<Integer> code = new TreeSet<>(prose.codeLines());
        List<ExampleSet> sets = new ArrayList<>();
        for (Example example : ExampleReader.read(prose.between(1, Integer.MAX_VALUE))) {
            int line = pageLines.get(example.line() - 1);
            if (sets.isEmpty() || line >= sets.get(sets.size() - 1).sectionEnd) {
                int section = Objects.requireNonNull(sections.floor(line));
                int end = Objects.requireNonNull(sections.higher(line));
                // The statement may have sections of its own above the examples, but it has no code.
                int afterCode = Optional.ofNullable(code.lower(section))
                        .map(sections::higher)
                        .orElse(1);
                int nextCode = Objects.requireNonNullElse(code.higher(line), end);
                String statement = prose.between(Math.min(afterCode, section), Math.min(end, nextCode));
                sets.add(new ExampleSet(
                        new ArrayList<>(),
                        Accepts.of(Answers.named(article.page().front().answers()), statement),
                        line,
                        section,
                        end));
            }
            sets.get(sets.size() - 1)
                    .examples
                    .add(new Placed(example, article.page().text().place(line, 1)));
        }
        return sets;
    }

    /** The lines at which the page's sections begin, and one past any line. */
    static NavigableSet<Integer> sections(Article article) {
        NavigableSet<Integer> lines = new TreeSet<>(List.of(1, Integer.MAX_VALUE));
        for (Rendered.Heading heading : article.rendered().headings()) {
            if (!PART_OF_STATEMENT.matcher(heading.text()).matches()) {
                lines.add(heading.line());
            }
        }
        return lines;
    }
}
