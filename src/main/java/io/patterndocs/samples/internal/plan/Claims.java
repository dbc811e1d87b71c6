package io.patterndocs.samples.internal.plan;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.internal.checker.Checker;
import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.Declaration;
import io.patterndocs.internal.syntax.TopStatement;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.Verdict;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.samples.internal.find.Fence;
import io.patterndocs.samples.internal.verdict.Observation;
import java.util.EnumSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a fence claims about itself: its assertions, its tests and its output block. Running it as a program checks them. */
record Claims(Fence fence) {
    private static final Pattern ERROR = Pattern.compile("(\\w*(?:Error|Exception))\\b:? ?(.*)");

    boolean exist() {
        return output().isPresent() || outline().hasTests() || (reachesAnAssert() && !readsInput());
    }

    /** Whether it can run as a program. Compiled code needs a {@code main}. */
    boolean isProgram() {
        return !fence.language().compiled() || outline().hasMain();
    }

    /** Why its output block cannot be checked, if it has one and does not ask to be run. */
    Optional<Observation> unchecked() {
        boolean printsNothing = !fence.language().compiled() && !outline().acts();
        return output().filter(it -> !isProgram() || readsInput() || printsNothing)
                .map(it -> new Observation.Unproved(
                        "its output block is not checked, because it "
                                + (readsInput()
                                        ? "reads standard input"
                                        : printsNothing ? "prints nothing" : "is not a whole program"),
                        "make it a program that needs no input, or tag that block `text`"));
    }

    Observation observe(CallResult result) {
        if (result instanceof CallResult.Failed failed) {
            return stopped(failed);
        }
        String printed = ((CallResult.Returned) result).stdout();
        if (output().filter(it -> !Checker.acceptsOutput("exact", Mismatch.normalize(it), Mismatch.normalize(printed)))
                .isPresent()) {
            return differs(Mismatch.between(output().orElseThrow(), printed));
        } else if (output().filter(it -> !indentation(it).equals(indentation(printed)))
                .isPresent()) {
            return differs("its first line has another indentation");
        }
        if (outline().has(CodeOutline.Feature.UNWATCHED)
                && output().isEmpty()
                && outline().statements().stream().anyMatch(TopStatement::asserts)) {
            return new Observation.Unproved(
                    "a false assertion in it could go unseen",
                    "look for an error that is caught, a task whose result is dropped, an assert on a tuple, or NDEBUG");
        }
        boolean tried = fence.language().compiled()
                || exist()
                || (outline().acts()
                        && (outline().signatures().isEmpty() || outline().usesItsDefinitions()));
        return tried ? new Observation.Passed(new Proofs.Proof(Proofs.Claim.RAN, 0)) : new Observation.Parsed();
    }

    /** Checks the output block of code that threw. It may show what was printed, optionally followed by the error. */
    private Observation stopped(CallResult.Failed failed) {
        Observation stopped = new Observation.Stopped(failed, "this sample fails: ", "", false);
        boolean raised = EnumSet.of(Cause.THROWN, Cause.ASSERTION, Cause.WRONG_TYPE, Cause.NO_MEMBER, Cause.UNDEFINED)
                .contains(failed.cause());
        if (output().isEmpty() || !raised) {
            return stopped;
        }
        String shown = Mismatch.normalize(output().get());
        String printed = Mismatch.normalize(failed.stdout());
        String rest = shown.startsWith(printed) ? shown.substring(printed.length()) : "";
        boolean showsError = names(rest, failed.message());
        if (fence.sample().says("fails")) {
            return showsError || shown.equals(printed)
                    ? stopped
                    : differs(Mismatch.between(output().get(), printed + "\n" + failed.message()));
        }
        return showsError && !fence.sample().isMarked()
                ? new Observation.Unproved(
                        failed.message(), "if this error is the lesson, add `fails` after the language")
                : stopped;
    }

    /**
     * Whether a text shows this error: the type, such as {@code KeyError}, is the same, and one detail is a prefix of
     * the other.
     */
    private static boolean names(String text, String message) {
        Matcher error = ERROR.matcher(message);
        if (!error.find()) {
            return !text.isBlank();
        }
        return ERROR.matcher(text)
                .results()
                .anyMatch(it -> it.group(1).equals(error.group(1))
                        && (error.group(2).startsWith(it.group(2))
                                || it.group(2).startsWith(error.group(2))));
    }

    /** A wrong output block is an error even in a {@code fails} fence. */
    private Observation differs(String how) {
        return new Observation.Blocked(
                Verdict.FAIL,
                Code.SAMPLE_FAILED.at(
                        fence.sample().place(), "this sample prints something else than its output block: " + how));
    }

    private static String indentation(String text) {
        return text.lines().filter(it -> !it.isBlank()).findFirst().orElse("").replaceFirst("\\S.*", "");
    }

    /** Whether running it may execute an assertion, at the top level or in a definition that it calls. */
    private boolean reachesAnAssert() {
        boolean callsDefinitions =
                fence.language().compiled() ? outline().hasMain() : outline().usesItsDefinitions();
        return isProgram()
                && outline().statements().stream()
                        .anyMatch(it -> it.asserts()
                                && (it.acts() || callsDefinitions || (outline().acts() && isImport(it))));
    }

    private boolean isImport(TopStatement statement) {
        return outline().declarations().stream()
                .anyMatch(it -> it.kind() == Declaration.Kind.IMPORT && it.start() == statement.start());
    }

    private boolean readsInput() {
        return fence.sample().readsInput();
    }

    /**
     * Its output block. After tests or a transcript, that shows a test runner's output, and is ignored unless the fence
     * is marked {@code run} or has tests and other statements too.
     */
    private Optional<String> output() {
        return fence.sample()
                .output()
                .filter(it -> fence.sample().says("run")
                        || !outline().hasTests()
                        || (outline().acts() && !outline().has(CodeOutline.Feature.SESSION)));
    }

    private CodeOutline outline() {
        return fence.outline();
    }
}
