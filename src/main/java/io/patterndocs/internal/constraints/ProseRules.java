package io.patterndocs.internal.constraints;

import io.patterndocs.internal.examples.Datum;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Parses a sentence about the allowed characters, values or order, such as "s consists of lowercase English letters".
 * Each known phrase is removed, and the sentence is understood if only filler words are left.
 */
final class ProseRules {
    private static final String LOWER = "abcdefghijklmnopqrstuvwxyz";
    private static final String UPPER = LOWER.toUpperCase(Locale.ROOT);
    private static final String DIGITS = "0123456789";
    private static final String SYMBOLS = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

    private static final Pattern FILLER = Pattern.compile(
            "(?i)(?:[\\s,():]|\\b(?:an?|all|and|are|array|be|both|case matters|characters?"
                    + "|consists?|consisting|contains?|each|either|elements?|english|every|for|given|guaranteed|holds?|if it is non-empty|in|integers?|is|it"
                    + "|items?|letters?|(?:linked[ -])?lists?|may|nodes?|numbers?|of|only|or|order|pairs?|points|strings?|that|the|to|tree|values?|will|words"
                    + "|dot|period|plus|minus|slash|parentheses)\\b|[的中为為均都仅僅只由和或者与及已按个個值含有也]|组成|組成|构成|包[含括]|所有|每一?|全部|元素|整数"
                    + "|字符串?|字母|英文|数组|链表|数值|排列|排序|顺序|题目|数据|保证|经|可能|括号|[节结]点|以|字|可|照|会|之一|这些|两个|点|不是(?=.*就是)|是|就|[/\\[\\]])*+");

    private final Glossary names;
    private String rest;

    private ProseRules(String line, Glossary names) {
        this.rest = line;
        this.names = names;
    }

    /** Empty if the line is not understood. */
    static Optional<List<Rule>> read(String line, Glossary names) {
        return new ProseRules(line, names).read();
    }

    private Optional<List<Rule>> read() {
        String characters = String.join("", takeAll("(?:in the range |范围 ?)\\['(.)', ?'(.)']", ProseRules::between));
        characters += String.join("", takeAll("(?<![A-Za-z\\d])(\\w) ?- ?(\\w)(?![A-Za-z\\d])", ProseRules::between));
        boolean isRange = characters.chars().anyMatch(Character::isDigit);
        List<String> quoted = takeAll(
                "'([^']++)'(?!s\\b)|\"([^\"]++)\"",
                it -> it.group().substring(1, it.group().length() - 1));
        List<Rule.Property> properties = properties();
        List<Part> subjects = subjects();
        List<String> numbers = takeAll("-?\\b\\d{1,18}\\b", MatchResult::group);
        characters += String.join("", quoted) + classes(isRange);
        if (!FILLER.matcher(rest).matches()
                || !quoted.stream().allMatch(it -> it.length() == 1 || it.matches("\\p{Punct}+"))) {
            return Optional.empty();
        }
        List<Rule> rules = new ArrayList<>();
        for (Part subject : subjects) {
            Shape shape = names.shapes.get(subject.argument());
            Part leaves = subject.depth() == shape.depth() ? subject : shape.leaves(subject.argument());
            if (subject.length() || (!shape.text() && !characters.isEmpty())) {
                return Optional.empty();
            } else if (shape.text() && !(characters + String.join("", numbers)).isEmpty()) {
                rules.add(new Rule.Alphabet(leaves, characters + String.join("", numbers)));
            } else if (!numbers.isEmpty()) {
                rules.add(new Rule.OneOf(
                        leaves, numbers.stream().<Datum>map(Datum.Num::new).toList()));
            }
            properties.forEach(it -> rules.add(new Rule.Shaped(listOf(subject, it), it)));
        }
        return Optional.of(rules).filter(it -> !it.isEmpty());
    }

    /**
     * The list that has the property. That is {@code nums} in "all nums[i] are unique", and each {@code lists[i]} in
     * "lists[i] is sorted".
     */
    private Part listOf(Part subject, Rule.Property property) {
        boolean isItem = subject.depth() > 0 && (property == Rule.Property.DISTINCT || names.isNumber(subject));
        return isItem && subject.column() < 0 ? new Part(subject.argument(), subject.depth() - 1, -1, false) : subject;
    }

    private List<Rule.Property> properties() {
        List<Rule.Property> found = new ArrayList<>();
        take("may contain leading zero(?:\\(s\\)|e?s)|(?:并且)?可能包含前导零");
        if (take(
                "(?:(?:do|does) not (?:contain|have)(?: any)?|no) leading (?:zero(?:e?s)?|0's)(?:,? except (?:for )?the (?:number )?(?:0|zero) itself)?|不包?含任何前导 ?[0零]")) {
            found.add(Rule.Property.NO_LEADING_ZERO);
        }
        if (take("\\b(?:unique|(?:pairwise )?distinct|strictly)\\b|[互各]不相同|互不相等|唯一|[无没]有?重复|严格")) {
            found.add(Rule.Property.DISTINCT);
        }
        if (take("\\b(?:sorted|ascending|non-decreasing|(?<!non-)increasing)\\b|升序|非递减|(?<!非)递增")) {
            found.add(Rule.Property.ASCENDING);
        }
        return found;
    }

    /** A sentence that names no argument is about all the lists and strings. */
    private List<Part> subjects() {
        List<Part> named = new ArrayList<>();
        rest = Pattern.compile(Glossary.NAME).matcher(rest).replaceAll(it -> {
            List<Part> parts = names.parts(it.group());
            named.addAll(parts);
            return parts.isEmpty() ? it.group() : " ";
        });
        return named.isEmpty()
                ? IntStream.range(0, names.shapes.size())
                        .filter(i -> names.shapes.get(i).levels() > 0)
                        .mapToObj(Part::whole)
                        .toList()
                : named;
    }

    /** @param isRange whether the sentence has already said which digits it means */
    private String classes(boolean isRange) {
        boolean lower = take("lower[ -]?(?:case)?|小[写寫]");
        boolean upper = take("upper[ -]?(?:case)?|大[写寫]?");
        boolean both = !lower && !upper && take("\\bletters?\\b|字母");
        boolean ascii = take("(?:printable )?ascii|可打印");
        return (lower || both || ascii ? LOWER : "")
                + (upper || both || ascii ? UPPER : "")
                + ((take("\\bdigits?\\b|[数數]字") && !isRange) || ascii ? DIGITS : "")
                + (take("\\bspaces?\\b|空格") || ascii ? " " : "")
                + (take("\\b(?:symbols|punctuation)\\b|符号") || ascii ? SYMBOLS : "");
    }

    private static String between(MatchResult range) {
        return IntStream.rangeClosed(range.group(1).charAt(0), range.group(2).charAt(0))
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    private boolean take(String phrase) {
        return !takeAll(phrase, MatchResult::group).isEmpty();
    }

    private List<String> takeAll(String phrase, Function<MatchResult, String> value) {
        Matcher found = Pattern.compile("(?i)" + phrase).matcher(rest);
        List<String> values = found.results().map(value).toList();
        rest = found.replaceAll(" ");
        return values;
    }
}
