package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Text;
import io.patterndocs.runner.internal.toolchains.DefinitionLines;
import io.patterndocs.runner.internal.toolchains.Language;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import io.patterndocs.source.PythonSymbols;
import io.patterndocs.source.Sources;
import io.patterndocs.source.internal.SolutionCatalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
        PythonSymbols.Symbol symbol = Names.hasExtension(file, ".py")
                ? inPython(text, name, file, place)
                : inOtherLanguage(text, name, file, place);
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

    private static PythonSymbols.Symbol inPython(String text, String name, String file, Place place) {
        PythonSymbols symbols = new PythonSymbols(text);
        return symbols.find(name).orElseThrow(() -> undefined(name, symbols.names(), file, place));
    }

    private static PythonSymbols.Symbol inOtherLanguage(String text, String name, String file, Place place) {
        String extension = file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        Language language = Language.ofExtension(extension)
                .orElseThrow(() -> new Fault(Code.BAD_INCLUDE
                        .at(
                                place,
                                "\"::\" picks a definition from a Python, Java, C++, JavaScript or TypeScript file only")
                        .withHint("include the whole file")));
        Map<String, DefinitionLines> all = DefinitionLines.in(text, language);
        DefinitionLines found =
                Optional.ofNullable(all.get(name)).orElseThrow(() -> undefined(name, all.keySet(), file, place));
        List<String> lines = text.lines().toList().subList(found.first() - 1, found.last());
        return new PythonSymbols.Symbol(
                String.join("\n", lines),
                found.first(),
                lines.get(0).length() - lines.get(0).stripLeading().length());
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
        SolutionCatalog scripts = SolutionCatalog.load(project);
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
