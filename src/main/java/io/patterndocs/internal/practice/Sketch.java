package io.patterndocs.internal.practice;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.ExampleValues;
import io.patterndocs.internal.examples.Literals;
import io.patterndocs.samples.internal.examples.PosedProblem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes the definition that some examples call, for a problem that has no solution to take it from. */
final class Sketch {
    private Sketch() {}

    /** Python code whose first definition is the entry. Empty unless the examples name their inputs or their calls. */
    static Optional<String> of(List<ExampleValues.Read> examples) {
        if (examples.isEmpty()) {
            return Optional.empty();
        } else if (!PosedProblem.designedCalls(examples.get(0)).isEmpty()) {
            return Optional.of(design(examples));
        }
        List<Literals.Argument> input = examples.get(0).input();
        return input.stream().allMatch(it -> it.name().matches("[A-Za-z_]\\w*"))
                ? Optional.of(input.stream()
                        .map(it -> it.name() + hint(it))
                        .collect(Collectors.joining(", ", "def solve(", "): pass\n")))
                : Optional.empty();
    }

    /** The type hint for a flat list named {@code root} or {@code head}, which online judges use only for nodes. */
    private static String hint(Literals.Argument argument) {
        boolean isFlat = argument.value() instanceof Datum.Seq
                && argument.value().items().stream().noneMatch(Datum.Seq.class::isInstance);
        return isFlat && argument.name().matches("(?:root|head)\\d?")
                ? argument.name().startsWith("root") ? ": Optional[TreeNode]" : ": Optional[ListNode]"
                : "";
    }

    private static String design(List<ExampleValues.Read> examples) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (ExampleValues.Read example : examples) {
            List<String> names = PosedProblem.designedCalls(example);
            for (int i = 0; i < names.size(); i++) {
                counts.putIfAbsent(
                        i == 0 ? "__init__" : names.get(i),
                        example.input().get(1).value().items().get(i).items().size());
            }
        }
        StringBuilder code = new StringBuilder(
                "class " + PosedProblem.designedCalls(examples.get(0)).get(0) + ":\n");
        counts.forEach((name, count) -> code.append(IntStream.rangeClosed(1, count)
                .mapToObj(i -> ", arg" + i)
                .collect(Collectors.joining("", "    def " + name + "(self", "): pass\n"))));
        return code.toString();
    }
}
