package io.patterndocs.markdown.internal.lint;

import io.patterndocs.markdown.internal.syntax.Chars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A kind of markup that another tool gives a meaning, or that is mistyped, and that stays text here.
 *
 * @param opening what each use starts with, which is far quicker to find than the pattern
 */
record ForeignMarkup(String description, String opening, Pattern pattern, String advice) {
    /** A use of some markup, at an index of a text. */
    record Use(ForeignMarkup kind, int index) {}

    private static final String TAG = "[^{}]{1,300}+";

    private static final String OR_VAULT = ", or set obsidian = true under [site] if these are Obsidian's notes";

    /** A word or a date, in a name that has a comma only if it also has a folder, a heading or a label. */
    private static final String PAGE_NAME = "(?=[^\\[\\]\\n]{0,500}?(?:\\p{L}{3}|[\\p{L}&&\\P{ASCII}]|\\d{4}-\\d\\d))"
            + "(?![\"'“])(?:[^\\[\\]\\n,]{1,500}+(?=])|[^\\[\\]\\n|/#]{1,500}+[|/#][^\\[\\]\\n]{1,500}+)";

    private static final String FORMULA =
            "write $x$ with no space inside the dollars, or $$ on lines of their own, and not in a block of HTML";

    /** Matched against the text that is left after emphasis is parsed. */
    static final ForeignMarkup LOOSE_BOLD = of(
            "bold with a space inside its marks",
            "**",
            "\\*\\*(?:\\s[^*]{1,300}+(?<=\\S)|\\S[^*]{1,300}+(?<=\\s))\\*\\*|^\\*\\* [^*]{1,300}+\\*\\*",
            "write **bold**");

    /** Matched against blocks of HTML, to find a Markdown heading, link or image. */
    static final ForeignMarkup IN_HTML = of(
            "Markdown inside a block of HTML",
            "",
            "^#{1,6} ++\\S|(?<![\\w\\]])\\[[^\\[\\]\\n]{0,200}+]\\([^\\s()]{0,200}?[./#][^\\s()]{1,500}+\\)",
            "leave a blank line after the tag, or give the tag a markdown attribute");

    /** Matched against a vault's links. */
    static final ForeignMarkup EMBED = of(
            "an embedded note or file, other than an image,",
            "![[",
            "!\\[\\[",
            "its name links to it; to show a note's text, write {% include \"file\" %}");

    /** Matched against the language of a fence. */
    static final ForeignMarkup QUERY =
            of("a query for Obsidian", "", "dataview(?:js)?|query|base|tasks", "write its results out");

