package io.patterndocs.samples;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.examples.ExampleReader;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Text;
import io.patterndocs.runner.internal.toolchains.Language;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Finds the samples in the pages. */
final class SampleFinder {
    private SampleFinder() {}

    /**
     * Each sample once, however many pages show it, in the order of their places.
     *
     * @param problems the stem of the problem that each snippet is about, by the snippet's path
     */
    static List<Sample> in(List<Article> articles, Map<String, String> problems) {
        SortedMap<Place, Sample> found = new TreeMap<>();
        for (Article article : articles) {
            List<Rendered.Fence> fences = article.rendered().fences();
            for (int i = 0; i < fences.size(); i++) {
                Rendered.Fence fence = fences.get(i);
                Optional<Language> language = Language.of(fence.info().language());
                if (language.isEmpty()
                        || (fence.info().words().isEmpty() && ExampleReader.holdsOnlyExamples(fence.code()))) {
                    continue;
                }
                Optional<String> output = Optional.ofNullable(i + 1 < fences.size() ? fences.get(i + 1) : null)
                        .filter(next ->
                                next.followsFence() && next.info().language().equals("output"))
                        .map(Rendered.Fence::code);
                Text text = article.page().text();
                Place place = text.place(fence.line(), fence.column());
                List<Place> lines = IntStream.rangeClosed(
                                1, (int) fence.code().lines().count())
                        .mapToObj(line -> text.place(fence.line() + line, fence.column()))
                        .toList();
                String problem = problems.getOrDefault(place.file(), "");
                found.putIfAbsent(
                        new Place(place.file(), place.line(), 1),
                        new Sample(
                                place,
                                language.get(),
                                fence.info().words(),
                                fence.code(),
                                lines,
                                output,
                                problem,
                                article.page().path()));
            }
        }
        return List.copyOf(found.values());
    }

    /** The samples of one language, a list for each file. */
    static List<List<Sample>> byFile(List<Sample> samples, Language language) {
        Map<String, List<Sample>> files = new LinkedHashMap<>();
        for (Sample sample : samples) {
            if (sample.language() == language) {
                files.computeIfAbsent(sample.place().file(), file -> new ArrayList<>())
                        .add(sample);
            }
        }
        return List.copyOf(files.values());
    }
}
