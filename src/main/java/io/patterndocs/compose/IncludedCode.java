package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Problem;
import io.patterndocs.model.Text;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.PythonSymbols;
import io.patterndocs.source.Sources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the file or definition that an include names. Whatever goes wrong is a fault at the include. */
final class IncludedCode {
    private IncludedCode() {}

    /** @param target a solution's stem or number, or a path, then perhaps {@code ::} and a class or function */
    static List<Line> lines(String target, Place place, Project project) {
        String[] parts = target.split("::", 2);
        String file = locate(parts[0], place, project);
        String text = read(file, place, project);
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

    private static String locate(String name, Place place, Project project) {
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
            return require(
                    name, Names.join(name.startsWith(".") ? Names.parent(place.file()) : "", name), place, project);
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

    /** The file, if it is in the project and exists. */
    static String require(String written, String file, Place place, Project project) {
        if (Names.isAbsolute(written) || !Names.within("", file)) {
            throw new Fault(
                    Code.OUTSIDE_PROJECT.at(place, "cannot include \"" + written + "\": it is outside the project"));
        }
        if (!project.sources().isFile(file)) {
            List<String> siblings = project.sources().files(Names.parent(file)).stream()
                    .map(Names::fileName)
                    .toList();
            throw new Fault(Code.BAD_INCLUDE
                    .at(place, "cannot include \"" + written + "\": there is no file " + file)
                    .suggesting(Names.fileName(file), siblings));
        }
        return file;
    }

    static String read(String file, Place place, Project project) {
        // Hidden files hold credentials, .git/config among them, and an include would publish them.
        if (Arrays.stream(file.split("/", -1))
                .anyMatch(segment -> segment.equalsIgnoreCase(".git") || segment.startsWith(".env"))) {
            throw new Fault(Code.OUTSIDE_PROJECT.at(
                    place, "cannot include " + file + ": it is not one of the project's sources"));
        }
        try {
            return project.sources().text(file);
        } catch (Fault fault) {
            Diagnostic cause = fault.diagnostic();
            throw cause.code() == Code.BAD_ENCODING
                    ? fault
                    : new Fault(cause.code().at(place, "cannot include " + file + ": " + cause.message()));
        }
    }
}
