package io.patterndocs.samples.internal.examples;

import io.patterndocs.internal.languages.Languages;
import io.patterndocs.markdown.Rendered;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The sections of a page, which nest by the levels of their headings. The first is the whole page. */
final class Sections {
    /** Headings that continue a problem's statement, and so begin no section. */
    private static final Pattern PART_OF_STATEMENT = Pattern.compile(
            "(?i)\\W*(?:(?:examples?|samples?|(?:test )?cases?|(?:sample )?(?:input|output)|explanation|constraints|notes?)\\b|示例|範例|范例|样例|例\\s*\\d|输[入出]|輸[入出]|解[释釋]|提示|限制|说明|說明).{0,40}");

    /** A heading such as "Solution 2", "Another approach" or "Recursive version". */
    private static final Pattern APPROACH =
            Pattern.compile("(?i)^[\\P{L}]*+(?:(?:the|my|another|other|an?|alternat\\w+) )?"
                    + "(?:(?:solutions?|approach(?:es)?|method|code|implementations?|answer|way|attempt|version)\\b"
                    + "|方法|解法|思路|代[码碼]|[题題]解|解[题題答]|其他[语語解]|[实實][现現])"
                    + "|\\b(?:solutions?|approach|implementation|version)\\W*$");

    private final List<Section> all = new ArrayList<>();

    /** @param end the line of the next heading that is not below this one */
    record Section(String title, int line, int end) {
        boolean contains(int other) {
            return line <= other && other < end;
        }

        /** Whether its heading says that it holds a way to solve a problem, and so states no problem of its own. */
        boolean isApproach() {
            return APPROACH.matcher(title).find()
                    || Languages.of(title.replaceAll("[\\s:：]", "").toLowerCase(Locale.ROOT))
                            .isPresent();
        }

        boolean isNumbered() {
            return title.matches("\\W*\\d.*");
        }
    }

    Sections(List<Rendered.Heading> headings) {
        List<Rendered.Heading> kept = headings.stream()
                .filter(it -> !PART_OF_STATEMENT.matcher(it.text()).matches())
                .toList();
        all.add(new Section("", 0, Integer.MAX_VALUE));
        for (int i = 0; i < kept.size(); i++) {
            Rendered.Heading heading = kept.get(i);
            int end = kept.subList(i + 1, kept.size()).stream()
                    .filter(it -> it.level() <= heading.level())
                    .findFirst()
                    .map(Rendered.Heading::line)
                    .orElse(Integer.MAX_VALUE);
            all.add(new Section(heading.text(), heading.line(), end));
        }
    }

    /** The sections around a line, from the outermost. */
    List<Section> around(int line) {
        return all.stream().filter(it -> it.contains(line)).toList();
    }

    Section at(int line) {
        List<Section> around = around(line);
        return around.get(around.size() - 1);
    }

    /** The line of the first heading below a line. */
    int nextHeading(int line) {
        return all.stream()
                .map(Section::line)
                .filter(it -> it > line)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    /** The sections that are entered on the way from one line down to another, from the outermost. */
    List<Section> entered(int from, int to) {
        return around(to).stream().filter(it -> !it.contains(from)).toList();
    }
}
