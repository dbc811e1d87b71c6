package io.patterndocs.check;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Catalog;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.Problem;
import java.util.HashMap;
import java.util.Map;

/** Finds ids that are defined twice. */
final class DuplicateIdCheck {
    private final Map<String, Place> seen = new HashMap<>();
    private final Diagnostics diagnostics;

    private DuplicateIdCheck(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    static void check(Catalog catalog, Diagnostics diagnostics) {
        DuplicateIdCheck ids = new DuplicateIdCheck(diagnostics);
        catalog.ontology()
                .entries()
                .forEach(term -> ids.define("ontology", term.kind().noun(), term.id(), term.place()));
        catalog.roadmaps().forEach(roadmap -> ids.define("", "roadmap", roadmap.id(), roadmap.place()));
        for (Problem problem : catalog.problems()) {
            ids.define("", "problem", problem.id(), problem.place());
            problem.solutions()
                    .forEach(solution -> ids.define(problem.stem(), "solution", solution.key(), solution.place()));
        }
    }

    private void define(String scope, String noun, String id, Place place) {
        Place first = seen.putIfAbsent(scope + "/" + noun + "/" + Ontology.key(id), place);
        if (first != null) {
            diagnostics.add(Code.DUPLICATE_ID
                    .at(
                            place,
                            "the " + noun + " \"" + id + "\" is already defined at " + first.file() + ":"
                                    + first.line())
                    .withHint("rename or remove one; the first counts"));
        }
    }
}
