package io.patterndocs.internal.examples;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads JSON and Python literals as people write them in examples. Nothing is evaluated. */
public final class Literals {
    private static final int MAX_DEPTH = 200;
    private static final Pattern NUMBER =
            Pattern.compile("[-+−]?(?:\\d++(?:\\.\\d++)?|\\.\\d++)(?:[eE][-+]?\\d{1,3})?(?!\\w)");
    private static final Pattern KEYWORD = Pattern.compile("(?i)(?:true|false|null|none|nil)\\b");
    private static final Pattern NAME = Pattern.compile("([\\p{L}_][\\p{L}\\w]*+)[`*\\s]*+[=:](?!=)");
    private static final Pattern REMARK = Pattern.compile("(?s)[.。,，;；]?\\s*+(?:(?://|#|[(（](?!or\\b|或)).*)?");

    /** White space, and the marks that Markdown puts around values. */
    private static final String PADDING = " \t\r\n\u00a0\u3000\u200b`*\\$";

    private final String text;
    private int at;

    /** One value of an example's input, with its name if it has one. */
    public record Argument(String name, Datum value) {}

    private Literals(String text) {
        this.text = text;
    }

    /** One value, which only punctuation or a remark may follow. Empty if the text is anything else. */
    public static Optional<Datum> value(String text) {
        Literals reader = new Literals(text);
        try {
            Datum value = reader.next(0);
            return reader.isAtEnd() ? Optional.of(value) : Optional.empty();
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    /** Values such as {@code a = 1, b = [2]} or {@code 1, [2]}, parted by commas or line ends. */
    public static Optional<List<Argument>> arguments(String text) {
        Literals reader = new Literals(text);
        List<Argument> arguments = new ArrayList<>();
        try {
            int end = 0;
            do {
                boolean parted =
                        reader.accept(",，;；") || text.substring(end, reader.at).contains("\n");
                String name = reader.match(NAME).map(found -> found.group(1)).orElse("");
                reader.require(arguments.isEmpty() || parted || !name.isEmpty() || reader.peek() == '[');
                arguments.add(new Argument(name, reader.next(0)));
                end = reader.at;
            } while (!reader.isAtEnd());
            return Optional.of(arguments);
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    private Datum next(int depth) {
        require(depth < MAX_DEPTH);
        if (accept("[(")) {
            String close = text.charAt(at - 1) == '[' ? "]" : ")";
            List<Datum> items = new ArrayList<>();
            while (!accept(close)) {
                items.add(next(depth + 1));
                require(accept(",，") || peek() == close.charAt(0));
            }
            return new Datum.Seq(items);
        }
        if (accept("{")) {
            return objectOrSet(depth);
        }
        if (accept("\"'“‘")) {
            return string("\"'”’".charAt("\"'“‘".indexOf(text.charAt(at - 1))));
        }
        return match(NUMBER)
                .map(found -> number(found.group()))
                .or(() -> match(KEYWORD).map(found -> keyword(found.group())))
                .orElseThrow(IllegalArgumentException::new);
    }

    /** A Python set is read as a list in a fixed order, so that equal sets are equal. */
    private Datum objectOrSet(int depth) {
        Map<String, Datum> members = new TreeMap<>();
        Map<String, Datum> set = new TreeMap<>();
        while (!accept("}")) {
            Datum key = next(depth + 1);
            if (accept(":")) {
                members.put(key instanceof Datum.Str ? key.text() : key.json(), next(depth + 1));
            } else {
                set.put(key.json(), key);
            }
            require((members.isEmpty() || set.isEmpty()) && (accept(",") || peek() == '}'));
        }
        return set.isEmpty() ? new Datum.Dict(members) : new Datum.Seq(List.copyOf(set.values()));
    }

    private Datum number(String written) {
        // Digits with a leading zero, as in 00101, are a bit pattern or a code, and not the number 101.
        require(!written.matches("0\\d+"));
        BigDecimal value = new BigDecimal(written.replace('−', '-'));
        return new Datum.Num(value.toPlainString());
    }

    private static Datum keyword(String word) {
        boolean isTrue = word.equalsIgnoreCase("true");
        return isTrue || word.equalsIgnoreCase("false") ? new Datum.Bool(isTrue) : new Datum.Null();
    }

    private Datum string(char quote) {
        StringBuilder value = new StringBuilder();
        for (char c = take(); c != quote; c = take()) {
            require(c != '\n');
            if (c != '\\') {
                value.append(c);
                continue;
            }
            char escaped = take();
            int known = "ntrbf\"'\\/*_[]".indexOf(escaped);
            if (escaped == 'u') {
                value.append((char) Integer.parseInt("" + take() + take() + take() + take(), 16));
            } else {
                value.append(known < 0 ? "\\" + escaped : "\n\t\r\b\f\"'\\/*_[]".charAt(known));
            }
        }
        return new Datum.Str(value.toString());
    }

    private boolean isAtEnd() {
        peek();
        return REMARK.matcher(text).region(at, text.length()).matches();
    }

    private Optional<Matcher> match(Pattern pattern) {
        peek();
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher);
    }

    /** Consumes the next character if it is one of these. */
    private boolean accept(String characters) {
        boolean found = characters.indexOf(peek()) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    /** Skips padding and gives the next character, or NUL at the end. */
    private char peek() {
        while (at < text.length() && PADDING.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private char take() {
        require(at < text.length());
        return text.charAt(at++);
    }

    private void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("not a literal at offset " + at);
        }
    }
}
