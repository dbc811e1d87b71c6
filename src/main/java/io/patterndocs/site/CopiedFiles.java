package io.patterndocs.site;

import io.patterndocs.cache.Cache;
import io.patterndocs.markdown.Article;
import io.patterndocs.publish.Output;
import io.patterndocs.site.address.Target;
import io.patterndocs.site.view.SiteContent;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.Sources;
import java.util.ArrayList;
import java.util.List;

/** The files that are published as they are. */
final class CopiedFiles {
    private CopiedFiles() {}

    /** Files under the docs folder, and the images and attachments that pages take from elsewhere in the project. */
    static List<Output> of(SiteContent content, Cache cache) {
        Project project = content.project();
        List<Output> outputs = new ArrayList<>();
        for (String asset : content.routes().assets()) {
            outputs.add(copy(project.sources(), Names.join(project.folders().docs(), asset), asset, cache));
        }
        for (Article article : content.markdown()) {
            for (Target.Media media : content.links().media(article)) {
                outputs.add(copy(project.sources(), media.file(), media.href().path(), cache));
            }
        }
        return outputs;
    }

    private static Output copy(Sources sources, String file, String path, Cache cache) {
        return new Output(path, () -> sources.digest(file, cache), () -> sources.bytes(file));
    }
}
