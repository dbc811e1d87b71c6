package io.patterndocs.markdown.internal.parser;

import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.InfoString;
import io.patterndocs.markdown.internal.syntax.MappedText;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides which blocks of a set start a tab.
 *
 * @param level that of the headings which are labels, or 0; a heading of a higher rank is outside the tabs
 */
record TabLabels(Function<Block, Optional<Block.Tab>> starter, int level) {
    /** Every fence is a tab, except a judge and one that shows the output of the fence before it. */
    static final TabLabels FENCES = new TabLabels(TabLabels::fence, 0);

    private static final Pattern COMMENT = Pattern.compile("\\s*+<!-++\\s*+tab:\\s*+(.*?)\\s?--++>");
    private static final Pattern BOLD = Pattern.compile("(\\*\\*|__).+\\1");
    private static final Pattern BRACKETED = Pattern.compile("\\[(.*)]");

    /** The labels are comments if there are any, else bold headings, else the headings at the first one's level, else fences. */
    static TabLabels docsify(List<Block> set) {
        if (set.stream()
                .anyMatch(block -> comment(block).isPresent() || bold(block).isPresent())) {
            return new TabLabels(block -> comment(block).or(() -> bold(block)), 0);
        }
        for (Block first : set) {
            if (first instanceof Block.Heading label) {
                return new TabLabels(block -> heading(block, label.level()), label.level());
            }
        }
        return FENCES;
    }

    /** The tab that a block starts, if it starts one. */
    Optional<Block.Tab> start(Block block) {
        return starter.apply(block);
    }

    private static Optional<Block.Tab> comment(Block block) {
        MappedText html = block instanceof Block.RawHtml raw ? raw.html() : MappedText.EMPTY;
        Matcher comment = COMMENT.matcher(html.text());
        return comment.matches()
                ? tab(html.slice(comment.start(1), comment.end(1)), Optional.empty(), List.of())
                : Optional.empty();
    }

    private static Optional<Block.Tab> bold(Block block) {
        return block instanceof Block.Heading heading
                        && BOLD.matcher(heading.text().inline()).matches()
                ? heading(heading, heading.level())
                : Optional.empty();
    }

    private static Optional<Block.Tab> heading(Block block, int level) {
        return block instanceof Block.Heading heading && heading.level() == level
                ? tab(heading.inline(), Optional.of(heading), List.of())
                : Optional.empty();
    }

    /** The label is in brackets after the language, as VitePress has it, or is the language's name. */
    private static Optional<Block.Tab> fence(Block block) {
        if (!(block instanceof Block.Fence fence)) {
            return Optional.empty();
        }
        Matcher bracketed = BRACKETED.matcher(fence.info());
        String info = bracketed.replaceFirst("");
        String language = InfoString.parse(info).language();
        boolean labelled = bracketed.reset().find();
        String label = labelled ? bracketed.group(1) : languageName(language);
        MappedText title = MappedText.of(
                label.replaceAll("\\p{Punct}", "\\\\$0"), fence.range().start());
        return (language.equals("output") && !labelled)
                        || InfoString.parse(info).isJudge()
                ? Optional.empty()
                : tab(
                        title,
                        Optional.empty(),
                        List.of(new Block.Fence(fence.marker(), info, fence.code(), fence.range(), fence.closed())));
    }

    private static String languageName(String language) {
        return switch (language) {
            case "py", "python3" -> "Python";
            case "cpp", "cc", "cxx" -> "C++";
            case "cs", "csharp" -> "C#";
            case "js", "javascript" -> "JavaScript";
            case "ts", "typescript" -> "TypeScript";
            case "golang" -> "Go";
            case "kt" -> "Kotlin";
            case "rb" -> "Ruby";
            case "rs" -> "Rust";
            case "php", "sql", "json", "yaml", "toml", "html", "css", "xml" -> language.toUpperCase(Locale.ROOT);
            case "" -> "Text";
            default -> language.substring(0, 1).toUpperCase(Locale.ROOT) + language.substring(1);
        };
    }

    private static Optional<Block.Tab> tab(MappedText title, Optional<Block.Heading> heading, List<Block> children) {
        return Optional.of(new Block.Tab(title, heading, false, false, children));
    }
}
