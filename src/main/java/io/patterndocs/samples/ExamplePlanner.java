package io.patterndocs.samples;

import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.samples.Attempt.Confidence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decides which definitions of a fence solve which examples, and how sure that is. A page never names the function that
 * its examples are for, so the first solution under them is taken to name it.
 */
record ExamplePlanner(List<ExampleSet> sets, PageSolutions page, PageSolutions.Fence fence) {
    private static final Pattern USES_NODES = Pattern.compile("\\.(?:val|left|right|next)\\b(?!\\()");

    /** Empty if the fence is not a solution. An attempt with no calls says why a solution cannot be judged. */
    List<Attempt> attempts() {
        for (ExampleSet set : nearestFirst()) {
            List<Attempt> attempts = attempts(set);
            if (!attempts.isEmpty()) {
                return attempts;
            }
        }
        return lookalike().map(entry -> Attempt.reporting(entry, unproved(entry))).stream()
                .toList();
    }

    /** Those of its own section, and then those above it. */
    private List<ExampleSet> nearestFirst() {
        return sets.stream()
                .filter(set -> set.section() <= fence.line())
                .sorted(Comparator.comparing(ExampleSet::line).reversed())
                .toList();
    }

    private List<Attempt> attempts(ExampleSet set) {
        Optional<String> designed = ExampleCall.designedClass(set.examples().get(0));
        List<String> names = designed.map(List::of).orElseGet(() -> solutionNames(set));
        List<Attempt> attempts = new ArrayList<>();
        for (Signature entry : fence.signatures()) {
            boolean isNamed =
                    names.stream().anyMatch(name -> Signature.fold(name).equals(Signature.fold(entry.name())));
            boolean isCandidate = designed.isPresent()
                    ? entry.isConstructor()
                            && (isNamed || !entry.helper())
                            && attempts.stream().noneMatch(it -> isOverload(it.entry(), entry))
                    : PageSolutions.isCallable(entry)
                            && (!entry.helper()
                                    || (isNamed
                                            && (entry.owner().isEmpty() || PageSolutions.isInSolutionClass(entry))));
            if (isCandidate && (designed.isPresent() || isNamed || !isFragment(entry, names))) {
                ExampleJudge judge = judge(set, fence, entry);
                if (!judge.fits().isEmpty()) {
                    attempts.add(new Attempt(
                            entry,
                            judge.fits().stream().map(ExampleCall.Fit::call).toList(),
                            judge::judge,
                            confidence(set, judge, names, isNamed)));
                }
            }
        }
        return attempts;
    }

    /** Two constructors of one class, where a class that is written twice has its methods between them. */
    private boolean isOverload(Signature first, Signature second) {
        return first.owner().equals(second.owner())
                && fence.signatures().stream()
                        .noneMatch(it -> !it.isConstructor() && it.line() > first.line() && it.line() < second.line());
    }

    private ExampleJudge judge(ExampleSet set, PageSolutions.Fence of, Signature entry) {
        Signature typed = page.typed(of.sample(), entry);
        List<Signature> all = entry.isConstructor()
                ? of.signatures().stream()
                        .map(it -> page.typed(of.sample(), it))
                        .toList()
                : List.of();
        List<ExampleCall> calls = set.examples().stream()
                .map(example -> ExampleCall.of(example, typed, all))
                .toList();
        return new ExampleJudge(
                of.sample(),
                typed,
                set.accepts(),
                only(ExampleCall.Fit.class, calls),
                only(ExampleCall.Misfit.class, calls));
    }

