package io.patterndocs.markdown.internal.parser;

import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Makes tabs of the blocks between two marker lines: {@code <!-- tabs:start -->} and {@code <!-- tabs:end -->},
 * {@code ::tabs-start} and {@code ::tabs-end}, or {@code ::: code-group} and {@code :::}.
 */
final class TabSets {
    /** The markers that are not HTML comments. Each is a paragraph of its own, even with no blank line around it. */
    static final Pattern MARKER_LINE = Pattern.compile("::tabs-(?:start|end)|:{3,}+\\s*+(?:code-group)?");

    private static final Syntax DOCSIFY =
            new Syntax("<!-++\\s*+tabs:\\s*+start\\s*+-++>", "<!-++\\s*+tabs:\\s*+end\\s*+-++>");
    private static final List<Syntax> SYNTAXES =
            List.of(DOCSIFY, new Syntax("::tabs-start", "::tabs-end"), new Syntax(":{3,}+\\s*+code-group", ":{3,}+"));

    private record Syntax(Pattern opening, Pattern closing) {
        Syntax(String opening, String closing) {
            this(Pattern.compile(opening), Pattern.compile(closing));
        }
    }

    /** An opening marker, and its index among the blocks. */
    private record Opening(Syntax syntax, int index) {}

    private TabSets() {}

    /** Neighbouring blocks with their tabs grouped. Markers that enclose no tab stay as they are. */
    static List<Block> group(List<Block> blocks) {
        List<Block> out = new ArrayList<>(blocks.size());
        Deque<Opening> open = new ArrayDeque<>();
        for (Block block : blocks) {
            String marker = marker(block);
            if (!open.isEmpty()
                    && open.peek().syntax().closing().matcher(marker).matches()
                    && close(open.pop(), out)) {
                continue;
            }
            for (Syntax syntax : SYNTAXES) {
                if (!marker.isEmpty() && syntax.opening().matcher(marker).matches()) {
                    open.push(new Opening(syntax, out.size()));
                    Limits.check(open.size() <= Limits.DEPTH, "tabs are nested more than " + Limits.DEPTH + " deep");
                }
            }
            out.add(block);
        }
        open.forEach(unclosed -> closeEarly(unclosed, out));
        return out;
    }

    private static String marker(Block block) {
        String text = block instanceof Block.Paragraph paragraph
                ? paragraph.text().text()
                : block instanceof Block.RawHtml raw ? raw.html().text().strip() : "";
        return text.startsWith("::") || text.startsWith("<!-") ? text : "";
    }

    /** A set that is never closed ends before the next heading that is none of its labels. */
    private static void closeEarly(Opening opening, List<Block> blocks) {
        TabLabels labels = labels(opening, blocks);
        int end = opening.index() + 1;
        while (end < blocks.size()
                && !(blocks.get(end) instanceof Block.Heading heading
                        && labels.start(heading).isEmpty())) {
            end++;
        }
        close(opening, blocks.subList(0, end));
    }

    private static TabLabels labels(Opening opening, List<Block> blocks) {
        return opening.syntax().opening().equals(DOCSIFY.opening())
                ? TabLabels.docsify(blocks.subList(opening.index() + 1, blocks.size()))
                : TabLabels.FENCES;
    }

    /** Replaces the blocks from the opening marker on with tabs, and returns whether there were any. */
    private static boolean close(Opening opening, List<Block> blocks) {
        TabLabels labels = labels(opening, blocks);
        List<Block> grouped = new ArrayList<>();
        List<Block> target = grouped;
        boolean inTab = false;
        boolean any = false;
        for (Block block : blocks.subList(opening.index() + 1, blocks.size())) {
            Optional<Block.Tab> started = labels.start(block);
            if (started.isPresent()) {
                Block.Tab tab = started.get();
                target = new ArrayList<>(tab.children());
                grouped.add(new Block.Tab(tab.title(), tab.heading(), false, !inTab, target));
                inTab = true;
                any = true;
            } else {
                inTab &= !(block instanceof Block.Heading heading && heading.level() < labels.level());
                (inTab ? target : grouped).add(block);
            }
        }
        if (any) {
            blocks.subList(opening.index(), blocks.size()).clear();
            blocks.addAll(grouped);
        }
        return any;
    }
}
