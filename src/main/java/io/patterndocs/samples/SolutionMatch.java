package io.patterndocs.samples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.internal.syntax.Signature;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Which definitions of a fence, in any language, solve its problem.
 *
 * @param unfit why each definition that looks like a solution cannot be called as one
 * @param typos a warning for each name that is one letter from the method's
 */
record SolutionMatch(List<Entry> entries, List<String> unfit, List<Diagnostic> typos) {
    /** Shorter names are one letter from too many other words. */
    private static final int SHORTEST_MISSPELT = 5;

    /**
     * A definition to judge.
     *
     * @param definition a function or method; for a design problem, any member of the class
     * @param variant whether it only resembles the method, as {@code total_fast} does, and so may be meant for something
     *     else
     */
    record Entry(Signature definition, SolutionClass target, boolean variant) {
        String title() {
            return definition.owner().isEmpty() || variant ? definition.name() : definition.owner();
        }
    }

    /** @param inherits whether a constructor's class may have methods that the signatures do not show */
    static SolutionMatch of(
            Sample sample, List<Signature> signatures, List<SolutionClass> targets, Predicate<Signature> inherits) {
        SolutionMatch match = new SolutionMatch(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (List<Signature> unit : units(signatures)) {
            String owner = unit.get(0).owner();
            List<SolutionClass> namesakeFirst = targets.stream()
                    .sorted(Comparator.comparing(target -> !target.owner().equals(owner)))
                    .toList();
            match.add(sample, unit, namesakeFirst, inherits.test(unit.get(0)));
        }
        // A helper with the method's name, such as a recursive one with more parameters, is judged through its caller.
        if (match.entries.stream()
                .anyMatch(it -> !it.variant() && !it.definition().helper())) {
            match.entries.removeIf(it ->
                    it.definition().helper() && !isSolution(it.definition().owner(), targets));
        }
        return match;
    }

    /** Each class with its members, and each function by itself. */
    private static List<List<Signature>> units(List<Signature> signatures) {
        List<List<Signature>> units = new ArrayList<>();
        for (Signature next : signatures) {
            Optional<List<Signature>> open = units.stream()
                    .filter(unit ->
                            !next.owner().isEmpty() && unit.get(0).owner().equals(next.owner()))
                    .reduce((earlier, later) -> later)
                    .filter(unit -> !next.isConstructor()
                            || unit.stream().allMatch(Signature::isConstructor)
                            || unit.stream().noneMatch(Signature::isConstructor));
            open.ifPresentOrElse(unit -> unit.add(next), () -> units.add(new ArrayList<>(List.of(next))));
        }
        return units;
    }

    private void add(Sample sample, List<Signature> unit, List<SolutionClass> targets, boolean inherits) {
        Signature first = unit.get(0);
        List<Signature> methods =
                unit.stream().filter(it -> !it.isConstructor()).toList();
        int before = entries.size();
        for (Signature method : methods) {
            find(targets, it -> it.isNamed(method) && it.canCall(method))
                    .ifPresent(target -> entries.add(new Entry(method, target, false)));
        }
        boolean derived = inherits && isSolution(first.owner(), targets);
        if (entries.size() == before && !first.owner().isEmpty()) {
            find(
                            targets,
                            it -> derived
                                    || (it.isDesign()
                                            && !it.operations().isEmpty()
                                            && lacks(methods, it).isEmpty()))
                    .ifPresent(target -> entries.add(new Entry(first, target, false)));
        }
        boolean solved = entries.size() > before;
        int doubts = unfit.size();
        methods.stream()
                .filter(it -> !it.helper() && !it.name().matches("(?i)test.*|main|solve"))
                .forEach(method -> addLookalike(sample, method, targets, solved));
        if (entries.size() == before && unfit.size() == doubts && !first.helper() && !methods.isEmpty()) {
            Optional<SolutionClass> design = find(
                    targets,
                    it -> it.isDesign()
                            && 2 * lacks(methods, it).size() <= it.operations().size()
                            && !it.operations().isEmpty());
            if (design.isPresent() && !first.owner().isEmpty()) {
                unfit.add(first.owner() + " has no method "
                        + lacks(methods, design.get()).get(0));
            } else if (isSolution(first.owner(), targets)) {
                unfit.add(first.owner() + " does not have the solution's method");
            }
        }
    }

    /** A public definition that nothing in the fence calls, and that was not taken as the method itself. */
    private void addLookalike(Sample sample, Signature method, List<SolutionClass> targets, boolean classIsSolution) {
        if (find(targets, it -> it.isNamed(method)).isPresent()) {
            if (!classIsSolution) {
                unfit.add(method.name() + " cannot be called with the solution's arguments");
            }
            return;
        }
        String name = Signature.fold(method.name());
        List<String> parameters =
                method.parameters().stream().map(Signature.Parameter::name).toList();
        for (SolutionClass target : targets) {
            if (!target.canCall(method) || target.stateful() || parameters.isEmpty()) {
                continue;
            }
            Optional<Diagnostic> typo = typo(sample, method, target);
            if (typo.isPresent()) {
                typos.add(typo.get());
                unfit.add(method.name() + " is not the name of the solution's method");
                return;
            }
            if (name.contains(Signature.fold(target.method())) || parameters.equals(target.parameters())) {
                entries.add(new Entry(method, target, true));
                return;
            }
        }
    }

    /** One letter added, dropped, changed or swapped with the next. A digit marks a variant instead. */
    private static Optional<Diagnostic> typo(Sample sample, Signature method, SolutionClass target) {
        String written = Signature.fold(method.name());
        String meant = Signature.fold(target.method());
        Diagnostic warning = Code.UNCHECKED_SAMPLE.at(
                sample.at(method.line()),
                method.name() + " is not judged: the solution's method is " + target.method());
        if (meant.length() < SHORTEST_MISSPELT
                || Math.abs(written.length() - meant.length()) > 1
                || written.matches(".*\\d.*")
                || warning.suggesting(written, List.of(meant)).hint().isEmpty()) {
            return Optional.empty();
        }
        String snake = target.method().replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
        return Optional.of(
                warning.withHint("did you mean \"" + (method.name().contains("_") ? snake : target.method()) + "\"?"));
    }

    private static List<String> lacks(List<Signature> methods, SolutionClass target) {
        return target.operations().stream()
                .filter(name -> methods.stream()
                        .noneMatch(it -> Signature.fold(it.name()).equals(Signature.fold(name))))
                .toList();
    }

    private static boolean isSolution(String owner, List<SolutionClass> targets) {
        return owner.startsWith("Solution")
                || find(targets, it -> it.owner().equals(owner)).isPresent();
    }

    private static Optional<SolutionClass> find(List<SolutionClass> targets, Predicate<SolutionClass> test) {
        return targets.stream().filter(test).findFirst();
    }
}
