package io.patterndocs.markdown.internal.lint;

import io.patterndocs.markdown.internal.syntax.MappedText;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the text that Markdown reads as a tag by mistake: {@code vector<int>}, or the middle of {@code i<n and j>0}. */
final class StrayTags {
    /** A tag without an equals sign, since an author who gives an attribute a value means a tag. */
    private static final Pattern TAG = Pattern.compile("<(/?)([A-Za-z][\\w-]{0,60}+)([\\s,][^<>=]{0,200}+)?>");

    /** In a block that has one of these, angle brackets may be no tags at all. */
    private static final Pattern NOT_TEXT = Pattern.compile("(?i)<(?:!--|script|style|textarea)");

    /** The attributes that are written without a value. */
    private static final Pattern FLAGS = Pattern.compile(
            "(?i)(?:[\\s/]|\\w++-[\\w-]++|allowfullscreen|async|autoplay|border|center"
                    + "|checked|controls|defer|disabled|download|hidden|loop|markdown|muted|noshade|nowrap|open|reversed|selected)*+");

    /** The elements that authors write on purpose with no attribute and no end tag. */
    private static final Set<String> STANDS_ALONE =
            Set.of("body br center dd div dt head hr html li p tbody td tfoot th thead tr wbr".split(" ", -1));

    private static final int MOST = 20;

    private record Use(String name, boolean hasWords, int offset) {}

    private final Map<String, Use> uses = new HashMap<>();
    private final Set<String> closed = new HashSet<>();

    void read(MappedText html) {
        String text = html.text();
        boolean hasCode =
                text.indexOf('>') < text.length() - 1 && NOT_TEXT.matcher(text).find();
        Matcher tag = TAG.matcher(text.startsWith("<!") ? "" : text);
        while (tag.find()) {
            String name = tag.group(2);
            if (!tag.group(1).isEmpty()) {
                closed.add(name.toLowerCase(Locale.ROOT));
            } else if (!hasCode && !tag.group().endsWith("/>") && !uses.containsKey(tag.group())) {
                boolean hasWords =
                        tag.group(3) != null && !FLAGS.matcher(tag.group(3)).matches();
                uses.put(tag.group(), new Use(name.toLowerCase(Locale.ROOT), hasWords, html.offset(tag.start())));
            }
        }
    }

    /** The first use of each such text, by offset. */
    SortedMap<Integer, String> found() {
        SortedMap<Integer, String> found = new TreeMap<>();
        uses.forEach((text, use) -> {
            if (use.hasWords() || (!closed.contains(use.name()) && !STANDS_ALONE.contains(use.name()))) {
                found.put(use.offset(), text.replaceAll("\\s++", " "));
            }
        });
        while (found.size() > MOST) {
            found.remove(found.lastKey());
        }
        return found;
    }
}
