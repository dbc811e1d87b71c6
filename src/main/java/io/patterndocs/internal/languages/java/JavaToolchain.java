package io.patterndocs.internal.languages.java;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.examples.Datum;
import io.patterndocs.internal.examples.Literals;
import io.patterndocs.internal.languages.java.jvm.ChildJvm;
import io.patterndocs.internal.languages.java.jvm.JavaBatchCompiler;
import io.patterndocs.internal.languages.java.jvm.JavaDriver;
import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.Declaration;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.SourceText;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.toolchains.DriverCalls;
import io.patterndocs.runner.internal.toolchains.EarlierFences;
import io.patterndocs.runner.internal.toolchains.OutlinedToolchain;
import io.patterndocs.runner.internal.toolchains.Workbench;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Java, with the JDK that this program runs on. */
final class JavaToolchain extends OutlinedToolchain {
    private static final String IMPORTS = "import java.util.*; import java.util.function.*; import java.util.stream.*;"
            + " import java.util.concurrent.*; import java.util.concurrent.atomic.*; import java.util.regex.*;"
            + " import java.math.*; import java.text.*; import java.io.*;"
            + " import supplied.*; import javafx.util.*; ";

    /** The class that is put around methods that have none. */
    private static final String WRAPPER = "SampleMethods";

    private static final Pattern PACKAGE = Pattern.compile("(?m)^[ \\t]*package\\s+[\\w.]+\\s*;");
    private static final Pattern IMPORT = Pattern.compile("\\bimport\\s[\\w\\s.*]++;");
    private static final Pattern READS_OUTSIDE = Pattern.compile(
            "\\b(?:File\\w*|RandomAccessFile|ZipFile|Paths?|Process\\w*|URL|URI|Socket|nio|net)\\b|getenv|getResource|\\.exec\\(");

    private final Runner runner;

    JavaToolchain(Workbench bench) {
        super(bench, READS_OUTSIDE);
        this.runner = bench.runner();
    }

    @Override
    public String version() {
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new Fault(Code.MISSING_RUNTIME
                    .at(Place.of("site.toml"), "this Java runtime has no compiler")
                    .withHint("point JAVA_HOME at a JDK"));
        }
        return "java " + Runtime.version();
    }

    /** A fence of whole types is compiled. Methods with no class around them may need the fields of one. */
    @Override
    public SyntaxCheck syntaxCheck(CodeOutline fence) {
        StringBuilder rest = new StringBuilder(SourceText.without(IMPORT, SourceText.without(PACKAGE, fence.bare())));
        fence.declarations().stream()
                .filter(it -> it.kind() == Declaration.Kind.TYPE)
                .forEach(it -> SourceText.blank(rest, it.start(), it.end()));
        return !fence.declarations().isEmpty() && rest.toString().matches("[\\s;]*+")
                ? SyntaxCheck.COMPILED
                : SyntaxCheck.SKIPPED;
    }

    @Override
    public List<String> sources(List<CodeOutline> fences, int at, List<Integer> cells) {
        return EarlierFences.sources(
                fences, at, it -> it.kind() == Declaration.Kind.TYPE || it.kind() == Declaration.Kind.IMPORT);
    }

    @Override
    public boolean needsOwnBatch(Submission submission) {
        return false;
    }

    @Override
    public String selfTest() {
        return "int twice(int n) { return 2 * n; }";
    }

    @Override
    public int batchSize() {
        return 400;
    }

    @Override
    public Prepared prepare(List<Submission> batch, Scratch folder) {
        folder.write(
                "batch.json",
                new Datum.Seq(batch.stream().map(this::program).toList()).json().getBytes(UTF_8));
        DriverCalls.Compiled compiled = new DriverCalls(
                        runner, folder, ChildJvm.command(JavaBatchCompiler.class, folder.folder(), 768))
                .compile(20);
        if (!(Literals.value(compiled.reply()).orElse(new Datum.Null()) instanceof Datum.Dict reply)) {
            return new Broken(compiled.failure()
                    .orElse(CallResult.Failed.of(
                            Cause.TOOLCHAIN,
                            "the Java compiler crashed: "
                                    + compiled.stderr().lines().findFirst().orElse(""))));
        }
        Map<Integer, CallResult.Failed> errors = new HashMap<>();
        reply.members()
                .forEach((program, error) ->
                        errors.put(Integer.valueOf(program), (CallResult.Failed) CallResult.of(error)));
        // An error in the supplied classes is filed under -1.
        Optional<CallResult.Failed> broken = errors.entrySet().stream()
                .filter(it -> it.getKey() < 0 || it.getValue().cause() == Cause.TOOLCHAIN)
                .map(Map.Entry::getValue)
                .findFirst();
        if (broken.isPresent()) {
            throw new Fault(Code.WRITE_FAILED.at(
                    Place.of("site.toml"),
                    "the Java compiler failed: " + broken.get().message()));
        }
        List<String> driver = ChildJvm.command(
                JavaDriver.class, folder.folder(), runner.limits().memoryMb());
        return new DriverCalls(runner, folder, driver)
                .prepare(batch.stream().map(this::withClassNames).toList(), errors);
    }

    /** Each source gets a first line with the supplied imports and those of the sources before it. */
    private Datum program(Submission submission) {
        List<Datum> units = new ArrayList<>();
        StringBuilder imports =
                new StringBuilder(IMPORTS + (submission.takesNaryNodes() ? "import supplied.nary.*; " : ""));
        for (String source : submission.sources()) {
            CodeOutline outline = outline(source);
            String code = SourceText.without(PACKAGE, source);
            Optional<Declaration> loose = outline.declarations().stream()
                    .filter(it -> it.owner().isEmpty() && it.kind() == Declaration.Kind.FUNCTION)
                    .findFirst();
            if (loose.isPresent()) {
                imports.append(Runtime.version().feature() >= 25 ? "import module java.base; " : "");
                IMPORT.matcher(outline.bare())
                        .results()
                        .forEach(it -> imports.append(it.group().replace('\n', ' ')));
                code = SourceText.without(IMPORT, code) + "\n}";
            }
            units.add(new Datum.Str(imports + (loose.isPresent() ? "class " + WRAPPER + " {\n" : "\n") + code));
            IMPORT.matcher(outline.bare())
                    .results()
                    .forEach(it -> imports.append(it.group().replace('\n', ' ')));
        }
        return new Datum.Dict(Map.of("main", new Datum.Bool(submission.isMain()), "sources", new Datum.Seq(units)));
    }

    private Submission withClassNames(Submission submission) {
        String fence = submission.sources().get(submission.sources().size() - 1);
        return new Submission(
                submission.sources(),
                submission.calls().stream()
                        .map(call -> {
                            String owner =
                                    call.isMain() ? mainClass(outline(fence)).orElse("") : call.owner();
                            String name = owner.isEmpty() ? WRAPPER : owner.replace('.', '$');
                            return new Call(name, call.constructor(), call.invocations(), call.seed(), call.pace());
                        })
                        .toList());
    }

    /** The class that has {@code main}; an empty name in a compact source file. */
    private static Optional<String> mainClass(CodeOutline outline) {
        return outline.signatures().stream()
                .filter(it -> it.name().equals("main") && it.parameters().size() <= 1)
                .min(Comparator.comparing(it -> it.parameters().isEmpty()))
                .map(Signature::owner);
    }
}
