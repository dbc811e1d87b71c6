package io.patterndocs.compose;

import io.patterndocs.markdown.HeadingIds;
import io.patterndocs.markdown.internal.Structure;
import io.patterndocs.markdown.internal.parser.HeadingIdGenerator;
import io.patterndocs.markdown.internal.syntax.Block;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.HeadingText;
import io.patterndocs.markdown.internal.syntax.SourceRange;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers a guide's sections straight through, one snippet after another, and collects its table of contents. */
final class Numbering {
    static final String CONTENTS = "Table of Contents";
    private static final Pattern TYPED_SECTION = Pattern.compile("([0-9]{1,2})\\. +(?=\\S)");
    private static final Pattern TYPED_SUBSECTION = Pattern.compile("([0-9]{1,2}\\.[0-9]{1,2})\\.? +(?=\\S)");

    private final HeadingIdGenerator ids = new HeadingIdGenerator();
    private final List<Line> contents = new ArrayList<>();
    private int subsection;
    private boolean pastContents;

    /** One line for each section so far, placed at the section's heading. */
    List<Line> contents() {
        return contents;
    }

    /** Reserves the id of the table of contents' heading, once, since each id depends on the headings before it. */
    void passContents() {
        if (!pastContents) {
            ids.next(HeadingText.of(CONTENTS));
        }
        pastContents = true;
    }

    /**
     * Numbers a snippet's headings, and returns the id that each of them has in the guide.
     *
     * @param nest whether a snippet that opens with a title and has parts becomes one section
     * @param problem the number of the snippet's problem, or empty
     */
    List<String> number(TextEditor snippet, boolean nest, String problem) {
        List<Integer> levels = snippet.structure.headings.stream()
                .filter(Structure.PlacedHeading::isRewritable)
                .map(placed -> placed.heading().level())
                .toList();
        int lowered = nest && levels.contains(2) && levels.get(0) == 1 ? 1 : 0;
        List<String> given = new ArrayList<>();
        for (Structure.PlacedHeading placed : snippet.structure.headings) {
            Block.Heading heading = placed.heading();
            given.add(placed.isRewritable() ? number(snippet, heading, lowered, problem) : ids.next(heading.text()));
        }
        return given;
    }

    private String number(TextEditor snippet, Block.Heading heading, int lowered, String problem) {
        int level = heading.level() + lowered;
        String number = "";
        if (level == 2) {
            passContents();
            subsection = 0;
            number = (contents.size() + 1) + ".";
        } else if (level == 3 && !contents.isEmpty()) {
            number = contents.size() + "." + ++subsection;
        }
        int typed = number.isEmpty() ? 0 : typedNumberLength(heading, problem);
        SourceRange kept = heading.title()
                .range(typed, heading.title().text().stripTrailing().length());
        String title = snippet.edited(kept.start(), kept.end());
        // GitHub sees no heading where a no-break or full-width space follows the hashes.
        boolean mistyped = Chars.at(snippet.content, kept.start() - 1) > 127;
        if (lowered > 0 || !number.isEmpty() || mistyped) {
            snippet.replaceMarker(heading, ("#".repeat(Math.min(6, level)) + " " + number).strip(), typed);
        }
        String id = ids.next(HeadingText.of(number + " " + title));
        if (level == 2) {
            contents.add(snippet.lineAt(kept.start()).with(number + " [" + HeadingIds.label(title) + "](#" + id + ")"));
        }
        return id;
    }

    /** The length of a section number that the author typed, which ours replaces. A problem's number is not one. */
    private static int typedNumberLength(Block.Heading heading, String problem) {
        Matcher typed = (heading.level() == 2 ? TYPED_SECTION : TYPED_SUBSECTION)
                .matcher(heading.title().text());
        return heading.level() > 1 && typed.lookingAt() && !typed.group(1).equals(problem) ? typed.end() : 0;
    }
}
