package io.patterndocs.internal.examples;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A JSON value: an argument or a result, in the form that every language exchanges. */
public sealed interface Datum {
    /** Compact JSON on one line. */
    String json();

    /** The items of a list; none for any other value. */
    default List<Datum> items() {
        return List.of();
    }

    /** A member of an object; {@link Null} if there is none. */
    default Datum get(String key) {
        return new Null();
    }

    /** A string's characters or a number's digits; empty for any other value. */
    default String text() {
        return "";
    }

    /** Normalizes a linked list or a tree: trailing nulls are dropped, and null becomes the empty list. */
    static Datum asNodes(Datum value) {
        List<Datum> items = new ArrayList<>(value.items());
        while (!items.isEmpty() && items.get(items.size() - 1) instanceof Null) {
            items.remove(items.size() - 1);
        }
        return value instanceof Seq || value instanceof Null ? new Seq(items) : value;
    }

    /** JSON's {@code null}. */
    record Null() implements Datum {
        @Override
        public String json() {
            return "null";
        }
    }

    /** {@code true} or {@code false}. */
    record Bool(boolean value) implements Datum {
        @Override
        public String json() {
            return String.valueOf(value);
        }
    }

    /** A number, kept as its digits so that 64-bit integers lose nothing and {@code 2.0} stays a decimal. */
    record Num(@Override String text) implements Datum {
        public static Num of(long value) {
            return new Num(String.valueOf(value));
        }

        public BigDecimal value() {
            return new BigDecimal(text);
        }

        public boolean isDecimal() {
            return text.chars().anyMatch(c -> c == '.' || c == 'e' || c == 'E');
        }

        @Override
        public String json() {
            return text;
        }
    }

    /** A string, or a character. */
    record Str(@Override String text) implements Datum {
        @Override
        public String json() {
            StringBuilder json = new StringBuilder("\"");
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (c < ' ') {
                    json.append(String.format("\\u%04x", (int) c));
                } else {
                    json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
                }
            }
            return json.append('"').toString();
        }
    }

    /** A list. Linked lists and trees travel as lists too, trees in level order. */
    record Seq(@Override List<Datum> items) implements Datum {
        @Override
        public String json() {
            return items.stream().map(Datum::json).collect(Collectors.joining(",", "[", "]"));
        }
    }

    /** An object. */
    record Dict(Map<String, Datum> members) implements Datum {
        @Override
        public Datum get(String key) {
            return members.getOrDefault(key, new Null());
        }

        @Override
        public String json() {
            return new TreeMap<>(members)
                    .entrySet().stream()
                            .map(it -> new Str(it.getKey()).json() + ":"
                                    + it.getValue().json())
                            .collect(Collectors.joining(",", "{", "}"));
        }
    }
}
