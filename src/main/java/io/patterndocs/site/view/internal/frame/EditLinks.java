package io.patterndocs.site.view.internal.frame;

import io.patterndocs.site.address.Href;
import io.patterndocs.site.address.Percent;
import io.patterndocs.site.view.internal.parts.Link;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Makes the "edit this page" links. */
public final class EditLinks {
    /** A field of MkDocs's {@code edit_uri_template}. With {@code !q}, slashes are encoded too. */
    private static final Pattern FIELD = Pattern.compile("\\{path(_noext)?(!q)?}");

    private EditLinks() {}

    /** One link for each of these files that has an editor. */
    public static List<Link> of(List<String> files, Project project) {
        List<Link> links = new ArrayList<>();
        String docs = project.folders().docs();
        String template = project.settings().mkdocs().editTemplate();
        String root = project.settings().site().editUrl();
        for (String file : files) {
            if (!template.isEmpty() && Names.within(docs, file)) {
                links.add(new Link(Names.fileName(file), Href.external(fill(template, Names.below(docs, file)))));
            } else if (!root.isEmpty()) {
                links.add(new Link(Names.fileName(file), Href.external(root + Percent.encode(file))));
            }
        }
        return links;
    }

    private static String fill(String template, String path) {
        return FIELD.matcher(template).replaceAll(field -> {
            String encoded =
                    Percent.encode(field.group(1) == null ? path : Names.join(Names.parent(path), Names.stem(path)));
            return field.group(2) == null ? encoded : encoded.replace("/", "%2F");
        });
    }
}
