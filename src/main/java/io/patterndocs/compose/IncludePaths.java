package io.patterndocs.compose;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Finds the files that a directive's path or glob names, without those that it excludes, in the order that it asks for. */
record IncludePaths(IncludedFiles included, Project project, IncludeDirective directive) {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private static final Pattern ORDER = Pattern.compile("(-?)(?:(size)|(alpha|natural)?-?(path|name|extension)?)");

    List<String> files(Diagnostics diagnostics) {
        String path = directive.path();
        Optional<String> exact = included.first(path, folders(path));
        List<String> found = new ArrayList<>(exact.stream().toList());
        for (String folder :
                WILDCARD.matcher(path).find() && !Names.isAbsolute(path) ? folders(path) : List.<String>of()) {
            if (found.isEmpty()) {
                found.addAll(matches(Names.join(folder, path), diagnostics));
            }
        }
        if (found.isEmpty()) {
            throw included.notFound(
                    path, Names.join(Names.parent(directive.place().file()), path), directive.place());
        }
        for (String glob :
                project.settings().mkdocs().plugin(DirectiveSyntax.PLUGIN).texts("exclude")) {
            found.removeIf(matcher(Names.join(project.folders().docs(), glob)));
        }
        String exclude = directive.text("exclude");
        for (String folder : exclude.isEmpty() ? List.<String>of() : folders(exclude)) {
            found.removeIf(matcher(Names.join(folder, exclude)));
        }
        found.sort(order(diagnostics));
        return found;
    }

    /** The plugin reads a path from the docs folder unless it starts with a dot. We look beside the including file too. */
    private List<String> folders(String path) {
        String beside = Names.parent(directive.place().file());
        String docs = project.folders().docs();
        if (path.startsWith("./") || path.startsWith("../")) {
            return List.of(beside);
        }
        return project.settings().mkdocs().plugins().containsKey(DirectiveSyntax.PLUGIN)
                ? List.of(docs, beside)
                : List.of(beside, docs);
    }

    private List<String> matches(String glob, Diagnostics diagnostics) {
        String fixed = Names.parent(WILDCARD.split(glob, 2)[0] + "x");
        if (!Names.within("", fixed)) {
            return List.of();
        }
        boolean deep = glob.contains("**") || glob.indexOf('/', fixed.length() + 1) >= 0;
        List<String> files = deep
                ? project.sources().tree(fixed, skipped -> false, diagnostics)
                : project.sources().files(fixed);
        return files.stream().filter(matcher(glob)).toList();
    }

    private Predicate<String> matcher(String glob) {
        try {
            PathMatcher matcher = FileSystems.getDefault().getPathMatcher("glob:" + glob.replace("**/", "{,**/}"));
            return file -> matcher.matches(Path.of(file));
        } catch (PatternSyntaxException e) {
            throw new Fault(
                    Code.BAD_INCLUDE.at(directive.place(), "\"" + glob + "\" is no valid glob: " + e.getDescription()));
        }
    }

    private Comparator<String> order(Diagnostics diagnostics) {
        Matcher order = ORDER.matcher(directive.text("order"));
        if (!order.matches()) {
            diagnostics.add(Code.BAD_INCLUDE
                    .at(
                            directive.place(),
                            "the order \"" + directive.text("order")
                                    + "\" is not supported, so files are in the order of their paths")
                    .withHint("order by path, name, extension or size, which give the same site on every machine")
                    .withSeverity(Severity.WARNING));
            return Comparator.naturalOrder();
        }
        Function<String, String> part = switch (String.valueOf(order.group(4))) {
            case "name" -> Names::fileName;
            case "extension" -> file -> Names.fileName(file).replaceFirst(".*\\.|.*", "");
            default -> file -> file;
        };
        Comparator<String> ascending = order.group(2) != null
                ? Comparator.comparingInt(file -> -project.sources().bytes(file).length)
                : Comparator.comparing("natural".equals(order.group(3)) ? part.andThen(Names::sortKey) : part);
        return order.group(1).isEmpty() ? ascending : ascending.reversed();
    }
}
