package io.patterndocs.site.view;

import io.patterndocs.model.Problem;
import io.patterndocs.site.view.internal.catalog.CatalogIndex;
import io.patterndocs.site.view.internal.catalog.RoadmapSteps;
import java.util.List;

/**
 * What the site holds, for its home page.
 *
 * @param problems the ids of all that have a file
 * @param roadmaps the first is offered to a new reader
 */
record HomeView(List<PatternView> patterns, List<String> problems, List<RoadmapSteps> roadmaps) {
    static HomeView of(SiteContent content, CatalogIndex lookup) {
        return new HomeView(
                PatternView.all(content, lookup),
                content.catalog().problems().stream()
                        .map(Problem::id)
                        .distinct()
                        .toList(),
                lookup.roadmapSteps());
    }
}
