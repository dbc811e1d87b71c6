package io.patterndocs.internal.practice;

import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.samples.internal.examples.PosedProblem;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The code that the editor starts with: the definitions to write, without their bodies.
 *
 * @param owner the class's name as the reader sees it, or empty for functions
 * @param isDesign whether the object keeps state between calls, so that JavaScript needs a class too
 * @param members with the constructor first, if there is one to write
 */
record Starter(PosedProblem problem, String owner, boolean isDesign, List<Signature> members) {

    /** @param className the name to show for a design problem's class, whose own name may give the approach away */
    static Starter of(PosedProblem problem, String className) {
        Signature entry = problem.entry();
        List<Signature> own = problem.all().stream()
                .filter(it -> it.unit() == entry.unit())
                .sorted(Comparator.comparing(it -> !it.isConstructor()))
                .toList();
        if (!entry.isConstructor() && own.stream().allMatch(it -> !it.isConstructor() || it.takes(0))) {
            Optional<Signature> decoder = problem.decoder();
            String owner = entry.owner().isEmpty() ? "" : decoder.isPresent() ? className : "Solution";
            return new Starter(
                    problem,
                    owner,
                    false,
                    Stream.concat(Stream.of(entry), decoder.stream()).toList());
        }
        Set<Integer> called = problem.calls().stream()
                .flatMap(it -> it.methods().stream())
                .map(Signature::at)
                .collect(Collectors.toSet());
        String named = problem.calls().stream()
                .flatMap(it -> PosedProblem.designedCalls(it.values()).stream())
                .findFirst()
                .orElse(className);
        return new Starter(
                problem,
                named,
                true,
                own.stream()
                        .filter(it -> it.isConstructor()
                                || called.contains(it.at())
                                || (!it.name().startsWith("_") && (called.isEmpty() || !it.isHelper())))
                        .toList());
    }

    /** The parameters that the cases fill. Later ones with defaults belong to the solution's own approach. */
    List<Signature.Parameter> parameters(Signature member) {
        int given = problem.calls().stream()
                .flatMap(it -> Stream.concat(Stream.of(it.call().constructor()), it.call().invocations().stream()))
                .filter(it -> it.method().endsWith(member.name()))
                .mapToInt(it -> it.arguments().size())
                .max()
                .orElse(0);
        List<Signature.Parameter> all = member.parameters();
        return IntStream.range(0, all.size())
                .filter(i -> i < given || !all.get(i).optional())
                .mapToObj(i -> new Signature.Parameter(
                        all.get(i).name().matches("[\\p{L}_][\\p{L}\\w]*")
                                ? all.get(i).name()
                                : "arg" + (i + 1),
                        all.get(i).type(),
                        false))
                .toList();
    }

    /** The kinds of node that the definitions take or return. */
    List<ValueType.Base> nodes() {
        return members.stream()
                .flatMap(it ->
                        Stream.concat(it.parameters().stream().map(Signature.Parameter::type), Stream.of(it.result())))
                .filter(ValueType::isNode)
                .map(ValueType::base)
                .distinct()
                .toList();
    }

    /** A node's class and its fields, as both languages write a call of its constructor. */
    static String constructorOf(ValueType.Base node) {
        return switch (node) {
            case LIST_NODE -> "ListNode(val, next)";
            case TREE_NODE -> "TreeNode(val, left, right)";
            default -> "Node(val, children)";
        };
    }
}
