package io.patterndocs.site;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
    @TempDir
    Path root;

    @ParameterizedTest
    @CsvSource({
        "page, page_zh-TW, zh-TW",
        "page, page_zh-tw, zh-TW",
        "page, page_zh-Hant, zh-Hant",
        "page, page_fr, fr",
        "other, page_pt-BR, pt-BR",
        "two, two_sum, en",
        "how, how_to, en",
        "word_break, word_break_ii, en",
        "tree, tree_dp, en",
        "my, my_to-do, en",
        "other, make_it, en"
    })
    void onlyARealLanguageSuffixMakesATranslation(String first, String second, String language) {
        Planned site = Planned.of(
                new Tree(root).file("docs/" + first + ".md", "# 1\n").file("docs/" + second + ".md", "# 2\n"));
        assertThat(site.page(second + "/").selectFirst("html").attr("lang")).isEqualTo(language);
    }

    @Test
    void aPairLinksBothWaysAndKeepsTheReaderInTheirLanguage() {
        Planned site = Planned.of(new Tree(root)
                .file("docs/index.md", "# Start\n")
                .file("docs/index_zh-TW.md", "# 開始\n")
                .file("docs/a.md", "# A\n")
                .file("docs/a_zh-TW.md", "# 甲\n")
                .file("docs/b.md", "# B\n"));
        assertThat(site.hrefs("a/", "a[hreflang=zh-TW]")).containsExactly("../a_zh-TW/");
        assertThat(site.hrefs("a_zh-TW/", "link[hreflang]")).containsExactly("../a/", "../a_zh-TW/");
        assertThat(site.texts("a/", ".sidebar li a")).containsExactly("Home", "A", "B");
        assertThat(site.texts("a_zh-TW/", ".sidebar li a")).containsExactly("首頁", "甲", "B");
        assertThat(site.hrefs("a_zh-TW/", ".brand")).containsExactly("../index_zh-TW/");
        assertThat(site.findings()).isEmpty();
    }

    @Test
    void settingsOverrideTheInterfaceAndStayText() {
        Planned site = Planned.of(new Tree(root)
                .file(
                        "site.toml",
                        "[site]\nlanguage = \"de\"\n[strings.de]\nhome = \"<b>Start\"\ncopy = \"</script>\"\n")
                .file("docs/a.md", "# A\n"));
        assertThat(site.texts("a/", ".sidebar li a")).containsExactly("<b>Start", "A");
        assertThat(site.page("a/").selectFirst("[data-strings]").data())
                .contains("\"copy\":\"\\u003c/script\\u003e\"", "\"copied\":\"Copied\"");
    }

    @Test
    void aMisspeltStringKeyIsReportedButAnAddedOneIsNot() {
        Planned site = Planned.of(new Tree(root)
                .file("site.toml", """
                        [strings.de]
                        serach = "Suchen"
                        copy = "Kopieren"
                        js.copied = "Kopiert"
                        problems_one = "Aufgabe"
                        difficulty_harder = "Schwerer"
                        imprint = "Impressum"
                        homes = "Häuser"
                        """)
                .file("templates/partials/footer.ftlh", "${t.homes!}")
                .file("docs/a.md", "# A\n"));

        assertThat(site.diagnostics()).singleElement().satisfies(found -> {
            assertThat(found.place()).isEqualTo(new Place("site.toml", 2, 1));
            assertThat(found.hint()).isEqualTo("did you mean \"search\"?");
        });
    }

    @Test
    void everyBundledLanguageHasEveryStringWithTheSameBlanks() throws IOException {
        Path folder = Path.of("templates/strings");
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                assertThat(blanksByKey(file))
                        .as(file.toString())
                        .containsKey("search")
                        .containsExactlyInAnyOrderEntriesOf(blanksByKey(folder.resolve("en.properties")));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "language: zh, zh, 搜索",
        "locale: zh_CN, zh-CN, 搜索",
        "language: zh-Hans, zh-Hans, 搜索",
        "language: zh-TW, zh-TW, 搜尋",
        "language: zh-Hant, zh-Hant, 搜尋",
        "language: custom, en, Search"
    })
    void theLanguageOfAnMkDocsThemeIsTheSites(String setting, String language, String search) {
        Planned site = Planned.of(new Tree(root)
                .file("mkdocs.yml", "theme:\n  name: material\n  " + setting + "\n")
                .file("docs/a.md", "# A\n"));

        assertThat(site.page("a/").selectFirst("html").attr("lang")).isEqualTo(language);
        assertThat(site.texts("search/", "h1")).containsExactly(search);
    }

    @Test
    void aPageBesideItsVersionInTheSitesLanguageIsInTheLanguageOfItsScript() {
        Planned site = Planned.of(
                new Tree(root).file("docs/a/README.md", "# 两数之和\n").file("docs/a/README_EN.md", "# Two Sum\n"));

        assertThat(site.page("a/").selectFirst("html").attr("lang")).isEqualTo("zh");
        assertThat(site.page("a/README_EN/").select("link[hreflang]").eachAttr("hreflang"))
                .containsExactly("zh", "en");
        assertThat(site.text("index.html")).contains("Two Sum").doesNotContain("两数之和");
    }

    /** For each key, the numbers of the values that its string takes. */
    private static Map<String, Set<String>> blanksByKey(Path file) throws IOException {
        Map<String, Set<String>> blanks = new TreeMap<>();
        for (String line : Files.readAllLines(file)) {
            if (line.contains("=") && !line.startsWith("#")) {
                Stream<String> numbers = Stream.of("{0}", "{1}", "{2}").filter(line::contains);
                blanks.put(line.substring(0, line.indexOf('=')), numbers.collect(Collectors.toSet()));
            }
        }
        return blanks;
    }
}
