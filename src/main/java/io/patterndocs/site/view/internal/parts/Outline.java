package io.patterndocs.site.view.internal.parts;

import io.patterndocs.cache.Digest;
import io.patterndocs.cache.internal.KeyedList;
import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Guide;
import io.patterndocs.site.nav.Titles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A heading, and those under it. */
public record Outline(String title, String id, List<Outline> children) {
    private static final int DEEPEST = 3;

    public static Outline leaf(String title, String id) {
        return new Outline(title, id, List.of());
    }

    public static List<Outline> of(Article article) {
        String guide = article.page().guide().map(Digest::of).orElse("");
        return new KeyedList<>(article.digest() + guide, () -> build(article));
    }

    /** Several top headings each make a group. In a guide, a group ends with its snippet. */
    private static List<Outline> build(Article article) {
        List<Rendered.Heading> headings = new ArrayList<>(article.rendered().headings());
        List<Guide.Part> parts = article.page().guide().map(Guide::parts).orElse(List.of());
        if (!parts.isEmpty()
                || headings.stream().filter(heading -> heading.level() == 1).count() == 1) {
            Titles.heading(article).ifPresent(title -> headings.removeIf(heading -> heading.line() == title.line()));
        }
        List<Outline> top = new ArrayList<>();
        Deque<Open> open = new ArrayDeque<>();
        int part = 0;
        for (Rendered.Heading heading : headings) {
            if (heading.level() > DEEPEST || heading.text().isBlank()) {
                continue;
            }
            for (; part < parts.size() && parts.get(part).line() <= heading.line(); part++) {
                open.clear();
            }
            while (!open.isEmpty() && open.getLast().level() >= heading.level()) {
                open.removeLast();
            }
            Outline entry = new Outline(heading.text(), heading.id(), new ArrayList<>());
            (open.isEmpty() ? top : open.getLast().entry().children()).add(entry);
            open.addLast(new Open(heading.level(), entry));
        }
        return top;
    }

    private record Open(int level, Outline entry) {}
}
