package io.patterndocs.site;

import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.markdown.internal.JudgeFences;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Roadmap;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Target;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.view.SiteContent;
import io.patterndocs.source.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** llms.txt, and the Markdown of each authored page that it lists. */
final class Llms {
    private final SiteContent content;

    Llms(SiteContent content) {
        this.content = content;
    }

    String index() {
        StringBuilder text = new StringBuilder("# " + Names.oneLine(content.title()) + "\n");
        if (!content.settings().description().isBlank()) {
            text.append("\n> ")
                    .append(Names.oneLine(content.settings().description()))
                    .append('\n');
        }
        Map<String, List<String>> sections =
                new LinkedHashMap<>(Map.of(content.strings().get("pages"), new ArrayList<>()));
        for (Article article : content.routes().articles()) {
            String[] folders = article.page().path().split("/", 2);
            String section = folders.length == 1 ? content.strings().get("pages") : Titles.words(folders[0]);
            sections.computeIfAbsent(section, name -> new ArrayList<>())
                    .add(item(
                            content.title(article),
                            Addresses.markdown(content.routes().of(article)),
                            article.page().front().description()));
        }
        List<String> optional = sections.computeIfAbsent("Optional", name -> new ArrayList<>());
        for (Roadmap roadmap : content.catalog().roadmaps()) {
            optional.add(item(Titles.of(roadmap, content.catalog().ontology()), Addresses.roadmap(roadmap), ""));
        }
        for (Problem problem : content.catalog().problems()) {
            optional.add(item(Titles.of(problem), Addresses.problem(problem), problem.difficulty()));
        }
        sections.forEach((name, items) -> {
            if (!items.isEmpty()) {
                text.append("\n## ").append(name).append("\n\n").append(String.join("", items));
            }
        });
        return text.toString();
    }

    /** For each link of a page, where it leads from the page's Markdown: to Markdown, if the target has any. */
    List<String> targets(Article article) {
        Href own = Addresses.markdown(content.routes().of(article));
        List<String> targets = new ArrayList<>();
        for (Target target : content.links().of(article)) {
            Href href = target.href();
            boolean authored = href.local() && content.routes().at(href).isPresent();
            targets.add((authored ? Addresses.markdown(href).with(href.suffix()) : href).from(own, false));
        }
        return targets;
    }

    /** The page's text without its judges, and with its links rewritten for the place where it is published. */
    String markdown(Article article) {
        String text = article.page().text().content();
        List<Rendered.Link> links = article.rendered().links();
        List<String> targets = targets(article);
        // Links that share a definition have their address at the same offset.
        Map<Integer, Integer> changed = new TreeMap<>();
        for (int i = 0; i < links.size(); i++) {
            Rendered.Link link = links.get(i);
            if (link.targetEnd() > link.targetStart()
                    && !targets.get(i).isEmpty()
                    && !targets.get(i).equals(link.target())) {
                changed.putIfAbsent(link.targetStart(), i);
            }
        }
        if (changed.isEmpty()) {
            return JudgeFences.removedFrom(text);
        }
        StringBuilder copy = new StringBuilder(text.length() + text.length() / 8);
        int copied = 0;
        for (int i : changed.values()) {
            copy.append(text, copied, links.get(i).targetStart()).append(targets.get(i));
            copied = links.get(i).targetEnd();
        }
        return JudgeFences.removedFrom(copy.append(text, copied, text.length()).toString());
    }

    private String item(String title, Href address, String note) {
        String name = Names.oneLine(title)
                .replace("\\", "\\\\")
                .replace("[", "\\[")
                .replace("]", "\\]")
                .replace("<", "\\<");
        return "- [" + name + "](" + content.settings().url() + address.fromRoot(false) + ")"
                + (note.isBlank() ? "" : ": " + Names.oneLine(note)) + "\n";
    }
}
