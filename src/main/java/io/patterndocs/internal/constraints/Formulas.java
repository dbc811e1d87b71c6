package io.patterndocs.internal.constraints;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a chain of comparisons, such as {@code 1 <= m, n <= 2 * 10^4}. */
final class Formulas {
    private static final Pattern TOKEN = Pattern.compile("\\d++(?:e\\d{1,2})?|" + Vocabulary.NAME + "|[<>=!]=|\\S");
    private static final List<List<String>> OPERATORS = List.of(List.of("+", "-"), List.of("*", "/", "%"));
    private static final Set<String> COMPARISONS = Set.of("<", "<=", "=", "==", "!=", ">=", ">");

    private final Vocabulary names;
    private final Deque<String> tokens;
    private boolean failed;

    private Formulas(String line, Vocabulary names) {
        this.names = names;
        this.tokens = TOKEN.matcher(line).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayDeque::new));
    }

    /** Empty if the line is not wholly such a chain, or has a name that is unknown. */
    static Optional<List<Rule>> read(String line, Vocabulary names) {
        Formulas reader = new Formulas(line, names);
        List<Rule> rules = new ArrayList<>();
        List<Term> left = reader.list();
        while (COMPARISONS.contains(Objects.requireNonNullElse(reader.tokens.peek(), ""))) {
            String operator = reader.tokens.pop();
            List<Term> right = reader.list();
            left.forEach(a -> right.forEach(b -> rules.add(reader.relation(a, operator, b))));
            left = right;
        }
        return Optional.of(rules).filter(it -> !it.isEmpty() && !reader.failed && reader.tokens.isEmpty());
    }

    private Rule relation(Term left, String operator, Term right) {
        failed |= !operator.equals("!=") && !Stream.concat(left.parts(), right.parts()).allMatch(names::isNumber);
        // Two indexes into one list, as in nums[i] != nums[j], are not in one row.
        failed |= operator.matches("!=|<|>") && left.equals(right);
        return switch (operator) {
            case ">", ">=" -> relation(right, operator.replace('>', '<'), left);
            case "<" -> left instanceof Term.Leaf
                    ? new Rule.Relation(left, "<=", new Term.Operation("-", right, Term.Constant.of(1)))
                    : new Rule.Relation(new Term.Operation("+", left, Term.Constant.of(1)), "<=", right);
            default -> new Rule.Relation(left, operator.equals("=") ? "==" : operator, right);
        };
    }

    /** Each method returns a term for each part that its names stand for. */
    private List<Term> list() {
        List<Term> terms = new ArrayList<>(expression(0));
        while (take(",")) {
            terms.addAll(expression(0));
        }
        return terms;
    }

    private List<Term> expression(int level) {
        if (level == OPERATORS.size()) {
            return take("-") ? join("-", List.of(Term.Constant.of(0)), expression(level)) : power();
        }
        List<Term> terms = expression(level + 1);
        while (OPERATORS.get(level).contains(Objects.requireNonNullElse(tokens.peek(), ""))) {
            terms = join(tokens.pop(), terms, expression(level + 1));
        }
        return terms;
    }

    private List<Term> power() {
        List<Term> base = atom();
        return take("^") ? join("^", base, atom()) : take("!") ? join("!", base, List.of(Term.Constant.of(0))) : base;
    }

    private List<Term> atom() {
        String token = Objects.requireNonNullElse(tokens.poll(), "");
        if (token.matches("\\d.*")) {
            return List.of(new Term.Constant(new BigDecimal(token).toBigInteger()));
        } else if (token.equals("(") || (token.matches("min|max|sum|floor") && take("("))) {
            List<Term> inner = expression(0);
            inner = token.startsWith("m") && take(",") ? join(token, inner, expression(0)) : inner;
            failed |= !take(")") || (token.equals("sum") && !inner.stream().allMatch(Term.Leaf.class::isInstance));
            return token.equals("sum") ? inner.stream().flatMap(Term::parts).<Term>map(this::sum).toList() : inner;
        }
        List<Part> parts = names.parts(token);
        failed |= parts.isEmpty();
        return parts.stream().<Term>map(it -> new Term.Leaf(it, false)).toList();
    }

    private Term sum(Part part) {
        return new Term.Leaf(names.isNumber(part) ? part : part.item(-1), true);
    }

    private List<Term> join(String operator, List<Term> left, List<Term> right) {
        failed |= left.size() > 1 && right.size() > 1;
        return left.stream()
                .limit(failed ? 0 : left.size())
                .flatMap(a -> right.stream().<Term>map(b -> new Term.Operation(operator, a, b)))
                .toList();
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.poll() != null;
    }
}
