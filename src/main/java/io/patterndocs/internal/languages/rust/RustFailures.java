package io.patterndocs.internal.languages.rust;

import io.patterndocs.runner.internal.calls.CallResult.Failed;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.toolchains.FencePlace;
import io.patterndocs.runner.internal.toolchains.InstalledTool;
import io.patterndocs.runner.internal.toolchains.Toolchain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what {@code rustc} says of a batch that it cannot build, and what the runtime says of a call that dies. */
record RustFailures(List<Submission> batch, InstalledTool tool) {
    private static final Pattern ERROR = Pattern.compile("error(?:\\[(E\\d+)])?: (.*)");
    private static final Pattern PLACE = Pattern.compile("(?m)^ *(?:-->|:::) .*");
    private static final Pattern LABEL = Pattern.compile("\\^ (expected .*)");
    private static final Pattern UNDEFINED =
            Pattern.compile("(?:cannot find [\\w ,]+|use of undeclared type) `(\\w+)`");
    private static final Pattern NO_CRATE = Pattern.compile(
            "unresolved imports? `(?!std::)|can't find crate|file not found for module|(?:crate or module|module or crate) `|couldn't read");
    private static final Pattern PANIC =
            Pattern.compile("(?m)^thread .* panicked at (.*):\\n(.*(?:\\n +(?:left|right): .*)*)");
    private static final Pattern RETURNED_ERROR = Pattern.compile("(?m)^Error: .*");
    private static final Pattern ASSERTION = Pattern.compile("\\bassert(?:_eq|_ne)?!");

    /** For each version, the names that were added to the library after 1.75 and could be used by then. */
    private static final Map<Integer, String> ADDED = Map.of(
            82, "is_none_or",
            87, "is_multiple_of|cast_signed|cast_unsigned|unbounded_sh[lr]|midpoint",
            86, "pop_if|get_disjoint_mut",
            93, "pop_(?:front|back)_if");

    /** @param imports one for each program */
    Toolchain.Prepared ofBuild(String stderr, List<RustImports> imports) {
        Map<Integer, Failed> errors = new HashMap<>();
        for (String block : stderr.split("(?m)^(?=error|warning)", -1)) {
            Matcher error = ERROR.matcher(block);
            Optional<FencePlace> place = PLACE.matcher(block)
                    .results()
                    .flatMap(it -> FencePlace.in(it.group(), batch))
                    .findFirst();
            if (error.lookingAt() && place.isPresent()) {
                Matcher label = LABEL.matcher(block);
                String code = Objects.requireNonNullElse(error.group(1), "");
                String message = (error.group(2) + (code.equals("E0308") && label.find() ? ": " + label.group(1) : ""))
                        .replaceAll("\\b(?:program\\d+|fence\\d+|supplied|nodes)::", "");
                Failed failed = rejection(place.get(), code, message);
                failed = imports.get(place.get().program()).explain(failed, code.equals("E0599"));
                // An error in a fence comes before one that it causes in the calling code.
                errors.merge(
                        place.get().program(),
                        failed,
                        (first, next) ->
                                first.cause() == Cause.UNSUPPORTED && next.cause() != Cause.UNSUPPORTED ? next : first);
            }
        }
        String reason = stderr.lines().findFirst().orElse("it gave no reason");
        return errors.isEmpty()
                ? new Toolchain.Broken(Failed.of(Cause.TOOLCHAIN, "the Rust compiler failed: " + reason))
                : new Toolchain.Rejected(errors);
    }

    private Failed rejection(FencePlace at, String code, String message) {
        Matcher undefined = UNDEFINED.matcher(message);
        boolean isNewer = ADDED.entrySet().stream()
                .anyMatch(it -> tool.number() < 100 + it.getKey()
                        && message.matches("no .* named `(?:" + it.getValue() + ")`.*"));
        if (isNewer || code.matches("E0658|E0554") || message.contains("Rust 2024")) {
            return at.failed(
                    Cause.TOO_OLD, tool.version().replaceFirst(" \\(.*", "") + " cannot build it: " + message, "");
        } else if (NO_CRATE.matcher(message).find()) {
            return at.failed(Cause.NOT_INSTALLED, message, "");
        }
        return undefined.find()
                ? at.failed(Cause.UNDEFINED, message, undefined.group(1))
                : at.failed(Cause.COMPILE, message, "");
    }

    Optional<Failed> ofCall(int program, String stderr) {
        Matcher panic = PANIC.matcher(stderr);
        Matcher returned = RETURNED_ERROR.matcher(stderr);
        if (batch.get(program).sources().stream().anyMatch(RustLanguage.READS_INPUT.asPredicate())) {
            return Optional.of(Failed.of(Cause.NO_INPUT, "it reads standard input"));
        } else if (stderr.contains("kind: NotFound")) {
            return Optional.of(Failed.of(Cause.NO_FILE, "it opens a file that does not exist"));
        } else if (stderr.contains("has overflowed its stack")) {
            return Optional.of(Failed.of(Cause.EXHAUSTED, "the code crashed with a stack overflow"));
        } else if (stderr.contains("memory allocation of")) {
            return Optional.of(Failed.of(Cause.EXHAUSTED, "the code ran out of memory"));
        } else if (!panic.find()) {
            return returned.find() ? Optional.of(Failed.of(Cause.THROWN, returned.group())) : Optional.empty();
        }
        String message = "panic: " + panic.group(2).replaceAll("\\n +", ", ");
        return FencePlace.in(panic.group(1), batch)
                .findFirst()
                .map(at -> at.failed(
                        ASSERTION.matcher(at.text(batch)).find() ? Cause.ASSERTION : Cause.THROWN, message, ""))
                .or(() -> Optional.of(Failed.of(Cause.THROWN, message)));
    }
}
