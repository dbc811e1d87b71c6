package io.patterndocs.samples.internal.examples;

import io.patterndocs.internal.checker.Wording;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.samples.internal.examples.Sections.Section;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.prose.PageExamples;
import io.patterndocs.samples.internal.prose.StatedLimits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Divides the examples of a page into problems, and tells which fences each problem's examples are for. */
final class PageProblems {
    private final Sections sections;
    private final List<Fence> solutions;
    private final List<ExampleSet> sets = new ArrayList<>();

    /** How closely a fence is tied to some examples, closest first. */
    enum Reach {
        /** It is in their section, or under a heading that names an approach. */
        OWN,
        /** It is under another heading, which may be an approach or a further problem. */
        NEAR,
        /** The examples apply only if it defines a function named like their solution. */
        NAMESAKE,
        NONE
    }

    /** @param solutions the fences that have a definition which may be a solution */
    PageProblems(
            Article article,
            PageExamples page,
            List<ExampleSet.Placed> examples,
            Statement statement,
            List<Fence> solutions) {
        this.sections = new Sections(article.rendered().headings());
        this.solutions = solutions;
        SetMaker maker = (run, from, until) -> {
            int line = run.get(0).example().line();
            int code = between(line, until)
                    .findFirst()
                    .map(it -> it.sample().pageLine())
                    .orElse(until);
            int end = Math.min(code, sections.nextHeading(line));
            return ExampleSet.of(
                    run,
                    statement,
                    article.page().front(),
                    () -> Wording.of(page.prose(statementStart(from), line), page.prose(line, end)),
                    () -> StatedLimits.of(article, page, statementStart(from), line, end),
                    from,
                    until);
        };
        examples.stream()
                .collect(Collectors.groupingBy(
                        it -> sections.at(it.example().line()), LinkedHashMap::new, Collectors.toList()))
                .forEach((section, own) -> divide(section, own, maker));
    }

    private interface SetMaker {
        ExampleSet make(List<ExampleSet.Placed> run, int from, int until);
    }

    List<ExampleSet> sets() {
        return sets;
    }

    /** @param solves whether a fence has a definition that the examples fit */
    Reach reach(ExampleSet set, Fence fence, Predicate<Fence> solves) {
        int line = fence.sample().pageLine();
        List<Section> entered = sections.entered(set.line(), line);
        if (fence.sample().isFile()) {
            return Reach.OWN;
        } else if (line < set.from()
                || line >= set.until()
                || sets.stream().anyMatch(it -> isProblemBetween(set, it, line))) {
            return Reach.NONE;
        } else if (entered.isEmpty()) {
            return Reach.OWN;
        }
        // `home` is the innermost section around the examples that also has a solution. For examples under
        // "Description" and code under "Solutions", it is the section that holds both.
        Section own = sections.at(set.line());
        List<Section> around = sections.around(set.line());
        Function<Section, Stream<Fence>> solved =
                it -> between(set.from(), it.end()).filter(solves);
        Section home = around.stream()
                .filter(it -> solved.apply(it).findAny().isPresent())
                .reduce((outer, inner) -> inner)
                .orElse(around.get(0));
        Section top = entered.get(0);
        if (top.isApproach()) {
            return home.contains(line) ? Reach.OWN : Reach.NAMESAKE;
        }
        // The fence is under a sibling problem: both headings are numbered, or `home` has other examples too.
        boolean isPeer = !own.contains(line)
                && ((top.isNumbered() && own.isNumbered())
                        || sets.stream()
                                .anyMatch(
                                        it -> !it.equals(set) && home.contains(it.line()) && !isInApproach(it.line())));
        if (isPeer || home.contains(line)) {
            return isPeer ? Reach.NONE : Reach.NEAR;
        }
        // Outside `home`, only a fence in a language that `home` has no solution in may solve the same problem.
        boolean isTranslation = solved.apply(home).noneMatch(it -> it.language().equals(fence.language()));
        return isTranslation ? Reach.NAMESAKE : Reach.NONE;
    }

    /**
     * Whether {@code other} starts a new problem between {@code set} and this line. Examples in the same section, under
     * an approach, or in a subsection that ends before the line do not.
     */
    private boolean isProblemBetween(ExampleSet set, ExampleSet other, int line) {
        Section section = sections.at(other.line());
        boolean isClosedSubsection = sections.at(set.line()).contains(other.line()) && !section.contains(line);
        return other.line() > set.line()
                && other.from() <= line
                && !isClosedSubsection
                && !section.equals(sections.at(set.line()))
                && sections.entered(set.line(), other.line()).stream().noneMatch(Section::isApproach);
    }

    private boolean isInApproach(int line) {
        return sections.around(line).stream().anyMatch(Section::isApproach);
    }

    /** A section may hold several problems, each with its examples above its solution, or each with them below. */
    private void divide(Section section, List<ExampleSet.Placed> examples, SetMaker maker) {
        int end = sections.nextHeading(section.line());
        int previous = examples.get(0).example().line();
        boolean codeFirst = between(section.line(), previous).findAny().isPresent();
        int from = section.line();
        List<ExampleSet.Placed> run = new ArrayList<>();
        for (ExampleSet.Placed it : examples) {
            int line = it.example().line();
            List<Fence> code = between(previous, line).toList();
            if (!code.isEmpty() && (codeFirst || between(line, end).findAny().isPresent())) {
                int cut = codeFirst
                        ? previous + 1
                        : code.get(code.size() - 1).sample().pageLine() + 1;
                sets.add(maker.make(run, from, cut));
                from = cut;
                run = new ArrayList<>();
            }
            run.add(it);
            previous = line;
        }
        sets.add(maker.make(run, from, Integer.MAX_VALUE));
    }

    /**
     * The first line of a statement. It may span several sections, so it starts at the first heading after the previous
     * solution or problem.
     */
    private int statementStart(int from) {
        return Stream.concat(
                        between(0, from).map(it -> it.sample().pageLine()),
                        sets.stream().map(ExampleSet::line).filter(it -> it < from))
                .max(Comparator.naturalOrder())
                .map(it -> Math.min(from, sections.nextHeading(it)))
                .orElse(0);
    }

    private Stream<Fence> between(int from, int to) {
        return solutions.stream()
                .filter(it -> from <= it.sample().pageLine() && it.sample().pageLine() < to);
    }
}
