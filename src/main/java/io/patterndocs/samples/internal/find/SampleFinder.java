package io.patterndocs.samples.internal.find;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.examples.ExampleReader;
import io.patterndocs.internal.languages.Languages;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Text;
import io.patterndocs.runner.internal.toolchains.Language;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds the samples in the pages. */
public final class SampleFinder {
    private final SortedMap<Place, Sample> samples = new TreeMap<>();
    private final SortedMap<Place, PassedOver> unchecked = new TreeMap<>();

    /** @param problems the stem of the problem that each snippet is about, by the snippet's path */
    public SampleFinder(List<Article> articles, Map<String, String> problems) {
        articles.forEach(article -> read(article, problems));
    }

    /** Each sample once, however many pages show it, in the order of their places. */
    public List<Sample> samples() {
        return List.copyOf(samples.values());
    }

    /** The fences in programming languages that cannot be checked. */
    public List<PassedOver> unchecked() {
        return List.copyOf(unchecked.values());
    }

    private void read(Article article, Map<String, String> problems) {
        List<Rendered.Fence> fences = article.rendered().fences();
        Text text = article.page().text();
        for (int i = 0; i < fences.size(); i++) {
            Rendered.Fence fence = fences.get(i);
            String tag = fence.info().language();
            Place place = text.place(fence.line(), fence.column());
            Place line = new Place(place.file(), place.line(), 1);
            Optional<Language> language = Languages.of(tag);
            if (fence.info().words().isEmpty() && ExampleReader.holdsOnlyExamples(fence.code())) {
                continue;
            }
            if (Languages.isUnchecked(tag)) {
                unchecked.putIfAbsent(line, new PassedOver(place, tag, PassedOver.Reason.LANGUAGE));
            } else if (language.isPresent()) {
                boolean adjoins = OutputBlocks.adjoins(article, i + 1);
                Optional<String> output = Optional.ofNullable(i + 1 < fences.size() ? fences.get(i + 1) : null)
                        .filter(next -> next.info().language().equals("output") && adjoins)
                        .map(Rendered.Fence::code);
                List<Place> lines = IntStream.rangeClosed(
                                1, (int) fence.code().lines().count())
                        .mapToObj(number -> text.place(fence.line() + number, fence.column()))
                        .toList();
                samples.putIfAbsent(
                        line,
                        new Sample(
                                place,
                                language.get(),
                                fence.info().words(),
                                fence.code(),
                                lines,
                                output,
                                problems.getOrDefault(place.file(), ""),
                                article.page().path(),
                                fence.line()));
            }
        }
    }
}
