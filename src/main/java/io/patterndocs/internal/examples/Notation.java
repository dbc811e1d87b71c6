package io.patterndocs.internal.examples;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads values as people write them: literals, and also names, braces, arrows, rows and remarks. */
final class Notation {
    /** White space, and the marks of a code span in text that was not parsed as Markdown. */
    static final String PADDING = " \t\r\n\u00a0\u3000\u200b`";

    /** An argument's name and its separator: {@code nums =}, {@code k:}, {@code target is} or {@code linked list =}. */
    private static final Pattern NAME = Pattern.compile(
            "([\\p{L}_][\\p{L}\\w]*+(?:(?: \\p{L}++){1,3}(?= ?=))?|(?==))(?:[`*\\s]*+[=:：](?![=>])| is )");

    private static final Pattern SEPARATOR = Pattern.compile("[,，;；]?\\s*+and\\b|[,，;；]");
    private static final Pattern STOP = Pattern.compile("[.。,，;；]?[*\\s]*+\\z");
    private static final Pattern STARS = Pattern.compile("\\*\\*");
    private static final Pattern ARROW = Pattern.compile("-{1,2}>|→");
    /** Exactly 32 or 64 binary digits are read as a number in base 2. */
    private static final Pattern BITS = Pattern.compile("(?:[01]{32}){1,2}(?!\\w|\\.\\d)");

    /**
     * A remark after a value: a comment, or words in parentheses. It must not start with "or" or with a further input,
     * as {@code (or 3)} and {@code (b = [1])} do.
     */
    private static final Pattern ASIDE =
            Pattern.compile("(?:[.。,，;；]?[ \\t]*+(?://|#)|[.。]? ?[(（])(?! ?(?:or\\b|或|\\w++ ?= ?\\[))"
                    + "(?:[^)）\\n]*+[)）](?=[ ,，;]*+(?:and )?\\w++ ?=)|.*+)");

    /**
     * An explanation after an output, as in {@code 9, the sum of both}. It must not contain a list such as {@code nums
     * = [1,2]}.
     */
    private static final Pattern CLAUSE = Pattern.compile(
            "(?i)(?:[,，;；。—–]|[.:-] |(?=because |since |因[为為]))\\s*+(?!(?:or|and|then|true|false|null|none(?! of))\\b|或|和)"
                    + "(?:[a-z']++ ++[^\\s=]|\\p{IsHan}{2})(?!.*= ?\\[).*+");

    private final LiteralCursor in;

    private Notation(String text) {
        this.in = new LiteralCursor(text, PADDING);
    }

    /** Values such as {@code a = 1, b = [2]} or {@code [2] and k = 1}. Empty if the text is anything else. */
    static Optional<List<Literals.Argument>> input(String text) {
        return read(text, Notation::arguments);
    }

    /** One value, or rows of a list, one on each line. Empty if the text is anything else. */
    static Optional<Datum> output(String text) {
        return read(text, Notation::result);
    }

    private static <T> Optional<T> read(String text, Function<Notation, T> part) {
        try {
            return Optional.of(part.apply(new Notation(text)));
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    private List<Literals.Argument> arguments() {
        List<Literals.Argument> arguments = new ArrayList<>();
        boolean parted = true;
        boolean named = false;
        do {
            in.match(STARS);
            String name =
                    in.match(NAME).map(found -> found.group(1).replace(" ", "")).orElse("");
            // In `edges = [1,2], [2,3]` the second list may be another input or another edge.
            in.require(!name.isEmpty() || (!named && (parted || in.peek() == '[')));
            named = !name.isEmpty();
            in.match(STARS);
            arguments.add(new Literals.Argument(name, value(0)));
            in.match(STARS);
            skipAside();
            parted = in.match(SEPARATOR).isPresent() || in.lineEnds() > 0;
        } while (in.match(STOP).isEmpty());
        return arguments;
    }

    private Datum result() {
        List<Datum> rows = new ArrayList<>();
        do {
            in.require(rows.isEmpty() || in.lineEnds() == 1);
            rows.add(value(0));
            skipAside();
            in.match(CLAUSE);
            in.accept(",，");
        } while (in.match(STOP).isEmpty());
        in.require(rows.size() == 1 || rows.stream().allMatch(Datum.Seq.class::isInstance));
        return rows.size() == 1 ? rows.get(0) : new Datum.Seq(rows);
    }

    /** Parentheses that start a line are a tuple. */
    private void skipAside() {
        if (in.lineEnds() == 0 || in.peek() != '(') {
            in.match(ASIDE);
        }
    }

    private Datum value(int depth) {
        in.require(depth < LiteralCursor.MAX_DEPTH);
        int bracket = "[({".indexOf(in.peek());
        if (in.accept("[({")) {
            return container("])}".substring(bracket, bracket + 1), depth);
        }
        List<Datum> chain = new ArrayList<>();
        do {
            in.require(chain.isEmpty() || !(chain.get(chain.size() - 1) instanceof Datum.Null));
            chain.add(in.match(BITS)
                    .<Datum>map(bits -> new Datum.Num(new BigInteger(bits.group(), 2).toString()))
                    .orElseGet(in::scalar));
        } while ("-→".indexOf(in.peek()) >= 0 && in.match(ARROW).isPresent());
        return chain.size() == 1 ? chain.get(0) : Datum.asNodes(new Datum.Seq(chain));
    }

    private Datum container(String close, int depth) {
        List<Datum> items = new ArrayList<>();
        Map<String, Datum> members = new TreeMap<>();
        boolean inBraces = close.equals("}");
        while (!in.accept(close)) {
            boolean bare = "[({".indexOf(in.peek()) < 0;
            Datum item = value(depth + 1);
            // `(5)` may be a number, and `[1 -> 2]` may be one list or a list of lists.
            in.require(!items.isEmpty()
                    || in.peek() != close.charAt(0)
                    || !(close.equals(")") || (bare && item instanceof Datum.Seq)));
            if (inBraces && in.accept(":")) {
                members.put(item instanceof Datum.Str ? item.text() : item.json(), value(depth + 1));
            } else {
                items.add(item);
            }
            in.require(in.accept(",，") || in.peek() == close.charAt(0));
        }
        // `{}` may be an empty list or an empty object.
        in.require(!inBraces || items.isEmpty() != members.isEmpty());
        return members.isEmpty() ? new Datum.Seq(items) : new Datum.Dict(members);
    }
}
