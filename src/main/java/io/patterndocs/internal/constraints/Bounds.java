package io.patterndocs.internal.constraints;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The range that the comparisons leave for a part of an input. A range may be too wide, since every input is checked
 * against the rules afterwards.
 */
final class Bounds {
    private static final int MOST_STEPS = 4;

    private final List<Rule> rules;

    Bounds(List<Rule> rules) {
        this.rules = rules;
    }

    boolean mentions(Part part) {
        return relations().flatMap(Rule.Relation::parts).anyMatch(it -> it.covers(part));
    }

    boolean isConstant(Part part) {
        return relations()
                .allMatch(it -> it.parts().noneMatch(own -> own.covers(part))
                        || it.parts().count() == 1);
    }

    Optional<BigInteger> low(Part part) {
        return of(part, false, it -> Optional.empty());
    }

    Optional<BigInteger> high(Part part) {
        return of(part, true, it -> Optional.empty());
    }

    /** @param known gives the value of a part that has been drawn already. For any other part, its own bound is used */
    Optional<BigInteger> of(Part part, boolean upper, Function<Part, Optional<BigInteger>> known) {
        return of(part, upper, known, List.of(part));
    }

    private Optional<BigInteger> of(
            Part part, boolean upper, Function<Part, Optional<BigInteger>> known, List<Part> path) {
        return relations()
                .flatMap(it -> limits(it, part, upper))
                .flatMap(limit -> limit
                        .value(term -> {
                            Expression.Leaf leaf = (Expression.Leaf) term;
                            Part other = leaf.part();
                            return leaf.summed()
                                    ? Optional.empty()
                                    : known.apply(other)
                                            .or(() -> path.contains(other) || path.size() > MOST_STEPS
                                                    ? Optional.empty()
                                                    : of(
                                                            other,
                                                            upper,
                                                            known,
                                                            Stream.concat(path.stream(), Stream.of(other))
                                                                    .toList()));
                        })
                        .stream())
                .reduce(upper ? BigInteger::min : BigInteger::max);
    }

    /** The other side of a comparison that bounds this part. In {@code a <= b - 1}, {@code a + 1} bounds {@code b}. */
    private static Stream<Expression> limits(Rule.Relation relation, Part part, boolean upper) {
        Expression own = upper ? relation.left() : relation.right();
        Expression other = upper ? relation.right() : relation.left();
        Stream<Expression> reverse = relation.operator().equals("==") ? solved(other, own, part) : Stream.empty();
        return relation.operator().equals("!=") ? Stream.empty() : Stream.concat(solved(own, other, part), reverse);
    }

    private static Stream<Expression> solved(Expression own, Expression other, Part part) {
        if (own instanceof Expression.Operation it
                && it.operator().matches("[-+]")
                && it.right() instanceof Expression.Constant) {
            return solved(
                    it.left(),
                    new Expression.Operation(it.operator().equals("+") ? "-" : "+", other, it.right()),
                    part);
        }
        return Stream.of(other)
                .filter(it -> own instanceof Expression.Leaf leaf
                        && !leaf.summed()
                        && leaf.part().covers(part));
    }

    private Stream<Rule.Relation> relations() {
        return rules.stream().filter(Rule.Relation.class::isInstance).map(Rule.Relation.class::cast);
    }
}
