package io.patterndocs.internal.checker;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a statement into normalized sentences. */
final class Sentences {
    /** A longer sentence is probably data, and is dropped. */
    private static final int MAX_LENGTH = 500;

    private static final Pattern MARKUP = Pattern.compile("[*_`$]|</?[a-z]++(?: [^<>\\n]*+)?>");

    /** A line break ends a sentence unless a lowercase letter follows, as it does in wrapped text. */
    private static final Pattern END = Pattern.compile("[.!?;](?=\\s|\\z)|[。！？；]|\\n(?![ \\t]*+[a-z])");

    private static final Pattern SPACE = Pattern.compile("[\\s\\u00a0]++");
    private static final Pattern PADDING = Pattern.compile("^[- >+#]++| $|(?<=\\p{IsHan}) | (?=\\p{IsHan})");
    private static final Pattern ABOUT_ERROR = Pattern.compile(
            "(?:answer|result|output).* within |within .*accept|\\berror\\b|toleran|[误誤]差|答案.*[之以][内內]");
    private static final Pattern SMALL_NUMBER =
            Pattern.compile("(?<![\\d.])(?:(?:10 ?\\^ ?[{(]?|1e|10(?=-\\d ))[-−](\\d{1,2})|0\\.0\\d*+)");

    private Sentences() {}

    /** In lower case, without markup, and without the spaces that Chinese text puts around emphasis. */
    static List<String> of(String statement) {
        return END.splitAsStream(MARKUP.matcher(statement.replace("<sup>", "^")).replaceAll(""))
                .map(sentence -> SPACE.matcher(sentence).replaceAll(" "))
                .filter(sentence ->
                        sentence.length() <= MAX_LENGTH && sentence.chars().anyMatch(Character::isLetter))
                .map(sentence -> PADDING.matcher(sentence)
                        .replaceAll("")
                        .toLowerCase(Locale.ROOT)
                        .replace('，', ',')
                        .replace('’', '\'')
                        .replace("n't", " not"))
                .toList();
    }

    /** The tolerance in a sentence such as "answers within 10^-5 are accepted". */
    static Optional<BigDecimal> tolerance(String sentence) {
        Matcher number = SMALL_NUMBER.matcher(sentence);
        return number.find() && ABOUT_ERROR.matcher(sentence).find()
                ? Optional.of(new BigDecimal(number.group(1) == null ? number.group() : "1e-" + number.group(1)))
                : Optional.empty();
    }
}
