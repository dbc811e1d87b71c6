package io.patterndocs.site.address;

import io.patterndocs.markdown.Article;
import io.patterndocs.model.Settings;
import io.patterndocs.source.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Each page's language and its translations, such as {@code a.md} and {@code a_zh-TW.md}. */
public final class Translations {
    private static final Pattern SUFFIX =
            Pattern.compile("(.+)_([A-Za-z]{2})(?:-([A-Za-z]{4}))?(?:-([A-Za-z]{2}|[0-9]{3}))?");

    /** Codes of languages that more often end an English name, as in {@code how_to} and {@code word_break_ii}. */
    private static final Set<String> WORDS =
            Set.of("am", "an", "as", "be", "id", "ii", "io", "is", "my", "no", "or", "os", "so", "to", "ts");

    private static final Set<String> SCRIPTS = Set.of("hans", "hant", "latn", "cyrl", "arab");

    private final Settings settings;
    private final Map<String, String> languages = new HashMap<>();
    private final Map<String, Article> originals = new HashMap<>();
    private final Map<String, List<Article>> versions = new HashMap<>();

    public Translations(Routes routes, Settings settings) {
        this.settings = settings;
        for (Article article : routes.articles()) {
            String path = article.page().path();
            Matcher name = SUFFIX.matcher(Names.stem(path));
            if (!name.matches() || article.page().guide().isPresent()) {
                continue;
            }
            String plain = Names.join(Names.parent(path), name.group(1) + ".md");
            Optional<Article> original =
                    routes.at(Addresses.page(plain, settings.site().directoryUrls()));
            String language = tag(name);
            if (isLanguage(name, original.isPresent()) || settings.strings().containsKey(language)) {
                languages.put(path, language);
                original.ifPresent(page -> pair(page, article));
            }
        }
    }

    public String language(Article article) {
        return languages.getOrDefault(article.page().path(), settings.site().language());
    }

    /** The page that this one translates, else this one. */
    public Article original(Article article) {
        return originals.getOrDefault(article.page().path(), article);
    }

    public boolean isTranslation(Article article) {
        return originals.containsKey(article.page().path());
    }

    /** A page in all its languages, the original first; none if it has only one. */
    public List<Article> versions(Article article) {
        return versions.getOrDefault(original(article).page().path(), List.of());
    }

    private void pair(Article original, Article translation) {
        if (language(translation).equals(settings.site().language())) {
            // Beside README_EN.md on an English site, README.md must be in some other language.
            languageByScript(original)
                    .ifPresent(other -> languages.put(original.page().path(), other));
        }
        originals.put(translation.page().path(), original);
        versions.computeIfAbsent(original.page().path(), path -> new ArrayList<>(List.of(original)))
                .add(translation);
    }

    /** Japanese and Korean use Chinese characters too, so their own scripts are looked for first. */
    private static Optional<String> languageByScript(Article article) {
        Set<Character.UnicodeScript> scripts = article.rendered().headings().stream()
                .flatMapToInt(heading -> heading.text().codePoints())
                .mapToObj(Character.UnicodeScript::of)
                .collect(Collectors.toSet());
        return Stream.of(
                        Map.entry(Character.UnicodeScript.HIRAGANA, "ja"),
                        Map.entry(Character.UnicodeScript.KATAKANA, "ja"),
                        Map.entry(Character.UnicodeScript.HANGUL, "ko"),
                        Map.entry(Character.UnicodeScript.HAN, "zh"))
                .filter(entry -> scripts.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static boolean isLanguage(Matcher name, boolean paired) {
        String code = name.group(2).toLowerCase(Locale.ROOT);
        String script = name.group(3);
        String region = name.group(4);
        if (!Arrays.asList(Locale.getISOLanguages()).contains(code)
                || (script != null && !SCRIPTS.contains(script.toLowerCase(Locale.ROOT)))) {
            return false;
        }
        if (region == null) {
            return script != null || (paired && !WORDS.contains(code));
        }
        String country = region.toUpperCase(Locale.ROOT);
        boolean real =
                country.length() == 3 || Arrays.asList(Locale.getISOCountries()).contains(country);
        return real && (country.equals(region) || !WORDS.contains(code));
    }

    private static String tag(Matcher name) {
        return Locale.forLanguageTag(name.group().substring(name.start(2))).toLanguageTag();
    }
}
