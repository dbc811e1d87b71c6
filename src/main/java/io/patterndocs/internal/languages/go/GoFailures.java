package io.patterndocs.internal.languages.go;

import io.patterndocs.runner.internal.calls.CallResult.Failed;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.runner.internal.calls.Submission;
import io.patterndocs.runner.internal.toolchains.FencePlace;
import io.patterndocs.runner.internal.toolchains.InstalledTool;
import io.patterndocs.runner.internal.toolchains.Toolchain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what the {@code go} command says of a batch that it cannot build, and what the runtime says of a call that dies. */
record GoFailures(List<Submission> batch, InstalledTool tool) {
    private static final Pattern ERROR = Pattern.compile("(?m)^(\\S+\\.go:[\\d:]+) (.*)");
    private static final Pattern UNDEFINED = Pattern.compile("undefined: (\\w+)(\\.\\w+)?");
    private static final Pattern NO_PACKAGE = Pattern.compile("(package \\S+) is not in |use of internal package");
    private static final Pattern DEATH = Pattern.compile("(?m)^(panic|fatal error): (.*)");
    private static final Pattern ASSERTION = Pattern.compile("\\bpanic\\((?:\"|fmt\\.Sprint)");

    /** For each version, the errors that an older one gives for what it added. */
    private static final Map<Integer, String> ADDED = Map.of(
            122, "cannot range over .*\\bu?int\\d*\\b.?\\)|undefined: (?:slices\\.Concat|cmp\\.Or)|rand/v2 is not",
            123,
                    "cannot range over .*func\\(|package (?:iter|unique) is not|undefined: (?:maps\\.(?:All|Keys|Values|Insert|Collect)"
                            + "|slices\\.(?:All|Backward|Values|AppendSeq|Collect|Sorted\\w*|Chunk|Repeat))$",
            124, "generic type (?:alias|cannot be alias)|undefined: (?:strings|bytes)\\.(?:Lines|\\w+Seq)$",
            125, "WaitGroup has no field or method Go\\b");

    Toolchain.Prepared ofBuild(String stderr) {
        Map<Integer, Failed> errors = new HashMap<>();
        List<MatchResult> lines = ERROR.matcher(stderr).results().toList();
        // An error in a fence comes before one that it causes in the calling code.
        for (boolean inCall : List.of(false, true)) {
            lines.forEach(line -> FencePlace.in(line.group(1), batch)
                    .filter(at -> at.isCall() == inCall)
                    .forEach(at -> errors.merge(at.program(), rejection(at, line.group(2)), GoFailures::earlier)));
        }
        String reason =
                stderr.lines().filter(it -> !it.startsWith("#")).findFirst().orElse("it gave no reason");
        return errors.isEmpty()
                ? new Toolchain.Broken(Failed.of(Cause.TOOLCHAIN, "the Go compiler failed: " + reason))
                : new Toolchain.Rejected(errors);
    }

    /** Keeps the first error, unless a later one shows that the compiler is too old for the code. */
    private static Failed earlier(Failed first, Failed second) {
        return first.cause() != Cause.TOO_OLD && second.cause() == Cause.TOO_OLD ? second : first;
    }

    private Failed rejection(FencePlace at, String message) {
        Matcher undefined = UNDEFINED.matcher(message);
        Matcher missing = NO_PACKAGE.matcher(message);
        if (message.contains("requires go1.")
                || ADDED.entrySet().stream()
                        .anyMatch(it -> tool.number() < it.getKey()
                                && Pattern.compile(it.getValue())
                                        .matcher(message)
                                        .find())) {
            return at.failed(
                    Cause.TOO_OLD,
                    "Go 1." + tool.number() % 100 + " cannot build it: "
                            + message.replaceFirst(" in std .*", " in std"),
                    "");
        } else if (missing.lookingAt()) {
            return at.failed(
                    Cause.NOT_INSTALLED,
                    missing.group(1) == null ? message : "the " + missing.group(1) + " is not installed",
                    "");
        } else if (undefined.lookingAt() && undefined.group(2) == null) {
            String name = undefined.group(1);
            // Online judges supply some packages that are not standard, such as redblacktree.
            boolean isPackage = batch.get(at.program()).sources().stream()
                    .anyMatch(Pattern.compile("\\b" + name + "\\.New\\w*[(\\[]").asPredicate());
            return isPackage
                    ? at.failed(Cause.NOT_INSTALLED, "the package " + name + " is not installed", "")
                    : at.failed(Cause.UNDEFINED, message, name);
        }
        return at.failed(Cause.COMPILE, message, "");
    }

    /** It is placed at the innermost line of a fence in the trace. */
    Optional<Failed> ofCall(int program, String stderr) {
        if (batch.get(program).sources().stream().anyMatch(GoLanguage.READS_INPUT.asPredicate())) {
            return Optional.of(Failed.of(Cause.NO_INPUT, "it reads standard input"));
        } else if (stderr.contains(": no such file or directory")) {
            return Optional.of(Failed.of(Cause.NO_FILE, "it opens a file that does not exist"));
        }
        Matcher death = DEATH.matcher(stderr);
        if (!death.find()) {
            return Optional.empty();
        }
        Optional<FencePlace> at = FencePlace.in(stderr.substring(death.end()), batch)
                .filter(it -> !it.isCall())
                .findFirst();
        String message = death.group();
        Cause cause;
        if (death.group(1).equals("fatal error")) {
            cause = message.matches(".*(?:stack overflow|out of memory|cannot allocate).*")
                    ? Cause.EXHAUSTED
                    : Cause.CRASHED;
        } else if (message.matches("panic: (?:runtime error: invalid memory address|interface conversion).*")) {
            cause = Cause.WRONG_TYPE;
        } else {
            cause = at.map(it -> it.text(batch)).filter(ASSERTION.asPredicate()).isPresent()
                    ? Cause.ASSERTION
                    : Cause.THROWN;
        }
        return Optional.of(at.map(it -> it.failed(cause, message, "")).orElse(Failed.of(cause, message)));
    }
}
