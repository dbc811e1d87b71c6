package io.patterndocs.internal.languages.java.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import io.patterndocs.model.Kind;
import io.patterndocs.runner.internal.calls.Cause;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Compiles the programs in a folder's {@code batch.json}, and replies with the first error of each. Solutions are
 * compiled together into {@code classes}, each in a package {@code sampleN}. A program that is run is compiled in the
 * default package, as its reader would, into {@code mainN}. Each source comes after one line of imports.
 */
public final class JavaBatchCompiler {
    private static final List<String> OPTIONS = List.of(
            "-proc:none",
            "-nowarn",
            "-Xlint:none",
            "-Xmaxerrs",
            "100000",
            "-g",
            "-XDstringConcat=inline",
            "-XDshould-stop.ifError=FLOW");
    private static final Pattern SYMBOL = Pattern.compile("cannot find symbol\\s+symbol:\\s+\\w+ (\\w+)");

    /** The classes that online judges supply. */
    private static final List<Unit> SUPPLIED =
            List.of(new Unit(-1, 0, """
                    package supplied; public class ListNode { public int val; public ListNode next; public ListNode() {}
                    public ListNode(int v) { val = v; } public ListNode(int v, ListNode n) { val = v; next = n; } }"""), new Unit(-1, 1, """
                    package supplied; public class TreeNode { public int val; public TreeNode left, right;
                    public TreeNode() {} public TreeNode(int v) { val = v; }
                    public TreeNode(int v, TreeNode l, TreeNode r) { val = v; left = l; right = r; } }"""), new Unit(-1, 2, """
                    package javafx.util; public record Pair<K, V>(K getKey, V getValue) {
                    public String toString() { return getKey + "=" + getValue; } }"""), new Unit(-1, 3, """
                    package supplied.nary; import java.util.*; public class Node { public int val;
                    public List<Node> children = new ArrayList<>(); public Node() {} public Node(int v) { val = v; }
                    public Node(int v, List<Node> c) { val = v; children = c; } }"""));

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
    private final Map<String, Datum> errors = new HashMap<>();

    private JavaBatchCompiler() {}

    public static void main(String[] arguments) throws IOException {
        ChildJvm.followParent(arguments[1]);
        Path folder = Path.of(arguments[0]);
        List<Datum> programs = Literals.value(Files.readString(folder.resolve("batch.json")))
                .orElseThrow()
                .items();
        JavaBatchCompiler batch = new JavaBatchCompiler();
        Path classes = folder.resolve("classes");
        List<Unit> shared = new ArrayList<>(SUPPLIED);
        Map<Path, List<Unit>> mains = new HashMap<>();
        for (int program = 0; program < programs.size(); program++) {
            boolean isMain = programs.get(program).get("main").equals(new Datum.Bool(true));
            List<Datum> sources = programs.get(program).get("sources").items();
            List<Unit> units =
                    isMain ? mains.computeIfAbsent(folder.resolve("main" + program), key -> new ArrayList<>()) : shared;
            for (int source = 0; source < sources.size(); source++) {
                units.add(new Unit(
                        program,
                        source,
                        (isMain ? "" : "package sample" + program + "; ")
                                + sources.get(source).text()));
            }
        }
        // The compiler writes no classes while any program has an error, so go round again without those.
        while (batch.compile(shared, classes, classes)) {
            shared.removeIf(unit -> batch.errors.containsKey(String.valueOf(unit.program)));
        }
        for (Map.Entry<Path, List<Unit>> main : mains.entrySet()) {
            batch.compile(main.getValue(), main.getKey(), classes);
        }
        ChildJvm.reply(batch.errors);
    }

    /** Loads the compiler's classes in this JVM, so that they get into the start-up archive that child JVMs share. */
    public static void rehearse(Path folder) throws IOException {
        if (ToolProvider.getSystemJavaCompiler() != null) {
            List<Unit> units = new ArrayList<>(SUPPLIED);
            units.add(new Unit(0, 0, "class A { Runnable b = () -> { for (var c : java.util.List.of(1)) c++; }; }"));
            new JavaBatchCompiler().compile(units, folder, folder);
        }
    }

    /** Compiles the units, and returns whether it found an error in a program that had none. */
    private boolean compile(List<Unit> units, Path output, Path classPath) throws IOException {
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(Files.createDirectories(output)));
        files.setLocationFromPaths(
                StandardLocation.CLASS_PATH, output.equals(classPath) ? List.of() : List.of(classPath));
        compiler.getTask(Writer.nullWriter(), files, found, OPTIONS, null, units)
                .call();
        int known = errors.size();
        for (Diagnostic<? extends JavaFileObject> error : found.getDiagnostics()) {
            if (error.getKind() == Diagnostic.Kind.ERROR && error.getSource() instanceof Unit unit) {
                errors.putIfAbsent(String.valueOf(unit.program), describe(error, unit));
            }
        }
        return errors.size() > known;
    }

    private static Datum describe(Diagnostic<?> error, Unit unit) {
        String message = error.getMessage(Locale.ROOT);
        int position = (int) Math.max(0, error.getPosition());
        int lineStart = unit.text.lastIndexOf('\n', position - 1) + 1;
        String line = unit.text.substring(lineStart).lines().findFirst().orElse("");
        String brief = message.lines()
                .limit(2)
                .map(it -> it.strip().replaceAll("\\s+", " "))
                .collect(Collectors.joining("; "));
        Matcher symbol = SYMBOL.matcher(message);
        Map<String, Datum> reply;
        if (error.getCode().endsWith("cant.write")) {
            reply = JavaFailures.of(Cause.TOOLCHAIN, brief);
        } else if (NewerJava.accepts(error.getCode(), message, line)) {
            reply = JavaFailures.of(Cause.TOO_OLD, NewerJava.lacks(brief));
        } else if (error.getCode().endsWith("doesnt.exist")
                && line.stripLeading().startsWith("import ")) {
            reply = JavaFailures.of(Cause.NOT_INSTALLED, brief);
        } else if (symbol.find()) {
            reply = JavaFailures.of(Cause.UNDEFINED, brief);
            reply.put("name", new Datum.Str(symbol.group(1)));
        } else {
            reply = JavaFailures.of(Cause.COMPILE, brief);
        }
        reply.put("source", Datum.Num.of(unit.source));
        reply.put("line", Datum.Num.of(error.getLineNumber() - 1));
        reply.put("column", Datum.Num.of(position - lineStart + 1L));
        return new Datum.Dict(reply);
    }

    /** Stack traces know a source as {@code Sample<index>.java}. */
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
