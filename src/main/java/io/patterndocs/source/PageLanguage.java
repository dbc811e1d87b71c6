package io.patterndocs.source;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells Chinese, Japanese and Korean pages from others by their script. */
final class PageLanguage {
    static final String DEFAULT = "en";

    private static final int PAGES = 12;
    private static final int CHARACTERS_OF_A_PAGE = 4000;

    /** A page named like {@code README_EN.md}, and the page that it translates, are left out of the sample. */
    private static final Pattern TRANSLATION = Pattern.compile("_[A-Za-z]{2}(?:-\\w++)*+\\.\\w++$");

    private static final Pattern NOT_PROSE = Pattern.compile("(?s)```.*?(?:```|\\z)|<[^<>]*+>|]\\([^()]*+\\)");

    /** Frequent characters that the two Chinese scripts write differently, in the same order. */
    private static final String SIMPLIFIED = "这个们为来说时对会发数题点结长从开关问实现过还没组节树图";

    private static final String TRADITIONAL = "這個們為來說時對會發數題點結長從開關問實現過還沒組節樹圖";

    private PageLanguage() {}

    /** The language of the first pages under a folder. It is English unless CJK characters outnumber Latin words. */
    static String of(Sources sources, String docs) {
        List<String> files =
                MarkdownSurvey.of(sources, docs, path -> true, PAGES).files();
        Set<String> translated = files.stream()
                .filter(TRANSLATION.asPredicate())
                .map(file -> TRANSLATION.matcher(file).replaceFirst(".md"))
                .collect(Collectors.toSet());
        String text = files.stream()
                .filter(file ->
                        !translated.contains(file) && !TRANSLATION.matcher(file).find())
                .limit(PAGES)
                .map(file -> sources.excerptable(file).orElse(""))
                .map(page -> page.substring(0, Math.min(page.length(), CHARACTERS_OF_A_PAGE)))
                .collect(Collectors.joining("\n"));
        long han = count(text, '\u4e00', '\u9fff');
        long kana = count(text, '\u3041', '\u30ff');
        long hangul = count(text, '\uac00', '\ud7a3');
        if (han + kana + hangul == 0 || han + kana + hangul <= latinWords(text)) {
            return DEFAULT;
        }
        if (hangul > han + kana) {
            return "ko";
        }
        if (kana > han / 4) {
            return "ja";
        }
        return count(text, TRADITIONAL) > count(text, SIMPLIFIED) ? "zh-TW" : "zh";
    }

    private static long latinWords(String text) {
        return Pattern.compile("[A-Za-z]{2,}+")
                .matcher(NOT_PROSE.matcher(text).replaceAll(" "))
                .results()
                .count();
    }

    private static long count(String text, char first, char last) {
        return text.chars().filter(c -> c >= first && c <= last).count();
    }

    private static long count(String text, String characters) {
        return text.chars().filter(c -> characters.indexOf(c) >= 0).count();
    }
}
