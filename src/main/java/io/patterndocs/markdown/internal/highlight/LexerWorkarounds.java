package io.patterndocs.markdown.internal.highlight;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces code that one of RSyntaxTextArea's lexers would misread with text of the same length that it reads correctly. */
final class LexerWorkarounds {
    private static final String STRINGS = enclosed('"') + "|" + enclosed('\'');
    private static final Pattern GO = Pattern.compile("//.*+|" + STRINGS + "|(`[^`]*+`)");
    /** The lookahead passes over most characters without trying each alternative on them. */
    private static final Pattern SCRIPT =
            Pattern.compile("(?:(?=[/\"'`(,=:\\[!&|?{;r])|\\A)(?:(//.*+|/\\*(?s:.*?)(?:\\*/|\\z))|" + STRINGS + "|"
                    + enclosed('`') + "|((?:\\A|[(,=:\\[!&|?{;]|return )\\s*+)(?!//|/\\*)(" + enclosed('/') + ")|/)");

    private LexerWorkarounds() {}

    static String apply(String code, String syntax) {
        return switch (syntax) {
            // The lexer takes the quote of `&'a str` for the start of a character.
            case "rust" -> code.indexOf('\'') < 0 ? code : code.replaceAll("'(?=[A-Za-z_](?!'))", "_");
            case "golang" ->
                code.indexOf('`') < 0
                        ? code
                        : GO.matcher(code).replaceAll(token -> Matcher.quoteReplacement(go(token)));
            case "javascript", "typescript" ->
                code.indexOf('/') < 0
                        ? code
                        : SCRIPT.matcher(code).replaceAll(token -> Matcher.quoteReplacement(script(token)));
            default -> code;
        };
    }

    /** The lexer knows no backticks, so each line of a raw string becomes a quoted one. */
    private static String go(MatchResult token) {
        return token.group(1) == null ? token.group() : quoted(token.group());
    }

    /** The lexer loads AWT's native library at a regular expression, so it is shown no slash but those of comments. */
    private static String script(MatchResult token) {
        if (token.group(3) != null) {
            return token.group(2) + quoted(token.group(3));
        }
        return token.group(1) != null ? token.group() : token.group().replace('/', '%');
    }

    private static String quoted(String text) {
        return text.replaceAll("[^\\n]", " ").replaceAll("(?m)^ ( *) $", "\"$1\"");
    }

    private static String enclosed(char mark) {
        return mark + "(?:[^" + mark + "\\\\\\n]|\\\\.)*+" + mark + "?";
    }
}
