package io.patterndocs.site;

import io.patterndocs.markdown.Article;
import io.patterndocs.markdown.Rendered;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Roadmap;
import io.patterndocs.site.address.Addresses;
import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Target;
import io.patterndocs.site.nav.Titles;
import io.patterndocs.site.view.SiteContent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** llms.txt, and the Markdown of each authored page that it lists. */
final class Llms {
    private static final Pattern DEFINITION = Pattern.compile(" {0,3}\\[[^\\]]+\\]:\\s*<?([^\\s>]+)");

    private final SiteContent content;

    Llms(SiteContent content) {
        this.content = content;
    }

    String index() {
        StringBuilder text = new StringBuilder("# " + oneLine(content.title()) + "\n");
        if (!content.settings().description().isBlank()) {
            text.append("\n> ")
                    .append(oneLine(content.settings().description()))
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

    /** The page's text, with its links mended for where it is published. */
    String markdown(Article article) {
        String[] lines = article.page().text().content().split("\n", -1);
        List<String> targets = targets(article);
        Map<String, String> referenced = new HashMap<>();
        for (int i = targets.size() - 1; i >= 0; i--) {
            Rendered.Link link = article.rendered().links().get(i);
            if (!targets.get(i).isEmpty() && !targets.get(i).equals(link.target()) && link.line() <= lines.length) {
                String line = lines[link.line() - 1];
                int at = find(line, link);
                if (at < 0) {
                    referenced.put(link.target(), targets.get(i));
                } else {
                    lines[link.line() - 1] = line.substring(0, at)
                            + targets.get(i)
                            + line.substring(at + link.target().length());
                }
            }
        }
        for (int i = 0; i < lines.length && !referenced.isEmpty(); i++) {
            Matcher definition = DEFINITION.matcher(lines[i]);
            if (definition.lookingAt() && referenced.containsKey(definition.group(1))) {
                lines[i] = lines[i].substring(0, definition.start(1))
                        + referenced.get(definition.group(1))
                        + lines[i].substring(definition.end(1));
            }
        }
        return String.join("\n", lines);
    }

    /** Where a link's target is spelt in its line, or -1. */
    private static int find(String line, Rendered.Link link) {
        int at = line.indexOf(link.target(), link.column() - 1);
        while (at >= 0 && (at == 0 || "(<\"'".indexOf(line.charAt(at - 1)) < 0)) {
            at = line.indexOf(link.target(), at + 1);
        }
        return at;
    }

    private String item(String title, Href address, String note) {
        String name = oneLine(title).replaceAll("[\\\\\\[\\]<]", "\\\\$0");
        return "- [" + name + "](" + content.settings().url() + address.fromRoot(false) + ")"
                + (note.isBlank() ? "" : ": " + oneLine(note)) + "\n";
    }

    private static String oneLine(String text) {
        return text.strip().replace('\n', ' ');
    }
}
