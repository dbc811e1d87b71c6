package io.patterndocs.site.view.internal;

import io.patterndocs.cache.Cache;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Text;
import io.patterndocs.site.nav.PatternPages;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The titles that guides give to problems in passing, as in {@code LC 112: Path Sum} or in a table of numbers and
 * titles. Guides often shorten a title, so the longest wins.
 */
public record MentionedTitles(Map<String, String> byId) {

    private static final Pattern PHRASE =
            Pattern.compile("\\b(?:LC|LeetCode) ?#?(\\d{1,5})\\** ?[-–—:.] ([^|\\]\\[(*`]{3,90})");
    private static final Pattern TABLE_HEAD =
            Pattern.compile("(?i)\\| *(?:#|(?:Problem )?ID|LC ?#?|LeetCode) *\\| *(?:Problem|Title)[ a-z]*\\|");
    private static final Pattern TABLE_ROW = Pattern.compile("\\| *(\\d{1,5}) *\\|[ \\[*]*([^|\\]\\[(*`]{3,90})");

    /** An item such as {@code 140. Word Break II} in a table's cell. A single digit more often numbers a step. */
    private static final Pattern CELL_ITEM = Pattern.compile("[|,] *(\\d{2,5})\\. ([^|,\\]\\[(*`]{3,90})");

    /** A title has no long word in lower case, and does not end as a sentence does. */
    private static final Pattern SENTENCE = Pattern.compile("^[a-z]| [a-z]{5}|[.:;]$");

    static MentionedTitles in(List<PatternPages> patterns, Cache cache) {
        Map<String, String> all = new TreeMap<>();
        for (PatternPages pattern : patterns) {
            Text text = pattern.article().page().text();
            cache.get(MentionedTitles.class, "mentions " + text.digest(), () -> in(text.content()))
                    .byId()
                    .forEach((id, title) -> all.merge(id, title, MentionedTitles::longer));
        }
        return new MentionedTitles(all);
    }

    private static MentionedTitles in(String markdown) {
        Map<String, String> titles = new TreeMap<>();
        boolean inTable = false;
        for (String line : markdown.split("\n", -1)) {
            inTable =
                    line.startsWith("|") && (inTable || TABLE_HEAD.matcher(line).lookingAt());
            if (inTable) {
                Matcher row = TABLE_ROW.matcher(line);
                if (row.lookingAt()) {
                    add(row, titles);
                }
            } else if (line.contains("LC") || line.contains("LeetCode")) {
                PHRASE.matcher(line).results().forEach(phrase -> add(phrase, titles));
            } else if (line.startsWith("|")) {
                CELL_ITEM.matcher(line).results().forEach(item -> add(item, titles));
            }
        }
        return new MentionedTitles(titles);
    }

    private static void add(MatchResult mention, Map<String, String> titles) {
        String title = mention.group(2).strip();
        if (!SENTENCE.matcher(title).find()) {
            titles.merge(Problem.idOf(mention.group(1)), title, MentionedTitles::longer);
        }
    }

    private static String longer(String first, String second) {
        return second.length() > first.length() ? second : first;
    }
}
