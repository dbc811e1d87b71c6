package io.patterndocs.samples;

import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.runner.internal.toolchains.Language;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the fences of one file define, in every language. One language often says what another leaves out. */
record PageSolutions(List<Fence> fences) {
    private static final Pattern USES_TREE = Pattern.compile("\\.(?:left|right)\\b");
    private static final Pattern USES_LIST = Pattern.compile("\\.next\\b(?!\\()");

    /**
     * A sample and its definitions.
     *
     * @param line its line in the page's text
     * @param section the line at which its section begins
     */
    record Fence(Sample sample, List<Signature> signatures, int line, int section) {
        /** The definitions that may be a solution to an ordinary problem. */
        List<Signature> entries() {
            return signatures.stream()
                    .filter(it -> !it.helper() && isCallable(it))
                    .toList();
        }
    }

    static boolean isCallable(Signature it) {
        return !it.isConstructor()
                && !it.parameters().isEmpty()
                && !it.name().matches("main|__.*|[tT]est_.*")
                && !it.owner().matches("\\w*Node|Test\\w*|\\w*Test");
    }

    /** Whether it is in a class named as online judges name it. */
    static boolean isInSolutionClass(Signature it) {
        return it.owner().startsWith("Solution");
    }

    /** The methods of the {@code Solution} classes. */
    Stream<Signature> declared() {
        return fences.stream().flatMap(fence -> fence.entries().stream()).filter(PageSolutions::isInSolutionClass);
    }

    /** Whether another fence has a function of another name that calls this one. */
    boolean isHelperElsewhere(Fence own, Signature function) {
        return fences.stream()
                .anyMatch(other -> !other.equals(own)
                        && other.sample().language() == own.sample().language()
                        && other.entries().stream().anyMatch(it -> !it.name().equals(function.name()))
                        && Pattern.compile("\\b" + Pattern.quote(function.name()) + "\\(")
                                .matcher(other.sample().code())
                                .find());
    }

    /**
     * A Python, JavaScript or TypeScript definition with the types that it leaves out, or that its comment gets wrong. They come from
     * the same method in a language that checks types, or else, for nodes, from a parameter's name and use.
     */
    Signature typed(Sample sample, Signature own) {
        boolean isAnnotated = sample.language() == Language.TYPESCRIPT
                && own.parameters().stream().noneMatch(it -> it.type().equals(ValueType.ANY));
        if (sample.language().isCompiled() || isAnnotated || own.isConstructor()) {
            return own;
        }
        Optional<Signature> twin = fences.stream()
                .sorted(Comparator.comparing(fence -> !fence.sample().language().isCompiled()))
                .flatMap(fence -> fence.signatures().stream())
                .filter(it -> Signature.fold(it.name()).equals(Signature.fold(own.name()))
                        && (it.owner().equals(own.owner()) || (isProblemMethod(it) && isProblemMethod(own)))
                        && it.parameters().size() == own.parameters().size()
                        && !it.result().equals(ValueType.ANY))
                .findFirst();
        List<Signature.Parameter> parameters = new ArrayList<>();
        for (Signature.Parameter it : own.parameters()) {
            ValueType theirs = twin.map(
                            other -> other.parameters().get(parameters.size()).type())
                    .orElse(ValueType.ANY);
            ValueType type = it.type().base() == ValueType.Base.BIGINT
                    ? it.type()
                    : !theirs.equals(ValueType.ANY)
                            ? theirs
                            : !it.type().equals(ValueType.ANY) ? it.type() : nodeType(it.name(), sample.code());
            parameters.add(new Signature.Parameter(it.name(), type, it.optional()));
        }
        return new Signature(
                own.owner(),
                own.name(),
                parameters,
                twin.map(Signature::result).orElse(own.result()),
                own.line(),
                own.helper());
    }

    private static boolean isProblemMethod(Signature it) {
        return it.owner().isEmpty() || isInSolutionClass(it);
    }

    private static ValueType nodeType(String parameter, String code) {
        if (parameter.matches("root\\w?") && USES_TREE.matcher(code).find()) {
            return new ValueType(ValueType.Base.TREE_NODE, 0);
        }
        return parameter.matches("head\\w?|l(?:ist)?\\d")
                        && USES_LIST.matcher(code).find()
                ? new ValueType(ValueType.Base.LIST_NODE, 0)
                : ValueType.ANY;
    }
}
