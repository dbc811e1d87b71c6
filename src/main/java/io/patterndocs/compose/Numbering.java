package io.patterndocs.compose;

import java.util.List;

/** Numbers a guide's sections straight through, one snippet after another. */
final class Numbering {
    private int section;
    private int subsection;

    /** @param nest whether a snippet that opens with a title and has parts becomes one section */
    List<Line> number(List<Line> snippet, boolean nest) {
        int lowered = nest && isTitledWithParts(snippet) ? 1 : 0;
        return Headings.rewrite(snippet, heading -> {
            int level = heading.title().isEmpty() ? 0 : heading.level() + lowered;
            if (level == 2) {
                subsection = 0;
                section++;
                return "## " + section + ".";
            }
            if (level == 3 && section > 0) {
                subsection++;
                return "### " + section + "." + subsection;
            }
            return lowered == 0 || level == 0 ? "" : heading.marker(level);
        });
    }

    private static boolean isTitledWithParts(List<Line> snippet) {
        List<Headings.Heading> headings = Headings.find(snippet).stream()
                .filter(heading -> !heading.nested())
                .toList();
        return !headings.isEmpty()
                && headings.get(0).level() == 1
                && headings.stream().anyMatch(heading -> heading.level() == 2);
    }
}
