package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.languages.Languages;
import io.patterndocs.internal.syntax.DefinitionLines;
import io.patterndocs.model.Text;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.Sources;
import io.patterndocs.source.internal.scripts.SolutionCatalog;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the file or definition that an include names. Whatever goes wrong is a fault at the include. */
final class IncludedCode {
    private IncludedCode() {}

    /** @param target a solution's stem or number, or a path, then perhaps {@code ::} and a class or function */
    static List<Line> lines(String target, Place place, IncludedFiles files, Project project) {
        String[] parts = target.split("::", 2);
        String file = locate(parts[0], place, files, project);
        String text = files.read(file, "", place);
        if (parts.length == 1) {
            return Line.of(Text.of(file, 1, text.stripTrailing()));
        }
        String name = parts[1].replace("::", ".");
        Map<String, DefinitionLines> all = Languages.definitionsIn(file, text)
                .orElseThrow(() -> new Fault(Code.BAD_INCLUDE
                        .at(place, "\"::\" picks a definition only from a file in a language that is checked")
                        .withHint("include the whole file")));
        DefinitionLines found =
                Optional.ofNullable(all.get(name)).orElseThrow(() -> undefined(name, all.keySet(), file, place));
        List<String> code = text.lines().toList().subList(found.first() - 1, found.last());
        return Line.of(Text.of(file, found.first(), String.join("\n", code))).stream()
                .map(line -> line.withStart(Math.min(indent(code.get(0)), indent(line.text())), ""))
                .toList();
    }

    private static int indent(String line) {
        return line.length() - line.stripLeading().length();
    }

    private static Fault undefined(String name, Set<String> names, String file, Place place) {
        return new Fault(Code.BAD_INCLUDE
                .at(place, file + " defines no class or function \"" + name + "\"")
                .suggesting(name, names));
    }

    private static String locate(String name, Place place, IncludedFiles files, Project project) {
        Sources sources = project.sources();
        String solutions = project.folders().solutions();
        for (String candidate : List.of(
                Names.join(solutions, name + ".py"),
                Names.join(Names.parent(place.file()), name),
                Names.join("", name),
                Names.join(solutions, name))) {
            if (!Names.isAbsolute(name) && sources.isFile(candidate)) {
                return candidate;
            }
        }
        if (name.contains("/") || name.contains("\\") || name.contains(".")) {
            throw files.notFound(name, Names.join(name.startsWith(".") ? Names.parent(place.file()) : "", name), place);
        }
        SolutionCatalog scripts = project.solutionCatalog();
        boolean number = name.chars().allMatch(Character::isDigit);
        return scripts.script(name)
                .filter(file -> number || Names.stem(file).equals(name))
                .orElseThrow(() -> new Fault(Code.BAD_INCLUDE
                        .at(place, "there is no solution \"" + name + "\" in " + solutions)
                        .suggesting(
                                name,
                                scripts.scripts().stream().map(Names::stem).toList())));
    }
}
