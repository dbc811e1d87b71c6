package io.patterndocs.internal.languages.cpp;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.cache.Cache;
import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.Declaration;
import io.patterndocs.internal.syntax.SourceText;
import io.patterndocs.internal.syntax.TypedSyntax;
import io.patterndocs.parallel.Once;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.internal.calls.CallResult.Failed;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.toolchains.DriverCalls;
import io.patterndocs.runner.internal.toolchains.EarlierFences;
import io.patterndocs.runner.internal.toolchains.InstalledTool;
import io.patterndocs.runner.internal.toolchains.OutlinedToolchain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** C++20, with g++ or clang++. A batch is one translation unit: see {@link CppUnit} and {@code driver.hpp}. */
public final class CppToolchain extends OutlinedToolchain {
    private static final InstalledTool.Wanted WANTED = new InstalledTool.Wanted(
            "g++ or clang++, version 10 or later", "cxx", List.of("g++", "clang++", "c++"), 1000);
    private static final Pattern READS_OUTSIDE =
            Pattern.compile("fstream|open\\s*\\(|filesystem|getenv|\\bsystem\\s*\\(|(?m:#\\s*include[ \\t]*$)");

    /** Code that means something else inside a namespace, or that changes what comes after it. */
    private static final Pattern NEEDS_GLOBAL_SCOPE = Pattern.compile(
            "(?<!using )namespace\\s+std\\b|template\\s*<\\s*>|(?<![\\w>)]\\s?)::\\w|#\\s*(?:if|undef|pragma\\s+pack)|operator\\s+new|extern\\s");

    private static final Pattern PLACE = Pattern.compile("(fence|call)-(\\d+)-(\\d+):(\\d+):(?:(\\d+):)?");
    private static final Pattern ERROR =
            Pattern.compile(": (?:(?:fatal )?error: |(?=internal compiler error|sorry, unimplemented))(.*)");
    private static final Pattern UNDEFINED = Pattern.compile(
            "'(\\w+)' (?:was not declared|has not been declared|does not name a type)|(?:undeclared identifier|unknown type name|no template named) '(\\w+)'");

    /** Errors that tell of what this compiler lacks, and not of a fault in the code. */
    private static final Pattern NOT_INSTALLED = Pattern.compile(
            "No such file|file not found|^internal compiler error|^sorry|~<lambda>|"
                    + "before 'this'|(?:member of|in namespace) '(?:ranges|views)|basic_string.* no member named 'contains'");

    /** g++ cannot capture an array whose inner size is a variable, and an error has its whole batch compiled again. */
    private static final Pattern CAPTURES_VARIABLE_ARRAY = Pattern.compile(
            "(?s)\\b(?:int|long|bool|char|double|ll) \\w+\\[[^]]*](?:\\[\\d+])*\\[[^]a-z]*[a-z].*\\[&]");

    private final Runner runner;
    private final Supplier<CppCompiler> compiler;
    private final Supplier<PrecompiledHeader> header;

    public CppToolchain(Runner runner, Cache cache) {
        super(TypedSyntax::outline, READS_OUTSIDE);
        this.runner = runner;
        this.compiler = new Once<>(
                () -> new CppCompiler(InstalledTool.find(WANTED, runner.limits().cxx(), runner, cache), runner));
        this.header = new Once<>(() -> new PrecompiledHeader(compiler.get(), cache.sharedFolder()));
    }

    @Override
    public String version() {
        return compiler.get().identity();
    }

    @Override
    public Shape shape(String code) {
        CodeOutline outline = outline(code);
        String rest = outline.remainder(Declaration.Kind.values())
                .replaceAll("#.*|using namespace[^;]*|\\bnamespace[\\w\\s]*\\{\\s*}", "");
        boolean hasMain = outline.declarations().stream()
                .anyMatch(it -> it.name().equals("main") && it.owner().isEmpty());
        return hasMain ? Shape.PROGRAM : rest.replace(';', ' ').isBlank() ? Shape.DEFINITIONS : Shape.FRAGMENT;
    }

    @Override
    public List<String> sources(List<String> fences, int line) {
        return EarlierFences.sources(outlines(fences), line, it -> !it.name().equals("main"));
    }

