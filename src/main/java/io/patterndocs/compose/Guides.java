package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.PatternFolder;
import io.patterndocs.parallel.Workers;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Composes a project's guides. */
public final class Guides {
    private Guides() {}

    /** Of two patterns that name one file, the second is reported and left out. */
    public static List<ComposedGuide> compose(
            List<PatternFolder> patterns, Project project, Ontology ontology, Diagnostics diagnostics) {
        Map<String, String> owners = new HashMap<>();
        List<PatternFolder> distinct = new ArrayList<>();
        for (PatternFolder pattern : patterns) {
            String owner = owners.putIfAbsent(pattern.output().toLowerCase(Locale.ROOT), pattern.name());
            if (owner == null) {
                distinct.add(pattern);
            } else {
                diagnostics.add(Code.WOULD_OVERWRITE
                        .at(
                                Place.of(pattern.folder() + "/_config.toml"),
                                "the guides of \"" + owner + "\" and \"" + pattern.name() + "\" would both be "
                                        + pattern.output())
                        .withHint("give one another [output]"));
            }
        }
        return Workers.map(
                distinct,
                pattern ->
                        new ComposedGuide(pattern.output(), Composer.compose(pattern, project, ontology, diagnostics)));
    }
}
