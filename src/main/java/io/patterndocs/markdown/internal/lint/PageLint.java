package io.patterndocs.markdown.internal.lint;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.markdown.internal.Finding;
import io.patterndocs.markdown.internal.syntax.Inline;
import io.patterndocs.markdown.internal.syntax.LineIndex;
import io.patterndocs.markdown.internal.syntax.MappedText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the findings about one text while it is rendered. */
public final class PageLint {
    private static final Pattern VERBATIM = Pattern.compile("(?i)<(?:!--|pre|code|script|style)");

    /** The opening of a fence that names its language. */
    private static final Pattern FENCE = Pattern.compile("(?m)^[ \\t]*+(`{3,}+|~{3,}+) ?\\w[^`\\n]*+$");

    private final LineIndex lines;
    private final FormulaCheck formulas = new FormulaCheck();
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, SortedMap<Integer, ForeignMarkup>> foreign = new TreeMap<>();
    private final StrayTags strayTags = new StrayTags();
    private final boolean vault;

    public PageLint(LineIndex lines, boolean vault) {
        this.vault = vault;
        this.lines = lines;
    }

    public void formula(String tex, boolean display, int offset) {
        formulas.fault(tex, display)
                .ifPresent(fault -> findings.add(at(
                        offset,
                        Code.BAD_FORMULA,
                        "KaTeX cannot read this formula: " + fault,
                        "it is shown as written; a dollar that starts no formula is \\$")));
    }

    /** Looks at Markdown text, outside the code, math and tags among its nodes. */
    public void prose(MappedText text, List<Inline> nodes) {
        if (text.text().contains("**")
                && !text.text().contains("\\*")
                && ForeignMarkup.LOOSE_BOLD.pattern().matcher(plain(nodes)).find()) {
            add(ForeignMarkup.LOOSE_BOLD, text.offset(text.text().indexOf("**")));
        }
        List<ForeignMarkup.Use> found = ForeignMarkup.find(text.text());
        if (!found.isEmpty()) {
            BitSet hidden = new BitSet();
            hide(nodes, hidden, text.offset(0));
            found.stream()
                    .filter(mark -> !(vault && mark.kind().isReadInVault()))
                    .filter(mark -> !hidden.get(text.offset(mark.index()) - text.offset(0)))
                    .forEach(mark -> add(mark.kind(), text.offset(mark.index())));
        }
        if (vault && text.text().contains(ForeignMarkup.EMBED.opening())) {
            embeds(
                    nodes,
                    found.stream()
                            .filter(mark -> mark.kind().opening().equals(ForeignMarkup.EMBED.opening()))
                            .map(mark -> text.offset(mark.index()))
                            .collect(Collectors.toSet()));
        }
    }

    private void embeds(List<Inline> nodes, Set<Integer> offsets) {
        for (Inline node : nodes) {
            if (node instanceof Inline.Hyperlink link
                    && !link.image()
                    && offsets.contains(link.range().start())) {
                add(ForeignMarkup.EMBED, link.range().start());
            }
            embeds(node.children(), offsets);
        }
    }

    /** Outside a vault, only Dataview's name is sure to mean a query. */
    public void fence(String language, int offset) {
        if ((vault || language.startsWith("dataview"))
                && ForeignMarkup.QUERY.pattern().matcher(language).matches()) {
            add(ForeignMarkup.QUERY, offset);
        }
    }

    /** Looks at raw HTML, a tag or a block, for text that was not meant as a tag. */
    public void tags(MappedText html) {
        strayTags.read(html);
    }

    /** Looks at a block of HTML, unless it has code, a script or a comment, where these marks mean something else. */
    public void html(MappedText html) {
        String text = html.text();
        if (Stream.of("{", "$", "\n#", "](", "```", "~~~").noneMatch(text::contains)
                || VERBATIM.matcher(text).find()) {
            return;
        }
        FENCE.matcher(text)
                .results()
                .forEach(fence -> findings.add(at(
                        html.offset(fence.start(1)),
                        Code.FOREIGN_MARKUP,
                        "this fence is shown as text, because it is inside a block of HTML",
                        "put a blank line between the tag and the fence")));
        ForeignMarkup.IN_HTML
                .pattern()
                .matcher(text)
                .results()
                .forEach(use -> add(ForeignMarkup.IN_HTML, html.offset(use.start())));
        ForeignMarkup.find(text).stream()
                .filter(use -> "{$".indexOf(text.charAt(use.index())) >= 0)
                .forEach(use -> add(use.kind(), html.offset(use.index())));
    }

    /** One finding for each bad formula, and one for each kind of foreign markup, at its first use. */
    public List<Finding> findings() {
        List<Finding> all = new ArrayList<>(findings);
        for (SortedMap<Integer, ForeignMarkup> uses : foreign.values()) {
            ForeignMarkup kind = uses.values().iterator().next();
            String count = uses.size() > 1 ? " (this page has " + uses.size() + ")" : "";
            all.add(at(
                    uses.firstKey(),
                    Code.FOREIGN_MARKUP,
                    kind.description() + " is shown as text",
                    kind.advice() + count));
        }
        strayTags
                .found()
                .forEach((offset, tag) -> all.add(at(
                        offset,
                        Code.STRAY_TAG,
                        "\"" + tag + "\" is read as an HTML tag, and is not shown",
                        "put it in backticks, or write &lt; for its <")));
        return List.copyOf(all);
    }

    private void add(ForeignMarkup kind, int offset) {
        foreign.computeIfAbsent(kind.description(), absent -> new TreeMap<>()).put(offset, kind);
    }

    private static String plain(List<Inline> nodes) {
        return nodes.stream()
                .map(node -> node instanceof Inline.Plain plain ? plain.text() : "x")
                .collect(Collectors.joining());
    }

    private static void hide(List<Inline> nodes, BitSet hidden, int base) {
        for (Inline node : nodes) {
            if (node instanceof Inline.Literal literal) {
                // The backtick of a code span may start `#!language`.
                int start = literal.range().start() + (literal.kind() == Inline.LiteralKind.CODE ? 1 : 0);
                hidden.set(start - base, literal.range().end() - base);
            } else if (node instanceof Inline.HtmlTag tag) {
                hidden.set(
                        tag.html().offset(0) - base,
                        tag.html().offset(tag.html().text().length()) - base);
            } else if (node instanceof Inline.Hyperlink link) {
                hidden.set(
                        (link.target().source().end() == 0
                                        ? link.range().start()
                                        : link.label().end())
                                - base,
                        link.range().end() - base);
            }
            hide(node.children(), hidden, base);
        }
    }

    private Finding at(int offset, Code code, String message, String hint) {
        return new Finding(code, lines.line(offset), lines.column(offset), message, hint);
    }
}
