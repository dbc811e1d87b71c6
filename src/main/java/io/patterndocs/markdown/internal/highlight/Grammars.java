package io.patterndocs.markdown.internal.highlight;

import static io.patterndocs.markdown.internal.highlight.RegexLexer.rule;
import static io.patterndocs.markdown.internal.highlight.TokenStyle.COMMENT;
import static io.patterndocs.markdown.internal.highlight.TokenStyle.CONSTANT;
import static io.patterndocs.markdown.internal.highlight.TokenStyle.KEYWORD;
import static io.patterndocs.markdown.internal.highlight.TokenStyle.STRING;
import static io.patterndocs.markdown.internal.highlight.TokenStyle.VARIABLE;

/**
 * The languages that RSyntaxTextArea cannot highlight: it has no lexer for TOML or diffs, its YAML lexer does not know a
 * key, and its shell lexer loads AWT's native library. Repeats are possessive, so that none can overflow the stack.
 */
final class Grammars {
    /** A string that ends at its closing quote, or else at the line's end. */
    static final String QUOTED = "\"(?:[^\"\\\\\\n]|\\\\.)*+\"?|'[^'\\n]*+'?";

    private static final String LITERAL = "([Tt]rue|[Ff]alse|null|~|[-+._:]*+\\d[-+._:\\d]*+)(?= *+(?:$|[,\\]}#]))";
    private static final String YAML_WORD =
            "(?![-:]\\s)[^\\s\\[\\]{},=](?:[^\\s:,\\]}]|:(?=\\S)| ++(?=[^\\s#:,\\]}]))*+";
    private static final String TOML_WORD = "[^\\s\\[\\]{},=](?:[^\\s=#,\\]}]| ++(?=[^\\s=#,\\]}]))*+";
    private static final String SHELL_STRING = "(\"(?:[^\"\\\\]|\\\\(?s:.))*+\"?|(?!(?<=[A-Za-z])'[A-Za-z])'[^']*+'?)";
    private static final String SHELL_VARIABLE = "(\\$(?:\\{[\\w@?#]*+}?|[\\w@?#]++))";
    private static final String SHELL_LETTER = "[^\\s|&;(){}<>`\"'$=]";

    static final RegexLexer DIFF = new RegexLexer(
            false,
            rule("^((?:\\+\\+\\+ |--- |@@|diff |index ).*+)", TokenStyle.DIFF_HEADER),
            rule("^(\\+.*+)|^(-.*+)", TokenStyle.ADDED, TokenStyle.REMOVED));

    static final RegexLexer YAML = new RegexLexer(
            false,
            rule("(#.*+)", COMMENT),
            rule("((?>" + QUOTED + "|" + YAML_WORD + "))(?= *+:)", VARIABLE),
            rule("(" + QUOTED + ")", STRING),
            // The lines of a `|` or `>` scalar are those indented as deep as its first.
            rule("[|>][-+]? *+\\n++(?<indent> ++)(.*+(?:\\n++\\k<indent>.*+)*+)", TokenStyle.NONE, STRING),
            rule(LITERAL + "|" + YAML_WORD, CONSTANT));

    static final RegexLexer TOML = new RegexLexer(
            false,
            rule("(#.*+)|^ *+(\\[[^\\],\\n]*+]++)", COMMENT, TokenStyle.TAG),
            rule("((?s:\"{3}.*?(?:\"{3}|\\z)|'{3}.*?(?:'{3}|\\z)))", STRING),
            rule("((?>" + QUOTED + "|" + TOML_WORD + "))(?= *+=)", VARIABLE),
            rule("(" + QUOTED + ")|" + LITERAL + "|" + TOML_WORD, STRING, CONSTANT));

    static final RegexLexer SHELL = shell("\\\\[^ ]");

    /** A transcript, in which only what follows a prompt is a command. */
    static final RegexLexer SESSION = shell("\\\\[^ ]|(?<!\\\\\\n)^(?!\\$ ).++");

    private Grammars() {}

    private static RegexLexer shell(String skipped) {
        // A rule that ends in a space, as after `then` or `A=1`, leaves the next word a command.
        String start = "(?:(?<!\\\\\\n)^|[|;(]|&&|\\G(?<= ))[ \\t{]*+(?:\\$ ++)?";
        String end = "(?!" + SHELL_LETTER + ")";
        return new RegexLexer(
                true,
                rule(skipped),
                rule("(?<!\\S)(#.*+)", COMMENT),
                rule(
                        start + "(\\w++)=(?:" + SHELL_STRING + "|" + SHELL_VARIABLE + "|" + SHELL_LETTER + "*+) ?",
                        VARIABLE,
                        STRING,
                        VARIABLE),
                rule(start + "(if|then|else|elif|while|until|do|time|!)" + end + " ?", KEYWORD),
                rule(start + "(fi|for|done|case|esac|function|select|return|export|local)" + end, KEYWORD),
                rule(start + "([A-Za-z.]" + SHELL_LETTER + "*+)", TokenStyle.FUNCTION),
                rule(SHELL_STRING + "|" + SHELL_VARIABLE, STRING, VARIABLE));
    }
}
