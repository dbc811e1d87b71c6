package io.patterndocs.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Kind;
import io.patterndocs.runner.Scratch;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** The JDK's compiler, in this process. A program is a list of sources: the sample last, after those that it uses. */
final class Javac {
    private static final String IMPORTS =
            "import java.util.*; import java.util.function.*; import java.util.stream.*;\n";
    private static final List<String> OPTIONS =
            List.of("-proc:none", "-nowarn", "-Xlint:none", "-Xmaxerrs", "100000", "-g");

    private Javac() {}

    /** A program's first error, in its source of that index. */
    record Complaint(int source, int line, int column, String message) {}

    static boolean exists() {
        return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
    }

    /** Compiles all the programs at once, each in a package of its own, and gives the errors by program. */
    static Map<Integer, Complaint> check(List<List<String>> programs) {
        Map<Integer, Complaint> complaints = new HashMap<>();
        // A syntax error in one program keeps the compiler from the type errors of the others: go round without it.
        for (int known = -1; known < complaints.size(); ) {
            known = complaints.size();
            List<Unit> units = new ArrayList<>();
            for (int program = 0; program < programs.size(); program++) {
                if (!complaints.containsKey(program)) {
                    units.addAll(units(program, "package sample" + program + "; ", programs.get(program)));
                }
            }
            try (Scratch discarded = Scratch.create()) {
                complaints.putAll(compile(units, discarded));
            }
        }
        return complaints;
    }

    /** Compiles one program, in the default package as its reader would. */
    static Optional<Complaint> build(List<String> program, Scratch classes) {
        return Optional.ofNullable(compile(units(0, "", program), classes).get(0));
    }

    private static List<Unit> units(int program, String packageLine, List<String> sources) {
        return IntStream.range(0, sources.size())
                .mapToObj(source -> new Unit(program, source, packageLine + IMPORTS + sources.get(source)))
                .toList();
    }

    private static Map<Integer, Complaint> compile(List<Unit> units, Scratch classes) {
        if (units.isEmpty()) {
            return Map.of();
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(found, Locale.ROOT, UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes.folder()));
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of());
            compiler.getTask(Writer.nullWriter(), files, found, OPTIONS, null, units)
                    .call();
        } catch (IOException e) {
            throw new Fault(Code.WRITE_FAILED.at(
                    Place.of(classes.folder().toString()), "cannot compile here: " + Fault.reason(e)));
        }
        Map<Integer, Complaint> complaints = new HashMap<>();
        for (var error : found.getDiagnostics()) {
            if (error.getKind() == javax.tools.Diagnostic.Kind.ERROR && error.getSource() instanceof Unit unit) {
                String message = error.getMessage(Locale.ROOT)
                        .replaceAll("\\bsample\\d+\\.", "")
                        .lines()
                        .limit(2)
                        .map(line -> line.strip().replaceAll("\\s+", " "))
                        .collect(Collectors.joining("; "));
                int position = (int) Math.max(0, error.getPosition());
                int column = position - unit.text.lastIndexOf('\n', position - 1);
                complaints.putIfAbsent(
                        unit.program, new Complaint(unit.source, (int) error.getLineNumber() - 1, column, message));
            }
        }
        return complaints;
    }

    /** A source after one line of our own. Stack traces know it as {@code Sample<index>.java}. */
    private static final class Unit extends SimpleJavaFileObject {
        final int program;
        final int source;
        final String text;

        Unit(int program, int source, String text) {
            super(URI.create("sample:///" + program + "/Sample" + source + ".java"), Kind.SOURCE);
            this.program = program;
            this.source = source;
            this.text = text;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind kind) {
            return !simpleName.endsWith("-info");
        }
    }
}
