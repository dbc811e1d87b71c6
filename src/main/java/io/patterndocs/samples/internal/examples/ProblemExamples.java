package io.patterndocs.samples.internal.examples;

import io.patterndocs.internal.syntax.Declaration;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.Versions;
import io.patterndocs.samples.internal.examples.PageProblems.Reach;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.find.Sample;
import io.patterndocs.samples.internal.match.Match;
import io.patterndocs.samples.internal.match.Match.Likeness;
import io.patterndocs.samples.internal.match.SolutionMatcher;
import io.patterndocs.samples.internal.match.Wanted;
import io.patterndocs.samples.internal.verdict.Attempt;
import io.patterndocs.samples.internal.verdict.Attempt.Confidence;
import io.patterndocs.samples.internal.verdict.Observation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Matches one problem's examples with the definitions in a file's fences. A page does not state which function its
 * examples are for, so the name is taken from the first solution under them.
 */
final class ProblemExamples {
    private final ExampleSet set;
    private final List<Fence> file;
    private final Function<Fence, TypedDefinitions> types;
    private final Map<Fence, Reach> reach = new HashMap<>();
    private final Map<List<Object>, ExampleCheck> checks = new HashMap<>();
    private final List<String> design;
    private final Optional<Fence> first;

    /** @param reachOf is given a fence, and a test for the fences that these examples fit */
    ProblemExamples(
            ExampleSet set,
            List<Fence> file,
            Function<Fence, TypedDefinitions> types,
            BiFunction<Fence, Predicate<Fence>, Reach> reachOf) {
        this.set = set;
        this.file = file;
        this.types = types;
        this.design = set.readable().stream()
                .flatMap(it -> ExampleCall.designedCalls(it).stream())
                .distinct()
                .toList();
        file.forEach(it -> reach.put(it, reachOf.apply(it, this::solves)));
        List<Fence> under = file.stream()
                .filter(it -> it.sample().isChecked() && reach(it).compareTo(Reach.NEAR) <= 0)
                .sorted(Comparator.comparing(this::reach))
                .toList();
        // Prefer the first fence with a Solution class, unless it is only NEAR and an OWN fence fits the examples.
        // Otherwise take the first fence that they fit.
        this.first = under.stream()
                .filter(it -> candidates(it).anyMatch(SolutionMatcher::isInSolutionClass))
                .findFirst()
                .filter(it -> reach(it) == Reach.OWN
                        || under.stream().noneMatch(own -> reach(own) == Reach.OWN && solves(own)))
                .or(() -> under.stream().filter(it -> !fitting(it).isEmpty()).findFirst());
    }

    ExampleSet set() {
        return set;
    }

    Reach reach(Fence fence) {
        return reach.getOrDefault(fence, Reach.NONE);
    }

    /** @param stress empty unless the solutions are to be compared */
    List<Attempt> attempts(Fence fence, Optional<AuthorsJudge> judge, Optional<ExampleStress> stress) {
        List<Attempt> attempts = new ArrayList<>();
        List<Signature> all = types.apply(fence).all();
        for (Match match : new SolutionMatcher(all, wanted(fence)).matches()) {
            Signature entry = match.definition();
            ExampleCheck check = check(fence, entry);
            // If the examples show a round trip, the decoder is tested through its encoder and not alone.
            boolean isDecoder = check.fits.stream()
                            .allMatch(it -> it.values()
                                    .output()
                                    .equals(it.values().input().get(0).value()))
                    && all.stream().anyMatch(it -> ExampleCall.decoder(it, all).equals(Optional.of(entry)));
            boolean nameIsGuess = !entry.isConstructor()
                    && !fence.sample().isMarked()
                    && !(SolutionMatcher.isInSolutionClass(entry)
                            && candidates(fence).count() == 1);
            confidence(fence, match)
                    .filter(it -> !check.fits.isEmpty() && !isDecoder)
                    .filter(it -> it != Confidence.GUESS || !SolutionMatcher.isPlaceholder(entry, all))
                    .map(it -> check.attempt(it, nameIsGuess, judge))
                    .ifPresent(it -> attempts.add(stress.map(test -> test.enter(fence, check, it, judge))
                            .orElse(it)));
        }
        Versions.unreachable(fence.outline())
                .filter(name ->
                        attempts.stream().anyMatch(it -> it.entry().name().equals(name)))
                .findFirst()
                .ifPresent(name -> attempts.add(Attempt.settled(
                        Signature.NONE,
                        new Observation.Unproved(
                                "it has a version of " + name + " that cannot be called apart from the other",
                                "give each version a top-level class of its own"))));
        return attempts;
    }

    /** Whether a fence has a definition whose parameters are named as these examples' inputs are. */
    boolean namesItsInputs(Fence fence) {
        return candidates(fence).anyMatch(it -> check(fence, it).namesItsInputs());
    }

    /** A definition that looks like a solution of these examples, and why they do not fit it. */
    Optional<Attempt> misfit(Fence fence) {
        List<String> names = names();
        boolean hasClasses = file.stream()
                .flatMap(this::candidates)
                .anyMatch(it -> !it.owner().isEmpty());
        return types.apply(fence).all().stream()
                .filter(it -> design.isEmpty()
                        ? !it.isConstructor()
                                && !it.name().equals("main")
                                && (SolutionMatcher.isInSolutionClass(it)
                                        || names.stream().anyMatch(it::isNamed))
                        : it.isConstructor() && it.isNamed(design.get(0)))
                .min(Comparator.comparing(Signature::isHelper))
                .or(() -> candidates(fence)
                        .filter(it -> first.isEmpty() && !fence.sample().readsInput())
                        .filter(it ->
                                !it.owner().isEmpty() || !(fence.language().compiled() && hasClasses))
                        .findFirst())
                .flatMap(entry -> check(fence, entry).misfits.stream()
                        .findFirst()
                        .map(it -> Attempt.settled(
                                entry,
                                new Observation.NoCases(
                                        it.example().nameFor(fence.sample()) + " " + it.why(),
                                        ExampleCheck.HOW_TO_WRITE + "; or "
                                                + fence.sample().howToSkip()))));
    }

