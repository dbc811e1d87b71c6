package io.patterndocs.markdown;

import io.patterndocs.markdown.internal.MkDocsSlugs;
import io.patterndocs.markdown.internal.parser.HeadingIdGenerator;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Inline;
import io.patterndocs.markdown.internal.syntax.PlainText;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The anchors of a page's headings: our id, and the one that MkDocs gave the heading, where that differs and is free. */
final class HeadingAnchors {
    private static final Pattern COUNTED = Pattern.compile("(?s)(.*)_([0-9]{1,9})");

    private final IdentityHashMap<Block.Heading, String> ids = new IdentityHashMap<>();
    private final Set<String> ours = new HashSet<>();
    private final HeadingIdGenerator generator = new HeadingIdGenerator();
    private final Optional<MkDocsSlugs> slugs;

    /** Each id that MkDocs has given, with the next one to try in its place. */
    private final Map<String, String> theirs = new HashMap<>();

    HeadingAnchors(List<Block> blocks, Optional<MkDocsSlugs> slugs) {
        this.slugs = slugs;
        collect(blocks);
    }

    private void collect(List<? extends Block> blocks) {
        for (Block block : blocks) {
            Block label = block instanceof Block.Tab tab && tab.heading().isPresent()
                    ? tab.heading().get()
                    : block;
            if (label instanceof Block.Heading heading) {
                ids.put(heading, generator.next(heading.text()));
                ours.add(id(heading));
                theirs.put(
                        heading.text().attributes().id(),
                        counted(heading.text().attributes().id()));
            }
            collect(block.children());
        }
    }

    String id(Block.Heading heading) {
        return ids.getOrDefault(heading, "");
    }

    /** Writes MkDocs's anchor for the next heading, unless an element has that id already. */
    void writeAlias(Block.Heading heading, List<Inline> content, HtmlOutput out) {
        if (slugs.isEmpty() || !heading.text().attributes().id().isEmpty()) {
            return;
        }
        String slug = slugs.get().slug(PlainText.of(content, false));
        String alias = slug;
        while (alias.isEmpty() || theirs.containsKey(alias)) {
            alias = theirs.getOrDefault(alias, "_1");
        }
        theirs.put(alias, counted(alias));
        theirs.put(slug, counted(alias));
        if (!ours.contains(alias)) {
            out.anchor(alias);
        }
    }

    /** {@code code_1} follows {@code code}, and {@code code_2} follows that. */
    private static String counted(String id) {
        Matcher counted = COUNTED.matcher(id);
        return counted.matches() ? counted.group(1) + "_" + (Integer.parseInt(counted.group(2)) + 1) : id + "_1";
    }
}