    private static final List<ForeignMarkup> KINDS = List.of(
            of(
                    "a formula",
                    "$",
                    "(?<![\\w'\"$])\\$(?:\\$|\\d++\\$|[a-z](?!\\w)|[a-z]++\\[|\\(\\w++,|(?!\\d|[A-Z_]{2}|[{(])(?:[^$`\\n]{1,60}+\\$(?![\\w{(])|O\\(|\\[))",
                    FORMULA),
            of(
                    "a formula",
                    "\\",
                    "(?<![\\w%:.])\\\\(?:text\\w*+|math\\w++|times|frac|[lg](?:eq?|t)|in|log|sum|cdots?|max|min|sqrt)\\b(?![\\\\.])",
                    FORMULA),
            of("a heading with no space after its hashes", "##", "^#{2,6}+\\p{L}", "put a space after the hashes"),
            of(
                    "a template tag",
                    "{%",
                    "(?<!\\{)\\{%[-+]?\\s*+[a-z].{0,300}?%}",
                    "write the text out, or use {% include \"file\" %}"),
            of("a shortcode", "{{", "\\{\\{[<%]\\s*+/?\\w.{0,300}?[>%]}}", "write Markdown or HTML in its place"),
            of(
                    "a template variable",
                    "{{",
                    "\\{\\{-?\\s*+[$.]?[A-Za-z_][\\w.]*+\\s*+(?:[(\\[|]" + TAG + ")?-?}}",
                    "write its value out"),
            of("another tool's include", "{!", "\\{!\\s*+[\\w./].{0,300}?!}", "write {% include \"file\" %}"),
            of(
                    "a --8<-- line",
                    "-8<-",
                    "(?<=^-{0,9})-8<-++ ++[^\\s\\[]",
                    "quote the path, and leave nothing else on the line"),
            of("VitePress's code import", "<<<", "^<<< ++[@.]", "write --8<-- \"file\" in a fence"),
            of(
                    "a ::: directive",
                    "::",
                    "^(?::{3,}+ *+[{A-Za-z]|::[a-z][\\w-]*+(?:[\\[{].*+)?$)",
                    "write !!! note, ??? note or === \"Tab\", and indent the content by four spaces"),
            of(
                    "a /// block",
                    "///",
                    "^/{3,}+ ++[a-z]",
                    "write !!! note, ??? note or === \"Tab\", and indent the content by four spaces"),
            of(
                    "a reStructuredText directive",
                    "..",
                    "^\\.\\. [a-z][\\w-]*+::",
                    "write !!! note, or other Markdown, in its place"),
            of(
                    "an MDX import",
                    "import ",
                    "^import .{1,200} from [\"']",
                    "delete it, and write HTML in place of its components"),
            of(
                    "a marker for a table of contents",
                    "[",
                    "(?i)^(?:\\[toc]|\\[\\[_?toc_?]])$",
                    "delete it: each page has its contents beside it"),
            of(
                    "a wiki link",
                    "[[",
                    "(?<![\\w\\]!])\\[\\[(?!(?i:_?toc_?|null|true|false)]])" + PAGE_NAME + "]]",
                    "write [text](page.md)" + OR_VAULT),
            of("an embedded file", "![[", "!\\[\\[[^\\[\\]\\n]{1,500}+]]", "write ![text](file)" + OR_VAULT),
            of("a callout", "[!", "^\\[![\\w-]++(?:\\|[^\\]\\n]{0,99}+)?](?!\\()", "write !!! note" + OR_VAULT),
            of("a %% comment", "%%", "(?<![\\w%])%%(?:[ \\t]*+$|[^%]{1,2000}+%%)", "delete it" + OR_VAULT),
            of("an image's size", "|", "\\|\\s?\\d++(?:x\\d++)?]\\(", "write { width=200 } after the image" + OR_VAULT),
            of(
                    "a block's id",
                    "^",
                    "(?<!\\S)\\^(?=[\\d-]*+[A-Za-z]|\\d{6})[A-Za-z0-9-]{4,}+\\z",
                    "write {#id} on the next line" + OR_VAULT),
            of(
                    "an inline footnote",
                    "^[",
                    "(?<![\\w^])\\^\\[\\p{L}[^\\[\\] \\n]{0,99}+ [^\\[\\]]{1,999}+]",
                    "write [^1], and [^1]: text on a later line"),
            of("a template tag", "<%", "(?<!\\{)<%[*=_-]?\\s", "write the text out"),
            of(
                    "an emoji code",
                    ":",
                    "(?<![\\w:]):(?:[a-z][a-z0-9_-]{1,60}+|[+-]1):(?![\\w:])",
                    "write the emoji itself, or an image"),
            of(
                    "a ++key++",
                    "++",
                    "(?<![\\w+])\\+\\+\\w[\\w-]*+(?:\\+[\\w-]++)*+\\+\\+(?![\\w+])",
                    "write <kbd>Ctrl</kbd>+<kbd>C</kbd>"),
            of("a definition list", ":", "^: ++\\S", "write a list whose items start with a bold term, or <dl>"),
            of(
                    "CriticMarkup",
                    "{",
                    "\\{(\\+\\+|--|~~|==)" + TAG + "(?<=[-+~=]{2})}|\\{>>.{0,300}?<<}",
                    "write <ins>, ~~deleted~~ or ==marked=="),
            of(
                    "a ^^caret^^ or ^superscript^",
                    "^",
                    "(?<!\\^)\\^\\^\\w[^^\\n]{0,100}+\\^\\^|(?<=\\w)\\^\\w{1,9}+\\^(?![\\w(])",
                    "write <ins> or <sup>"),
            of("the language of inline code", "`#!", "`#![a-z+]++ ", "delete the #! and the language"));

    private static final ForeignMarkup[][] BY_FIRST_CHARACTER = byFirstCharacter();

    private static ForeignMarkup[][] byFirstCharacter() {
        ForeignMarkup[][] kinds = new ForeignMarkup[128][0];
        for (ForeignMarkup kind : KINDS) {
            char first = kind.opening.charAt(0);
            kinds[first] = Arrays.copyOf(kinds[first], kinds[first].length + 1);
            kinds[first][kinds[first].length - 1] = kind;
        }
        return kinds;
    }

    private static ForeignMarkup of(String description, String opening, String regex, String advice) {
        return new ForeignMarkup(description, opening, Pattern.compile(regex, Pattern.MULTILINE), advice);
    }

    /** Every use in a text, but for those that a backslash escapes. */
    static List<Use> find(String text) {
        List<Use> uses = new ArrayList<>();
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c < BY_FIRST_CHARACTER.length && BY_FIRST_CHARACTER[c].length > 0 && Chars.at(text, at - 1) != '\\') {
                for (ForeignMarkup kind : BY_FIRST_CHARACTER[c]) {
                    if (kind.startsAt(text, at)) {
                        uses.add(new Use(kind, at));
                    }
                }
            }
        }
        return uses;
    }

    boolean isReadInVault() {
        return advice.endsWith(OR_VAULT);
    }

    private boolean startsAt(String text, int at) {
        return text.startsWith(opening, at)
                && pattern.matcher(text)
                        .useTransparentBounds(true)
                        .useAnchoringBounds(false)
                        .region(at, text.length())
                        .lookingAt();
    }
}
