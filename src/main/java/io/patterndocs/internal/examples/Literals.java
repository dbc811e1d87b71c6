package io.patterndocs.internal.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads JSON and Python literals as programs print them. Nothing is evaluated. */
public final class Literals {
    private static final Pattern END = Pattern.compile("(?s)[.。,，;；]?\\s*+(?:(?://|#|[(（](?!or\\b|或)).*)?\\z");

    /** One value of an example's input, with its name if it has one. */
    public record Argument(String name, Datum value) {}

    private Literals() {}

    /** One value, which only punctuation or a remark may follow. Empty if the text is anything else. */
    public static Optional<Datum> value(String text) {
        LiteralCursor in = new LiteralCursor(text, Notation.PADDING);
        try {
            Datum value = next(in, 0);
            return in.match(END).map(end -> value);
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    private static Datum next(LiteralCursor in, int depth) {
        in.require(depth < LiteralCursor.MAX_DEPTH);
        String close = in.peek() == '[' ? "]" : ")";
        if (in.accept("[(")) {
            List<Datum> items = new ArrayList<>();
            while (!in.accept(close)) {
                items.add(next(in, depth + 1));
                in.require(in.accept(",，") || in.peek() == close.charAt(0));
            }
            return new Datum.Seq(items);
        }
        return in.accept("{") ? objectOrSet(in, depth) : in.scalar();
    }

    /** A Python set is read as a list in a fixed order, so that equal sets are equal. */
    private static Datum objectOrSet(LiteralCursor in, int depth) {
        Map<String, Datum> members = new TreeMap<>();
        Map<String, Datum> set = new TreeMap<>();
        while (!in.accept("}")) {
            Datum key = next(in, depth + 1);
            if (in.accept(":")) {
                members.put(key instanceof Datum.Str ? key.text() : key.json(), next(in, depth + 1));
            } else {
                set.put(key.json(), key);
            }
            in.require((members.isEmpty() || set.isEmpty()) && (in.accept(",") || in.peek() == '}'));
        }
        return set.isEmpty() ? new Datum.Dict(members) : new Datum.Seq(List.copyOf(set.values()));
    }
}
