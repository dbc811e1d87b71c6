package io.patterndocs.markdown.internal.highlight;

import io.patterndocs.markdown.internal.syntax.Chars;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Highlights a language by a list of rules. The earliest match wins, and of two at one place, the first rule. */
final class RegexLexer {
    /** @param styles one for each capturing group, in order */
    record Rule(String regex, List<TokenStyle> styles) {}

    private final boolean withIndentation;
    private final Pattern pattern;
    private final List<TokenStyle> styles;

    /** @param withIndentation whether a token that runs over several lines takes in their indentation */
    RegexLexer(boolean withIndentation, Rule... rules) {
        this.withIndentation = withIndentation;
        String any = Arrays.stream(rules).map(Rule::regex).collect(Collectors.joining("|"));
        this.pattern = Pattern.compile(any, Pattern.MULTILINE | Pattern.UNIX_LINES);
        this.styles =
                Arrays.stream(rules).flatMap(rule -> rule.styles().stream()).toList();
    }

    static Rule rule(String regex, TokenStyle... styles) {
        return new Rule(regex, List.of(styles));
    }

    void highlight(String code, TokenWriter tokens) {
        for (Matcher match = pattern.matcher(code); match.find(); ) {
            for (int group = 1; group <= styles.size(); group++) {
                for (int start = match.start(group); start < match.end(group); ) {
                    int end = Math.min(match.end(group), Chars.lineEnd(code, start));
                    tokens.add(start, end, styles.get(group - 1));
                    start = withIndentation ? end + 1 : Chars.skipSpace(code, end);
                }
            }
        }
    }
}
