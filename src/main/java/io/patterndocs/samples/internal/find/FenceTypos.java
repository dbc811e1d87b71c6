package io.patterndocs.samples.internal.find;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.internal.languages.Languages;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.FenceInfo;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Guide;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reports fences that seem meant to be checked, but are misspelt or misplaced. */
public final class FenceTypos {
    private static final List<String> WORDS = List.of("run", "fails", "skip", "problem", "include", "judge");

    /** Tags of fences that hold data. One may stand between a {@code run} fence and its output. */
    private static final Set<String> DATA = Set.of("", "text", "txt", "input", "json", "math", "mermaid");

    private static final Pattern NAMES_OUTPUT = Pattern.compile("(?i)output|prints|result|[输輸]出|[结結]果");

    private static final Pattern OPENING = Pattern.compile("[\\s>]*+[`~]{3,}+ ?(.*)");

    private FenceTypos() {}

    /**
     * Each once, however many pages show it, in the order of their places.
     *
     * @param selected tests a fence's problem and paths against the filters
     */
    public static List<Diagnostic> in(List<Article> articles, BiPredicate<String, List<String>> selected) {
        List<Diagnostic> found = new ArrayList<>();
        for (Article article : articles) {
            for (Diagnostic typo : in(article)) {
                String file = typo.place().file();
                String problem = article.page().guide().map(Guide::parts).orElse(List.of()).stream()
                        .filter(part -> part.file().equals(file))
                        .map(Guide.Part::problem)
                        .findFirst()
                        .orElse("");
                if (selected.test(problem, List.of(file, article.page().path()))) {
                    found.add(typo);
                }
            }
        }
        return found.stream()
                .distinct()
                .sorted(Comparator.comparing(Diagnostic::place))
                .toList();
    }

    /** The fences in a checked language that a block of HTML has turned into text. Rendering gives each a note. */
    private static List<Diagnostic> inHtml(Article article) {
        return article.rendered().findings().stream()
                .filter(it -> it.code() == Code.FOREIGN_MARKUP)
                .filter(it -> {
                    String line = article.page()
                            .text()
                            .content()
                            .lines()
                            .skip(it.line() - 1L)
                            .findFirst()
                            .orElse("");
                    Matcher opening = OPENING.matcher(line);
                    return opening.matches()
                            && Languages.of(FenceInfo.parse(opening.group(1)).language())
                                    .isPresent();
                })
                .map(it -> Code.UNCHECKED_SAMPLE
                        .at(
                                it.in(article.page().text()).place(),
                                "this fence is not checked: it is inside a block of HTML")
                        .withHint(it.hint()))
                .toList();
    }

    private static List<Diagnostic> in(Article article) {
        List<Diagnostic> found = new ArrayList<>(inHtml(article));
        // The latest fence that is run and has no output yet.
        Optional<Place> waiting = Optional.empty();
        boolean afterRun = false;
        boolean afterCode = false;
        for (int i = 0; i < article.rendered().fences().size(); i++) {
            Rendered.Fence fence = article.rendered().fences().get(i);
            Place place = article.page().text().place(fence.line(), fence.column());
            String language = fence.info().language();
            Set<String> words = fence.info().words().keySet();
            boolean adjoins = afterRun && OutputBlocks.adjoins(article, i);
            boolean checked = Languages.of(language).isPresent();
            waiting = waiting.filter(run -> run.file().equals(place.file()));
            if (words.contains("skip")) {
                waiting = Optional.empty();
            } else if (checked) {
                words.stream()
                        .filter(word -> !WORDS.contains(word))
                        .forEach(word -> nearMiss(
                                        place,
                                        "the word \"" + word + "\" means nothing here, and is ignored",
                                        word,
                                        WORDS)
                                .ifPresent(found::add));
            } else if (language.equals("output")) {
                waiting.filter(run -> !adjoins).ifPresent(run -> found.add(parted(place, run)));
            } else if (language.startsWith("code")
                    && words.stream().anyMatch(it -> Languages.of(it).isPresent())) {
                found.add(Code.UNCHECKED_SAMPLE
                        .at(place, "this fence is not checked: its language is \"" + language + "\"")
                        .withSeverity(Severity.NOTE)
                        .withHint("put the language first"));
            } else if (afterCode
                    && DATA.contains(language)
                    && NAMES_OUTPUT.matcher(OutputBlocks.caption(article, i)).find()) {
                found.add(Code.UNCHECKED_SAMPLE
                        .at(place, "this output is not compared with what the sample above it prints")
                        .withSeverity(Severity.NOTE)
                        .withHint("tag it `output`"));
            } else if (!Languages.isOther(language)) {
                List<String> meant = Stream.concat(
                                Languages.distinctiveTags(), adjoins ? Stream.of("output") : Stream.empty())
                        .toList();
                nearMiss(place, "this fence is not checked: its language is \"" + language + "\"", language, meant)
                        .ifPresent(found::add);
            }
            afterCode = checked && !words.contains("skip") && fence.code().contains("(");
            afterRun = checked && words.contains("run") && !words.contains("skip");
            waiting = afterRun ? Optional.of(place) : waiting.filter(run -> DATA.contains(language));
        }
        return found;
    }

    private static Diagnostic parted(Place output, Place run) {
        return Code.UNCHECKED_SAMPLE
                .at(output, "this output is not compared with what the sample at line " + run.line() + " prints")
                .withHint("put it right after that sample, or tag it `text` if it is not that sample's");
    }

    private static Optional<Diagnostic> nearMiss(Place place, String message, String written, List<String> known) {
        return Optional.of(Code.UNCHECKED_SAMPLE.at(place, message).suggesting(written, known))
                .filter(finding -> !finding.hint().isEmpty());
    }
}
