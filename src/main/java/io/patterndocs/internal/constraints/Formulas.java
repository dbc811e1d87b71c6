package io.patterndocs.internal.constraints;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a chain of comparisons, such as {@code 1 <= m, n <= 2 * 10^4}. */
final class Formulas {
    private static final Pattern TOKEN = Pattern.compile("\\d++(?:e\\d{1,2})?|" + Glossary.NAME + "|[<>=!]=|\\S");
    private static final List<List<String>> OPERATORS = List.of(List.of("+", "-"), List.of("*", "/", "%"));
    private static final Set<String> COMPARISONS = Set.of("<", "<=", "=", "==", "!=", ">=", ">");

    private final Glossary names;
    private final Deque<String> tokens;
    private boolean failed;

    private Formulas(String line, Glossary names) {
        this.names = names;
        this.tokens =
                TOKEN.matcher(line).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** Empty if the line is not wholly such a chain, or has a name that is unknown. */
    static Optional<List<Rule>> read(String line, Glossary names) {
        Formulas reader = new Formulas(line, names);
        List<Rule> rules = new ArrayList<>();
        List<Expression> left = reader.list();
        while (COMPARISONS.contains(Objects.requireNonNullElse(reader.tokens.peek(), ""))) {
            String operator = reader.tokens.pop();
            List<Expression> right = reader.list();
            left.forEach(a -> right.forEach(b -> rules.add(reader.relation(a, operator, b))));
            left = right;
        }
        return Optional.of(rules).filter(it -> !it.isEmpty() && !reader.failed && reader.tokens.isEmpty());
    }

    private Rule relation(Expression left, String operator, Expression right) {
        failed |= !operator.equals("!=")
                && !Stream.concat(left.parts(), right.parts()).allMatch(names::isNumber);
        // nums[i] != nums[j] compares two rows, which a Relation cannot express: both sides parse to the same part.
        failed |= operator.matches("!=|<|>") && left.equals(right);
        return switch (operator) {
            case ">", ">=" -> relation(right, operator.replace('>', '<'), left);
            case "<" ->
                left instanceof Expression.Leaf
                        ? new Rule.Relation(left, "<=", new Expression.Operation("-", right, Expression.Constant.of(1)))
                        : new Rule.Relation(
                                new Expression.Operation("+", left, Expression.Constant.of(1)), "<=", right);
            default -> new Rule.Relation(left, operator.equals("=") ? "==" : operator, right);
        };
    }

    /** Parses {@code a, b, c}. Each parsing method returns a list, because one name may stand for several parts. */
    private List<Expression> list() {
        List<Expression> terms = new ArrayList<>(expression(0));
        while (take(",")) {
            terms.addAll(expression(0));
        }
        return terms;
    }

    private List<Expression> expression(int level) {
        if (level == OPERATORS.size()) {
            return take("-") ? join("-", List.of(Expression.Constant.of(0)), expression(level)) : power();
        }
        List<Expression> terms = expression(level + 1);
        while (OPERATORS.get(level).contains(Objects.requireNonNullElse(tokens.peek(), ""))) {
            terms = join(tokens.pop(), terms, expression(level + 1));
        }
        return terms;
    }

    private List<Expression> power() {
        List<Expression> base = atom();
        return take("^")
                ? join("^", base, atom())
                : take("!") ? join("!", base, List.of(Expression.Constant.of(0))) : base;
    }

    private List<Expression> atom() {
        String token = Objects.requireNonNullElse(tokens.poll(), "");
        if (token.matches("\\d.*")) {
            return List.of(new Expression.Constant(new BigDecimal(token).toBigInteger()));
        } else if (token.equals("(") || (token.matches("min|max|sum|floor") && take("("))) {
            List<Expression> inner = expression(0);
            inner = token.startsWith("m") && take(",") ? join(token, inner, expression(0)) : inner;
            failed |=
                    !take(")") || (token.equals("sum") && !inner.stream().allMatch(Expression.Leaf.class::isInstance));
            return token.equals("sum")
                    ? inner.stream()
                            .flatMap(Expression::parts)
                            .<Expression>map(this::sum)
                            .toList()
                    : inner;
        }
        List<Part> parts = names.parts(token);
        failed |= parts.isEmpty();
        return parts.stream()
                .<Expression>map(it -> new Expression.Leaf(it, false))
                .toList();
    }

    private Expression sum(Part part) {
        return new Expression.Leaf(names.isNumber(part) ? part : part.item(-1), true);
    }

    private List<Expression> join(String operator, List<Expression> left, List<Expression> right) {
        failed |= left.size() > 1 && right.size() > 1;
        return left.stream()
                .limit(failed ? 0 : left.size())
                .flatMap(a -> right.stream().<Expression>map(b -> new Expression.Operation(operator, a, b)))
                .toList();
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.poll() != null;
    }
}
