package io.patterndocs.samples.internal.match;

import io.patterndocs.internal.syntax.Signature;
import java.util.List;
import java.util.function.Predicate;

/**
 * What a solution of some cases looks like.
 *
 * @param owner the class that the cases are for, or empty
 * @param method empty for a design problem
 * @param operations the methods that a design problem calls
 * @param takesInputs whether a definition can be called with the cases' arguments
 * @param namesInputs whether its parameters are named as those arguments are
 */
public record Wanted(
        String owner,
        String method,
        List<String> operations,
        Predicate<Signature> takesInputs,
        Predicate<Signature> namesInputs) {
    boolean isDesign() {
        return method.isEmpty();
    }

    /** The operations that none of these methods is named after. */
    List<String> lackedBy(List<Signature> methods) {
        return operations.stream()
                .filter(name -> methods.stream().noneMatch(it -> it.isNamed(name)))
                .toList();
    }
}
