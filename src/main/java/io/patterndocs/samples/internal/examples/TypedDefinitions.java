package io.patterndocs.samples.internal.examples;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.match.SolutionMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The definitions of a fence, with missing or wrongly documented types filled in. A type is copied from the same method
 * in another fence, preferably a compiled one, or else guessed from the parameter's name and use.
 */
final class TypedDefinitions {
    /** A member that a node or an interval has, and that no plain value has. */
    private static final Pattern USES_OBJECTS =
            Pattern.compile("(?<!this|self)\\.(?:val|value|data|left|right|next|start|end|neighbors|random)\\b(?!\\()");

    private static final Pattern TEMPLATE = Pattern.compile("\\{[\\w.()]{1,80}}");

    private final Fence fence;
    private final List<Signature> all = new ArrayList<>();
    private final Set<Integer> guessed = new HashSet<>();

    TypedDefinitions(Fence fence, List<Fence> file) {
        this.fence = fence;
        fence.outline().signatures().forEach(it -> all.add(typed(it, file)));
    }

    List<Signature> all() {
        return all;
    }

    /** Whether the type of one of its parameters is a guess, or is unknown though the code seems to expect objects. */
    boolean hasGuessedShape(Signature definition) {
        return guessed.contains(definition.at());
    }

    /**
     * Whether the code seems to expect other objects than it was given, so that a wrong answer proves nothing. That is
     * so if it uses node fields and no parameter is a node, if an untyped parameter got a list, or if its nodes have
     * {@code .value}, {@code .data} or {@code .key} instead of {@code .val}.
     */
    boolean expectsOtherObjects(Signature definition, List<Datum> arguments) {
        boolean passesUntypedList = IntStream.range(0, arguments.size())
                .anyMatch(i -> arguments.get(i) instanceof Datum.Seq
                        && definition.parameters().get(i).type().equals(ValueType.ANY));
        boolean hasNodes =
                definition.parameters().stream().anyMatch(it -> it.type().isNode());
        return hasGuessedShape(definition)
                && (!hasNodes || passesUntypedList || (uses("\\.(?:value|data|key)\\b") && !uses("\\.val\\b")));
    }

    private Signature typed(Signature own, List<Fence> file) {
        Optional<Signature> twin = fence.language().compiled() || own.isConstructor()
                ? Optional.empty()
                : file.stream()
                        .sorted(Comparator.comparing(it -> !it.language().compiled()))
                        .flatMap(it -> it.outline().signatures().stream())
                        .filter(it -> isTwin(own, it))
                        .findFirst();
        List<Signature.Parameter> parameters = new ArrayList<>();
        for (Signature.Parameter it : own.parameters()) {
            ValueType theirs = twin.map(
                            other -> other.parameters().get(parameters.size()).type())
                    .orElse(ValueType.ANY);
            ValueType type = declared(it.type(), theirs);
            if (type.equals(ValueType.ANY) && !fence.language().compiled()) {
                type = guess(it.name(), parameters);
                if (type.isNode()
                        || (USES_OBJECTS.matcher(fence.outline().bare()).find() && !own.isConstructor())) {
                    guessed.add(own.at());
                }
            }
            parameters.add(new Signature.Parameter(it.name(), asNaryNode(type), it.optional()));
        }
        return own.withTypes(
                parameters,
                asNaryNode(declared(own.result(), twin.map(Signature::result).orElse(ValueType.ANY))));
    }

    private static boolean isTwin(Signature own, Signature other) {
        Predicate<Signature> isProblemMethod = it -> it.owner().isEmpty() || SolutionMatcher.isInSolutionClass(it);
        return other.isNamed(own.name())
                && (other.owner().equals(own.owner()) || (isProblemMethod.test(other) && isProblemMethod.test(own)))
                && other.parameters().size() == own.parameters().size()
                && !other.result().equals(ValueType.ANY);
    }

    /** The other fence's type overrides this fence's unchecked annotation, except for {@code bigint}. */
    private static ValueType declared(ValueType own, ValueType theirs) {
        return own.base() == ValueType.Base.BIGINT || theirs.equals(ValueType.ANY) ? own : theirs;
    }

    /**
     * An unknown class is taken as an n-ary tree's node if the code uses {@code children}, and not {@code left} or
     * {@code right}.
     */
    private ValueType asNaryNode(ValueType type) {
        boolean isNode = type.base() == ValueType.Base.OTHER
                && type.depth() == 0
                && uses("\\b_?Node\\b|\\broot\\b")
                && walksChildren();
        return isNode ? new ValueType(ValueType.Base.NARY_NODE, 0) : type;
    }

    private boolean walksChildren() {
        return uses("(?i)\\bchildren\\b") && !uses("(?i)(?:\\.|->)(?:left|right)\\b");
    }

    private ValueType guess(String name, List<Signature.Parameter> before) {
        ValueType first = before.isEmpty() ? ValueType.ANY : before.get(0).type();
        String word = "\\b" + Pattern.quote(name) + "\\b";
        String node =
                before.isEmpty() ? "" : "\\b(?:" + Pattern.quote(before.get(0).name()) + "|node)\\b(?!\\.)";
        String is = "\\s*(?:is|===?)\\s*";
        if (name.matches("root\\w?|\\w+_?[Rr]oot") && (uses("\\.(?:left|right)\\b") || walksChildren())) {
            return new ValueType(walksChildren() ? ValueType.Base.NARY_NODE : ValueType.Base.TREE_NODE, 0);
        } else if (name.matches("head\\w?|\\w+_?[Hh]ead|l(?:ist)?\\d") && uses("\\.next\\b(?!\\()")) {
            return new ValueType(ValueType.Base.LIST_NODE, 0);
        }
        // It is a node like the first parameter if it is used as one: `p.val`, `root is p` or `root in (p, q)`.
        boolean isLikeFirst = first.isNode()
                && !name.isEmpty()
                && uses(word + "\\.(?:val|left|right|next)\\b|" + node + is + word + "|" + word + is + node + "|" + node
                        + " in [(\\[][^)\\]]*" + word);
        return isLikeFirst ? first : ValueType.ANY;
    }

    private boolean uses(String pattern) {
        // Expressions in template strings, such as f"{node.val}", are blanked out of `bare`, so add them back.
        String code = TEMPLATE.matcher(fence.outline().code())
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining("\n"));
        return Pattern.compile(pattern).matcher(fence.outline().bare() + code).find();
    }
}
