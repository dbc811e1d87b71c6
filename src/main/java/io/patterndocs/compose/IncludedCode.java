package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Text;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.PythonSymbols;
import io.patterndocs.source.Sources;
import java.util.ArrayList;
import java.util.List;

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
        if (!Names.hasExtension(file, ".py")) {
            throw new Fault(Code.BAD_INCLUDE
                    .at(place, "\"::\" picks a definition from a Python file only")
                    .withHint("include the whole file"));
        }
        PythonSymbols symbols = new PythonSymbols(text);
        String name = parts[1].replace("::", ".");
        PythonSymbols.Symbol symbol = symbols.find(name)
                .orElseThrow(() -> new Fault(Code.BAD_INCLUDE
                        .at(place, file + " defines no class or function \"" + name + "\"")
                        .suggesting(name, symbols.names())));
        List<Line> lines = new ArrayList<>();
        for (Line line : Line.of(Text.of(file, symbol.line(), symbol.code()))) {
            lines.add(line.withStart(
                    Math.min(
                            symbol.indent(),
                            line.text().length() - line.text().stripLeading().length()),
                    ""));
        }
        return lines;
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
        List<String> scripts = sources.files(solutions).stream()
                .filter(file -> Names.hasExtension(file, ".py"))
                .toList();
        boolean number = name.chars().allMatch(Character::isDigit);
        return scripts.stream()
                .filter(file -> number
                        ? Problem.idOf(Names.stem(file)).equals(Problem.idOf(name))
                        : Names.stem(file).equals(name))
                .findFirst()
                .orElseThrow(() -> new Fault(Code.BAD_INCLUDE
                        .at(place, "there is no solution \"" + name + "\" in " + solutions)
                        .suggesting(name, scripts.stream().map(Names::stem).toList())));
    }
}
