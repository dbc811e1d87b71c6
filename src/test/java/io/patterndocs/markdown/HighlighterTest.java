package io.patterndocs.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HighlighterTest {
    static final List<String> LANGUAGES = List.of(
            "python java c cpp cs js ts go rust kotlin scala dart groovy ruby lua bash console powershell json yaml toml ini xml html css sql dockerfile makefile latex diff swift php nim cj haskell pascal asm unknown"
                    .split(" ", -1));

    /** Spans as {@code class‹text›}. */
    private static String tokens(String code, String language) {
        return Highlighter.html(code.replace('⏎', '\n'), language)
                .replaceAll("<span class=\"(\\w+)\">", "$1‹")
                .replace("</span>", "›")
                .replace('\n', '⏎');
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¬', textBlock = """
            Python § async def f(x): return len(x) < 2 # c § k‹async def› f‹f›(x): k‹return› f‹len›(x) &lt; n‹2› c‹# c›
            py     § @a⏎x = '''b⏎⏎c''' if None else 0      § a‹@a›⏎x = s‹'''b›⏎⏎s‹c'''› k‹if› n‹None› k‹else› n‹0›
            java   § /* a⏎b */ String s = null;            § c‹/* a›⏎c‹b */› t‹String› s = n‹null›;
            c      § int a = 'b';                          § t‹int› a = s‹'b'›;
            c++    § class A { bool b = true; };           § k‹class› f‹A› { t‹bool› b = n‹true›; };
            js     § let r = /a"b/, q = a / b / 2; // c    § k‹let› r = s‹/a"b/›, q = a / b / n‹2›; c‹// c›
            ts     § const a: number = "b/c";              § k‹const› a: t‹number› = s‹"b/c"›;
            go     § var a = `b"⏎if` // it's               § k‹var› a = s‹`b"›⏎s‹if`› c‹// it's›
            rust   § fn f<'a>(c: char) { 'b' }             § k‹fn› f‹f›&lt;'a&gt;(c: t‹char›) { s‹'b'› }
            sh     § A=1 git add "$B" $C | wc # it's       § v‹A›=1 f‹git› add s‹"$B"› v‹$C› | f‹wc› c‹# it's›
            bash   § if true; then ls \\⏎  -l; fi          § k‹if› f‹true›; k‹then› f‹ls› \\⏎  -l; k‹fi›
            console§ $ ls a⏎it's b                         § $ f‹ls› a⏎it's b
            json   § {"a": [1, null, "b"]}                 § {v‹"a"›: [n‹1›, n‹null›, s‹"b"›]}
            yml    § - a b: it's # c⏎  d: |⏎    e: 1⏎f: 2  § - v‹a b›: it's c‹# c›⏎  v‹d›: |⏎    s‹e: 1›⏎v‹f›: n‹2›
            toml   § [[a.b]]⏎c = ["#", true] # d⏎e = '''⏎f''' § g‹[[a.b]]›⏎v‹c› = [s‹"#"›, n‹true›] c‹# d›⏎v‹e› = s‹'''›⏎s‹f'''›
            html   § <a b="c">d</a>                        § g‹&lt;a› v‹b›=s‹"c"›g‹&gt;›dg‹&lt;/a&gt;›
            sql    § select a from b -- c                  § k‹select› a k‹from› b c‹-- c›
            diff   § @@ -1 +1 @@⏎-a⏎+b⏎ c                  § gh‹@@ -1 +1 @@›⏎gd‹-a›⏎gi‹+b›⏎ c
            swift  § func f(_ a: Int) { g(nil, "if") } // c § k‹func› f‹f›(_ a: t‹Int›) { f‹g›(n‹nil›, s‹"if"›) } c‹// c›
            php    § foreach ($a as $b) echo 'c'; # d     § k‹foreach› (v‹$a› k‹as› v‹$b›) k‹echo› s‹'c'›; c‹# d›
            nim    § proc f(a: int) = 1 # b               § k‹proc› f‹f›(a: k‹int›) = n‹1› c‹# b›
            cj     § let a: Int64 = 0                     § k‹let› a: t‹Int64› = n‹0›
            other  § if a < b                              § if a &lt; b
            """)
    void tokensGetTheirClasses(String language, String code, String expected) {
        assertThat(tokens(code, language)).isEqualTo(expected);
    }

    @Test
    void textSurvivesInEveryLanguage() {
        List<String> pieces = List.of(
                "\"",
                "'",
                "\"\"\"",
                "`",
                "/*",
                "*/",
                "//",
                "/",
                "#",
                "<a ",
                ">",
                "&amp;",
                "\\",
                "\n",
                "\n\n",
                "\t",
                " ",
                "def ",
                "x",
                "1.5",
                "$",
                "${",
                "}",
                "[",
                "]",
                ": ",
                "=",
                "視",
                "🚀",
                "\u2028",
                "\f",
                "http://a.b");
        Random random = new Random(1);
        for (String language : LANGUAGES) {
            for (int round = 0; round < 100; round++) {
                String code =
                        random.ints(25, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
                String html = Highlighter.html(code, language);
                assertThat(Jsoup.parseBodyFragment("<code>" + html + "</code>")
                                .body()
                                .wholeText())
                        .as(language)
                        .isEqualTo(code);
                assertThat(html).as(language).doesNotContainPattern("<span[^<]*\n");
            }
        }
    }
}