    /** Empty if the definition is not to be tried on these examples. */
    private Optional<Confidence> confidence(Fence fence, Match match) {
        Signature entry = match.definition();
        Sample sample = fence.sample();
        boolean isInClass = SolutionMatcher.isInSolutionClass(entry);
        // A longer name is a variant, as twoSumFast is of twoSum. But the only method of a Solution class solves
        // another problem, unless its name ends with a digit.
        boolean isVariant = match.likeness() == Likeness.LONGER_NAME
                && (!isInClass || candidates(fence).count() > 1 || entry.name().matches(".*\\d"));
        if (match.likeness() == Likeness.SAME_NAME) {
            boolean onlyFits = first.filter(it -> reach(it) == Reach.NEAR).isPresent()
                    && !isInClass
                    && !entry.isConstructor()
                    && !check(fence, entry).namesItsInputs();
            return Optional.of(onlyFits && !sample.isMarked() && !isOnlyName() ? Confidence.LIKELY : Confidence.SURE);
        } else if (reach(fence) == Reach.NAMESAKE) {
            return Optional.of(Confidence.LIKELY).filter(it -> isVariant);
        } else if (sample.says("problem") || sample.says("fails") || (isVariant && reach(fence) == Reach.OWN)) {
            return Optional.of(Confidence.SURE);
        }
        boolean namesInputs = check(fence, entry).namesItsInputs();
        // A step is a helper function in its own fence: another fence calls it, or it is a bare function in a compiled
        // language and the first solution has a Solution class.
        boolean isStep = entry.owner().isEmpty()
                && !isVariant
                && (isHelperElsewhere(fence, entry)
                        || (fence.language().compiled()
                                && first.stream()
                                        .flatMap(this::candidates)
                                        .anyMatch(SolutionMatcher::isInSolutionClass)));
        // A neighbour is a later function under another heading, which probably solves another problem.
        boolean isNeighbour = reach(fence) == Reach.NEAR
                && !isVariant
                && !first.equals(Optional.of(fence))
                && (!namesInputs
                        || isInClass
                        || first.filter(it -> reach(it) == Reach.OWN).isPresent());
        if (isStep || isNeighbour) {
            return Optional.empty();
        }
        return Optional.of(
                namesInputs && reach(fence) == Reach.OWN && !isInClass
                        ? Confidence.SURE
                        : namesInputs || isInClass || isVariant ? Confidence.LIKELY : Confidence.GUESS);
    }

    /** Whether the first solution's name is part of the name of every definition that these examples reach and fit. */
    private boolean isOnlyName() {
        List<String> names = names();
        return file.stream()
                .filter(it -> reach(it) != Reach.NONE)
                .flatMap(it -> fitting(it).stream())
                .allMatch(it -> names.stream()
                        .anyMatch(name -> Signature.fold(it.name()).contains(Signature.fold(name))));
    }

    private List<Wanted> wanted(Fence fence) {
        Predicate<Signature> fits = it -> !check(fence, it).fits.isEmpty();
        Predicate<Signature> named = it -> check(fence, it).namesItsInputs();
        return design.isEmpty()
                ? names().stream()
                        .map(name -> new Wanted("", name, List.of(), fits, named))
                        .toList()
                : List.of(new Wanted(design.get(0), "", design.subList(1, design.size()), fits, named));
    }

    /**
     * The names of the first solution's definitions: those whose parameters are named like the inputs, or else those
     * that the examples fit, or else all candidates.
     */
    private List<String> names() {
        return first.stream()
                .flatMap(fence -> {
                    List<Signature> fitting = fitting(fence);
                    List<Signature> named = fitting.stream()
                            .filter(it -> check(fence, it).namesItsInputs())
                            .toList();
                    return fitting.isEmpty() ? candidates(fence) : (named.isEmpty() ? fitting : named).stream();
                })
                .map(Signature::name)
                .toList();
    }

    private boolean solves(Fence fence) {
        List<Signature> all = types.apply(fence).all();
        return (design.isEmpty() ? fitting(fence).stream() : all.stream().filter(Signature::isConstructor))
                .anyMatch(it -> !check(fence, it).fits.isEmpty() && !SolutionMatcher.isPlaceholder(it, all));
    }

    private List<Signature> fitting(Fence fence) {
        return candidates(fence)
                .filter(it -> !check(fence, it).fits.isEmpty())
                .filter(it -> SolutionMatcher.isInSolutionClass(it) || !isHelperElsewhere(fence, it))
                .toList();
    }

    private Stream<Signature> candidates(Fence fence) {
        return types.apply(fence).all().stream().filter(SolutionMatcher::isCandidate);
    }

    /** Whether another fence under these examples has a function of another name that uses this one. */
    private boolean isHelperElsewhere(Fence fence, Signature function) {
        return fence.others()
                .filter(it -> reach.getOrDefault(it, Reach.OWN) != Reach.NONE)
                .flatMap(it -> it.outline().declarations().stream())
                .anyMatch(it -> it.kind() == Declaration.Kind.FUNCTION
                        && !it.name().matches("(?i)main|test.*|" + Pattern.quote(function.name()))
                        && it.uses().contains(function.name()));
    }

    private ExampleCheck check(Fence fence, Signature entry) {
        return checks.computeIfAbsent(
                List.of(fence, entry.at()), key -> new ExampleCheck(fence, types.apply(fence), entry, set));
    }
}
