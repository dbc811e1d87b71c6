package io.patterndocs.samples.internal.match;

import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.samples.internal.match.Match.Likeness;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the definitions of a fence, in any language, that may solve a problem, whatever its cases come from. */
public final class SolutionMatcher {
    private final List<Wanted> targets;
    private final List<Match> matches = new ArrayList<>();
    private final List<String> unfit = new ArrayList<>();

    public SolutionMatcher(List<Signature> signatures, List<Wanted> targets) {
        this.targets = targets;
        signatures.stream()
                .collect(Collectors.groupingBy(Signature::unit, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::match);
        // A helper with the method's name, such as a recursive one with more parameters, is judged through its caller.
        if (matches.stream()
                .anyMatch(it ->
                        it.likeness() == Likeness.SAME_NAME && !it.definition().isHelper())) {
            matches.removeIf(it -> it.definition().isHelper() && !isMeantAsSolution(it.definition()));
        }
    }

    public List<Match> matches() {
        return matches;
    }

    /** Why each definition that looks like a solution cannot be called as one. */
    public List<String> unfit() {
        return unfit;
    }

    /** Whether a definition may be the solution of an ordinary problem, whatever the problem. */
    public static boolean isCandidate(Signature it) {
        return !it.isHelper()
                && !it.isConstructor()
                && !it.parameters().isEmpty()
                && !it.name().matches("main|[tT]est(?:_.*|[A-Z].*|s?)")
                && !it.owner().matches("\\w*Node|Test\\w*|\\w*Test");
    }

    /** Whether the name of its class starts with {@code Solution}, as on online judges. */
    public static boolean isInSolutionClass(Signature it) {
        return it.owner().startsWith("Solution");
    }

    /** Whether its body is a placeholder, or for a design problem that of each of its class's methods. */
    public static boolean isPlaceholder(Signature definition, List<Signature> all) {
        List<Signature> bodies = all.stream()
                .filter(it -> definition.isConstructor()
                        ? it.unit() == definition.unit() && !it.isConstructor()
                        : it.at() == definition.at())
                .toList();
        return !bodies.isEmpty() && bodies.stream().allMatch(it -> it.is(Signature.Trait.STUB));
    }

    /** @param unit a class with its members, or one function */
    private void match(List<Signature> unit) {
        Signature first =
                unit.stream().filter(Signature::isConstructor).findFirst().orElse(unit.get(0));
        List<Signature> methods =
                unit.stream().filter(it -> !it.isConstructor()).toList();
        int before = matches.size();
        for (Signature method : methods) {
            if (!method.name().startsWith("_") && (!method.isHelper() || !isHelperClass(first))) {
                add(
                        method,
                        Likeness.SAME_NAME,
                        it -> method.isNamed(it.method()) && it.takesInputs().test(method));
            }
        }
        if (matches.size() == before && first.isConstructor()) {
            boolean derived = first.is(Signature.Trait.INHERITS) && isMeantAsSolution(first);
            add(
                    first,
                    Likeness.SAME_NAME,
                    it -> (derived && !it.owner().isEmpty())
                            || (it.isDesign()
                                    && !it.operations().isEmpty()
                                    && it.lackedBy(methods).isEmpty()));
        }
        boolean solved = matches.size() > before;
        int doubts = unfit.size();
        methods.stream().filter(SolutionMatcher::isCandidate).forEach(method -> addLookalike(method, solved));
        boolean unexplained = matches.stream().skip(before).allMatch(it -> it.likeness() == Likeness.FITS);
        if (unexplained && unfit.size() == doubts && first.isConstructor() && !first.isHelper() && !methods.isEmpty()) {
            explain(first, methods);
        }
    }

    /** Matches a candidate by a weaker sign than its exact name, or records why it cannot be called. */
    private void addLookalike(Signature method, boolean classIsSolution) {
        if (targets.stream().anyMatch(it -> method.isNamed(it.method()))) {
            if (!classIsSolution) {
                unfit.add(method.name() + " cannot be called with the solution's arguments");
            }
            return;
        }
        Predicate<Wanted> fits = it -> !it.isDesign() && it.takesInputs().test(method);
        String name = Signature.fold(method.name());
        if (!add(method, Likeness.LONGER_NAME, fits.and(it -> name.contains(Signature.fold(it.method()))))
                && !add(
                        method,
                        Likeness.SAME_INPUTS,
                        fits.and(it -> it.namesInputs().test(method)))) {
            add(method, Likeness.FITS, fits);
        }
    }

    /**
     * Records why a class is no match, if it is named like the solution's class or has at least half of its methods.
     */
    private void explain(Signature type, List<Signature> methods) {
        targets.stream()
                .filter(it -> it.isDesign() && !it.lackedBy(methods).isEmpty())
                .filter(it -> type.isNamed(it.owner())
                        || 2 * it.lackedBy(methods).size() <= it.operations().size())
                .findFirst()
                .map(it ->
                        type.owner() + " has no method " + it.lackedBy(methods).get(0))
                .or(() -> Optional.of(type.owner() + " does not have the solution's method")
                        .filter(it -> isMeantAsSolution(type)))
                .ifPresent(unfit::add);
    }

    /**
     * Adds a match with a target that passes the test, preferring one with the same class name. Returns whether any
     * does.
     */
    private boolean add(Signature definition, Likeness likeness, Predicate<Wanted> test) {
        return IntStream.range(0, targets.size())
                .boxed()
                .filter(i -> test.test(targets.get(i)))
                .min(Comparator.comparing(i -> !targets.get(i).owner().equals(definition.owner())))
                .map(i -> matches.add(new Match(definition, i, likeness)))
                .orElse(false);
    }

    private boolean isHelperClass(Signature first) {
        return first.isConstructor() && first.isHelper() && !isMeantAsSolution(first);
    }

    private boolean isMeantAsSolution(Signature member) {
        return isInSolutionClass(member)
                || (!member.owner().isEmpty()
                        && targets.stream().anyMatch(it -> it.owner().equals(member.owner())));
    }
}
