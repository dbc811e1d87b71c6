package io.patterndocs.source;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Solution;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.source.internal.scripts.ScriptCheck;
import io.patterndocs.source.internal.scripts.SolutionCatalog;
import io.patterndocs.source.internal.scripts.SolutionTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Joins a problem's metadata with its solution script. */
final class SolutionsReader {
    private final CachedReader reader;
    private final SolutionCatalog scripts;

    /** @param code each top-level class or function by name */
    private record Script(
            Map<String, Map<String, String>> table,
            Map<String, String> code,
            List<String> symbols,
            Statement statement) {}

    SolutionsReader(CachedReader reader, String folder) {
        this.reader = reader;
        this.scripts = new SolutionCatalog(reader.files(folder, ".py"));
    }

    /** The problem with its script's path, each solution's code, and the methods that only the script lists. */
    Problem complete(Problem problem) {
        String file = Optional.of(problem.script())
                .filter(reader.sources()::isFile)
                .or(() -> scripts.script(problem.stem()))
                .or(() -> scripts.script(problem.id()))
                .orElse("");
        Script script = (file.isEmpty()
                        ? Optional.<Script>empty()
                        : reader.parse(file, Script.class, (text, found) -> Optional.of(parse(file, text))))
                .orElse(new Script(Map.of(), Map.of(), List.of(), Statement.NONE));
        List<Solution> solutions = new ArrayList<>();
        Set<String> unlisted = new LinkedHashSet<>(script.table().keySet());
        Set<String> taken =
                new HashSet<>(problem.solutions().stream().map(Solution::key).toList());
        for (Solution listed : problem.solutions()) {
            String key = keyInScript(listed, script, taken);
            taken.add(key);
            unlisted.remove(key);
            if (!file.isEmpty()) {
                ScriptCheck.mismatch(
                                listed,
                                file,
                                script.table().keySet(),
                                script.symbols(),
                                script.code().getOrDefault(listed.className(), ""))
                        .ifPresent(reader.diagnostics()::add);
            } else if (!listed.className().isEmpty()
                    && problem.script().isEmpty()
                    && !scripts.scripts().isEmpty()) {
                reader.diagnostics()
                        .add(Code.UNKNOWN_SOLUTION.at(
                                listed.place(),
                                "there is no solution script " + problem.stem() + ".py to hold the class \""
                                        + listed.className() + "\""));
            }
            solutions.add(merge(listed, key, script));
        }
        if (solutions.isEmpty() && unlisted.isEmpty() && script.code().containsKey("Solution")) {
            unlisted.add("default");
        }
        for (String key : unlisted) {
            Solution bare = new Solution(
                    key, "", "", "", "", "", "", "", List.of(), List.of(), "", problem.place(), problem.place());
            Solution merged = merge(bare, key, script);
            // A key that is another name for a listed method would show the same code twice.
            if (solutions.stream()
                    .noneMatch(shown -> shown.className().equals(merged.className())
                            && shown.method().equals(merged.method()))) {
                solutions.add(merged);
            }
        }
        return new Problem(
                problem.id(),
                problem.stem(),
                problem.title(),
                problem.url(),
                problem.difficulty(),
                problem.tags(),
                problem.keywords(),
                problem.related(),
                problem.lineage(),
                solutions,
                problem.notes(),
                problem.files(),
                file,
                problem.place(),
                problem.statement().orElse(script.statement()));
    }

    /**
     * Results are stored by the script's keys. If the script lacks an entry's key, the script's key for its class is
     * used.
     */
    private static String keyInScript(Solution listed, Script script, Set<String> taken) {
        if (script.table().containsKey(listed.key())) {
            return listed.key();
        }
        return script.table().entrySet().stream()
                .filter(row -> !taken.contains(row.getKey())
                        && listed.className().equals(row.getValue().get("class")))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(listed.key());
    }

    private static Solution merge(Solution listed, String key, Script script) {
        Map<String, String> row = script.table().getOrDefault(key, Map.of());
        String inScript = row.getOrDefault("class", key.equals("default") ? "Solution" : "");
        String className = first(listed.className(), inScript);
        return new Solution(
                key,
                first(listed.name(), row.getOrDefault("description", "")),
                className,
                first(listed.method(), row.getOrDefault("method", "")),
                first(listed.complexity(), row.getOrDefault("complexity", "")),
                listed.notes(),
                listed.role(),
                listed.delta(),
                listed.basedOn(),
                listed.tags(),
                script.code().getOrDefault(className, script.code().getOrDefault(inScript, "")),
                listed.place(),
                listed.methodPlace());
    }

    private static String first(String preferred, String fallback) {
        return preferred.isEmpty() ? fallback : preferred;
    }

    private static Script parse(String file, String text) {
        PythonSymbols symbols = new PythonSymbols(text);
        Map<String, String> code = new LinkedHashMap<>();
        for (String name : symbols.names()) {
            if (name.indexOf('.') < 0) {
                code.put(name, symbols.find(name).orElseThrow().code());
            }
        }
        return new Script(
                symbols.assigned("SOLUTIONS").map(SolutionTable::read).orElse(Map.of()),
                code,
                List.copyOf(symbols.names()),
                symbols.statement(file));
    }
}
