package io.patterndocs.site.view;

import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Guide;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Tag;
import io.patterndocs.site.nav.PatternPages;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.source.Names;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Tells whether a snippet is about the problem whose number it bears. Some authors number snippets only to order them,
 * and {@code 0001-base-template.md} in a guide to binary search is no lesson on Two Sum.
 */
final class Lessons {
    private static final int SHORTEST_WORD = 4;

    private Lessons() {}

    /** It is, unless the problem has no file or belongs to other kernels, and nothing in the snippet names it. */
    static boolean teaches(PatternPages pattern, Guide.Part part, Catalog catalog) {
        if (part.problem().isEmpty()) {
            return false;
        }
        Optional<Problem> problem = catalog.problem(part.problem());
        return problem.filter(found -> fits(found, pattern.guide().kernel()) || sharesWord(found, part))
                        .isPresent()
                || isInHeading(
                        pattern.article(), part, problem.map(Problem::title).orElse(""));
    }

    private static boolean fits(Problem problem, String kernel) {
        boolean other = false;
        for (Tag tag : problem.allTags()) {
            if (tag.kind() == Kind.API_KERNELS && tag.id().equalsIgnoreCase(kernel)) {
                return true;
            }
            other |= tag.kind() == Kind.API_KERNELS;
        }
        return !other;
    }

    private static boolean sharesWord(Problem problem, Guide.Part part) {
        for (String word : Ontology.key(Names.stem(part.file())).split("_", -1)) {
            if (word.length() >= SHORTEST_WORD
                    && Character.isLetter(word.charAt(0))
                    && problem.stem().contains(word)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isInHeading(Article guide, Guide.Part part, String title) {
        // A leading "12." is the guide's own numbering, except on a top heading.
        Pattern number = Pattern.compile(
                "(?<![0-9.])0*" + Pattern.quote(Titles.number(Problem.idOf(part.problem()))) + "(?![0-9])");
        for (Rendered.Heading heading : guide.rendered().headings()) {
            if (guide.page().text().place(heading.line(), 1).file().equals(part.file())) {
                String text = heading.text().toLowerCase(Locale.ROOT);
                String unnumbered = heading.level() == 1 ? text : text.substring(text.indexOf(' ') + 1);
                if (number.matcher(unnumbered).find()
                        || (!title.isBlank() && text.contains(title.toLowerCase(Locale.ROOT)))) {
                    return true;
                }
            }
        }
        return false;
    }
}