    @Override
    public boolean needsOwnBatch(Submission submission) {
        return submission.isMain()
                || outlines(submission.sources()).stream()
                        .anyMatch(it -> !SourceText.isBalanced(it.bare())
                                || NEEDS_GLOBAL_SCOPE.matcher(it.bare()).find()
                                || CAPTURES_VARIABLE_ARRAY.matcher(it.bare()).find());
    }

    @Override
    public int batchSize() {
        return 80;
    }

    @Override
    public Prepared prepare(List<Submission> batch, Scratch folder) {
        boolean inNamespaces = batch.size() > 1 || !needsOwnBatch(batch.get(0));
        String seconds = String.valueOf((long) runner.limits().timeoutSeconds() + 1);
        folder.write(
                "batch.cpp",
                new CppUnit(this::outline).write(batch, inNamespaces, seconds).getBytes(UTF_8));
        DriverCalls.Compiled compiled =
                compiler.get().build(folder, header.get().path(folder));
        // A damaged precompiled header gives an error that names no fence.
        if (compiled.status() != 0
                && errors(compiled.stderr()).isEmpty()
                && !compiled.stderr().contains("undefined reference")
                && header.get().renew()) {
            compiled = compiler.get().build(folder, header.get().path(folder));
        }
        if (compiled.failure().isPresent()) {
            return new Broken(compiled.failure().get());
        }
        if (compiled.status() == 0) {
            return new DriverCalls(
                            runner,
                            folder,
                            List.of(folder.folder().resolve("batch").toString()))
                    .prepare(batch, Map.of());
        }
        String messages =
                compiled.stderr().replaceAll("[‘’]", "'").replaceAll("\\bsample\\d+::|std::(?:__cxx11::|__1::)?", "");
        Map<Integer, Failed> errors = errors(messages);
        // The linker names no line. If nothing names a fence, the fault may as well be the installation's.
        Optional<String> unlinked = messages.lines()
                .filter(line -> line.contains("undefined reference"))
                .findFirst();
        return errors.isEmpty()
                ? new Broken(Failed.of(
                        Cause.UNSUPPORTED,
                        "it cannot be built: "
                                + unlinked.or(() -> messages.lines()
                                                .filter(line -> line.contains("error"))
                                                .findFirst())
                                        .orElse("the compiler failed")
                                        .replaceFirst(".*?(?=undefined reference)", "")))
                : new Rejected(errors);
    }

    /** The first error of each program. An error inside a library's template belongs to the line that used it. */
    private static Map<Integer, Failed> errors(String messages) {
        Map<Integer, Failed> errors = new HashMap<>();
        Optional<Matcher> requiredFrom = Optional.empty();
        List<String> lines = messages.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Optional<Matcher> here = place(lines.get(i));
            Matcher error = ERROR.matcher(lines.get(i));
            if (!error.find()) {
                requiredFrom = here.isPresent() && lines.get(i).contains("required from") ? here : requiredFrom;
                continue;
            }
            // g++ names that line before the error, and clang++ after it.
            Optional<Matcher> used = requiredFrom;
            Stream<String> notes = lines.stream()
                    .skip(i + 1L)
                    .takeWhile(line -> !ERROR.matcher(line).find());
            here.or(() -> used)
                    .or(() -> notes.flatMap(line -> place(line).stream()).findFirst())
                    .ifPresent(at -> errors.putIfAbsent(Integer.valueOf(at.group(2)), failure(at, error.group(1))));
        }
        return errors;
    }

    private static Optional<Matcher> place(String line) {
        return Optional.of(PLACE.matcher(line)).filter(Matcher::lookingAt);
    }

    private static Failed failure(Matcher at, String message) {
        if (at.group(1).equals("call")) {
            return Failed.of(Cause.UNSUPPORTED, "it cannot be called with these arguments: " + message);
        }
        Matcher undefined = UNDEFINED.matcher(message);
        String name = !undefined.find() ? "" : undefined.group(1) != null ? undefined.group(1) : undefined.group(2);
        Cause cause = NOT_INSTALLED.matcher(message).find()
                ? Cause.UNSUPPORTED
                : name.isEmpty() ? Cause.COMPILE : Cause.UNDEFINED;
        return new Failed(
                cause,
                cause == Cause.UNSUPPORTED ? "this compiler cannot build it: " + message : message,
                name,
                Integer.parseInt(at.group(3)),
                Integer.parseInt(at.group(4)),
                at.group(5) == null ? 0 : Integer.parseInt(at.group(5)));
    }
}