    private static <T> List<T> only(Class<T> type, List<?> items) {
        return items.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The first fence under the examples that has a {@code Solution} class, or else any definition that fits them. */
    private Optional<PageSolutions.Fence> firstSolution(ExampleSet set) {
        int end = sets.stream()
                .map(ExampleSet::section)
                .filter(line -> line > set.line())
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        List<PageSolutions.Fence> under = page.fences().stream()
                .filter(it -> it.line() >= set.section() && it.line() < end)
                .toList();
        Stream<PageSolutions.Fence> withClass =
                under.stream().filter(it -> it.entries().stream().anyMatch(PageSolutions::isInSolutionClass));
        return withClass
                .findFirst()
                .or(() ->
                        under.stream().filter(it -> !fitting(set, it).isEmpty()).findFirst());
    }

    private List<String> solutionNames(ExampleSet set) {
        return firstSolution(set)
                .map(first -> {
                    List<ExampleJudge> fitting = fitting(set, first);
                    List<ExampleJudge> named = fitting.stream()
                            .filter(it -> it.fits().get(0).named())
                            .toList();
                    Stream<Signature> entries = fitting.isEmpty()
                            ? first.entries().stream()
                            : (named.isEmpty() ? fitting : named).stream().map(ExampleJudge::entry);
                    return entries.map(Signature::name).toList();
                })
                .orElse(List.of());
    }

    private List<ExampleJudge> fitting(ExampleSet set, PageSolutions.Fence of) {
        return of.entries().stream()
                .filter(it -> PageSolutions.isInSolutionClass(it) || !page.isHelperElsewhere(of, it))
                .map(it -> judge(set, of, it))
                .filter(it -> !it.fits().isEmpty())
                .toList();
    }

    /** A function that stands alone, where the page's solutions have another name, is usually a step towards one. */
    private boolean isFragment(Signature entry, List<String> names) {
        return entry.owner().isEmpty()
                && !isVariant(entry, names)
                && !fence.sample().isMarked()
                && (page.isHelperElsewhere(fence, entry)
                        || (fence.sample().language().isCompiled()
                                && page.declared().findAny().isPresent()));
    }

    /** Such as {@code twoSumSorted}. In a {@code Solution} class by itself, a longer name is another problem's. */
    private boolean isVariant(Signature entry, List<String> names) {
        String own = Signature.fold(entry.name());
        return names.stream()
                .map(Signature::fold)
                .anyMatch(name -> own.contains(name)
                        && (!PageSolutions.isInSolutionClass(entry)
                                || fence.entries().size() > 1
                                || own.replace(name, "").matches("v?\\d+")));
    }

    private Confidence confidence(ExampleSet set, ExampleJudge judge, List<String> names, boolean isNamed) {
        Signature entry = judge.entry();
        boolean namesItsInputs = judge.fits().get(0).named();
        boolean mayNeedNodes = USES_NODES.matcher(fence.sample().code()).find()
                && !entry.isConstructor()
                && entry.parameters().stream().noneMatch(it -> it.type().isNode())
                && entry.parameters().stream().anyMatch(it -> it.type().equals(ValueType.ANY));
        boolean besideTheFirst = namesItsInputs
                && firstSolution(set)
                        .filter(it -> it.section() == fence.section())
                        .isPresent();
        if (fence.sample().says("problem") || fence.sample().says("fails")) {
            return Confidence.SURE;
        } else if (!mayNeedNodes && (isNamed || isVariant(entry, names) || besideTheFirst || entry.isConstructor())) {
            return Confidence.SURE;
        }
        return isNamed || namesItsInputs || PageSolutions.isInSolutionClass(entry)
                ? Confidence.LIKELY
                : Confidence.GUESS;
    }

    /** A definition that looks like a solution, though no example fits it. */
    private Optional<Signature> lookalike() {
        List<String> declared =
                page.declared().map(it -> Signature.fold(it.name())).toList();
        boolean isCompiled = fence.sample().language().isCompiled();
        boolean pageHasClasses = page.fences().stream()
                .flatMap(it -> it.entries().stream())
                .anyMatch(it -> !it.owner().isEmpty());
        Optional<String> designed = nearestFirst().stream()
                .findFirst()
                .flatMap(set -> ExampleCall.designedClass(set.examples().get(0)));
        return fence.signatures().stream()
                .filter(it -> (designed.isPresent() && it.isConstructor())
                        ? designed.get().equalsIgnoreCase(it.name())
                        : !it.isConstructor()
                                && PageSolutions.isInSolutionClass(it)
                                && !it.name().equals("main")
                                && designed.isEmpty())
                .min(Comparator.comparing(Signature::helper))
                .or(() -> fence.entries().stream()
                        .filter(it -> declared.isEmpty()
                                ? !nearestFirst().isEmpty()
                                        && !fence.sample().readsInput()
                                        && (!it.owner().isEmpty() || !(isCompiled && pageHasClasses))
                                : !isCompiled && declared.contains(Signature.fold(it.name())))
                        .findFirst());
    }

    private SampleResult unproved(Signature entry) {
        Sample sample = fence.sample();
        if (nearestFirst().isEmpty()) {
            return SampleResult.unproved(
                    sample,
                    "there are no examples to judge " + entry.name() + " on",
                    "write one above it, such as \"Input: nums = [1,2]\" and \"Output: 3\"");
        }
        return judge(nearestFirst().get(0), fence, entry).unused().stream()
                .findFirst()
                .map(misfit -> SampleResult.unproved(
                        sample,
                        ExampleJudge.name(misfit.example(), sample) + " " + misfit.why(),
                        ExampleJudge.HOW_TO_WRITE))
                .orElseGet(() -> SampleResult.unproved(
                        sample,
                        entry.name() + " is private, or only other code in the fence calls it",
                        "make the solution a public method"));
    }
}
