package io.patterndocs.samples.internal.scripts;

import io.patterndocs.diagnostic.TextReport;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.samples.internal.match.Wanted;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A class of a solution that {@code solve()} may call, and that a sample can replace.
 *
 * @param key its key in the {@code SOLUTIONS} table
 * @param method the one that {@code solve()} calls, or empty for a design problem
 * @param required how many of the method's parameters have no default
 * @param stateful whether its constructor takes arguments, which a bare function could not be given
 * @param operations its public methods
 */
record SolutionClass(
        String key,
        String owner,
        String method,
        List<String> parameters,
        int required,
        boolean stateful,
        List<String> operations) {

    /** @param row from the harness's {@code targets} job */
    static SolutionClass of(Map<String, String> row) {
        String method = row.getOrDefault("method", "");
        return new SolutionClass(
                row.getOrDefault("key", ""),
                row.getOrDefault("class", ""),
                method.startsWith("_") ? "" : method,
                words(row.getOrDefault("parameters", "")),
                Integer.parseInt(row.getOrDefault("required", "0")),
                Boolean.parseBoolean(row.get("stateful")),
                words(row.getOrDefault("operations", "")));
    }

    private static List<String> words(String text) {
        return Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty()).toList();
    }

    boolean isDesign() {
        return method.isEmpty();
    }

    Wanted wanted() {
        return new Wanted(
                owner,
                method,
                operations,
                it -> !(it.owner().isEmpty() && stateful)
                        && IntStream.rangeClosed(required, parameters.size()).anyMatch(it::takes),
                it -> it.parameters().stream()
                        .map(Signature.Parameter::name)
                        .toList()
                        .equals(parameters));
    }

    /** What a sample must define, in words. */
    String inWords() {
        if (isDesign()) {
            return "a class with " + String.join(", ", operations);
        }
        return (stateful ? "a class that has " : "") + method + " with " + TextReport.count(required, "parameter");
    }
}
