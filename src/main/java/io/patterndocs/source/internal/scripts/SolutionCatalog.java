package io.patterndocs.source.internal.scripts;

import io.patterndocs.model.Problem;
import io.patterndocs.source.internal.PathText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The project's solution scripts, and the one rule for which script belongs to which problem. */
public final class SolutionCatalog {
    private final List<String> scripts;
    private final Map<String, String> byStemOrId = new HashMap<>();

    /** @param scripts paths from the root, sorted */
    public SolutionCatalog(List<String> scripts) {
        this.scripts = scripts.stream()
                .filter(file -> PathText.hasExtension(file, ".py"))
                .toList();
        for (String file : this.scripts) {
            byStemOrId.put(PathText.stem(file), file);
            byStemOrId.putIfAbsent(Problem.idOf(PathText.stem(file)), file);
        }
    }

    public List<String> scripts() {
        return scripts;
    }

    /** The script with this stem, or else the first one with the same problem number. */
    public Optional<String> script(String name) {
        return Optional.ofNullable(byStemOrId.getOrDefault(name, byStemOrId.get(Problem.idOf(name))));
    }
}
