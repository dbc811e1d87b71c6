package io.patterndocs.site.view;

import io.patterndocs.model.Catalog;
import io.patterndocs.model.Guide;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Text;
import io.patterndocs.site.nav.PatternPages;
import io.patterndocs.source.Names;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells whether a snippet is about the problem whose number it bears. Some authors number snippets only to order them,
 * and {@code 0001-base-template.md} in a guide to binary search is no lesson on Two Sum.
 */
final class Lessons {
    private static final int SHORTEST_WORD = 3;
    private static final int OPENING_LINES = 12;
    private static final Pattern NUMBERING = Pattern.compile("(?m)^(?:##+ [0-9.]+|\\s*[0-9]+\\.) ");

    private Lessons() {}

    /** It is if the problem has the guide's kernel, or if the snippet's name or opening lines name the problem. */
    static boolean teaches(PatternPages pattern, Guide.Part part, Catalog catalog) {
        if (part.problem().isEmpty()) {
            return false;
        }
        Optional<Problem> problem = catalog.problem(part.problem());
        return problem.filter(found -> hasKernel(found, pattern.guide().kernel()) || sharesWord(found, part))
                        .isPresent()
                || opensWith(
                        pattern.article().page().text(),
                        part,
                        problem.map(Problem::title).orElse(""));
    }

    private static boolean hasKernel(Problem problem, String kernel) {
        return problem.allTags().stream()
                .anyMatch(tag -> tag.kind() == Kind.API_KERNELS && tag.id().equalsIgnoreCase(kernel));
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

    private static boolean opensWith(Text guide, Guide.Part part, String title) {
        String lines = guide.content()
                .lines()
                .skip(part.line() - 1L)
                .limit(OPENING_LINES)
                .collect(Collectors.joining("\n"));
        String opening = NUMBERING.matcher(lines).replaceAll("").toLowerCase(Locale.ROOT);
        String number = Pattern.quote(Problem.number(Problem.idOf(part.problem())));
        return (!title.isBlank() && opening.contains(title.toLowerCase(Locale.ROOT)))
                || Pattern.compile("(?:[a-z#] ?#?|\\[)0*" + number + "(?![0-9])")
                        .matcher(opening)
                        .find();
    }
}
