package io.patterndocs.samples.internal.verdict;

import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.calls.Cause;
import io.patterndocs.samples.internal.find.Fence;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reasons to leave a fence unproved although {@link Blame} blames its code, such as an error in an earlier fence. */
record Excuses(Fence fence) {
    /** The reason to leave the fence unproved, if there is one. */
    Optional<Observation.Unproved> of(Observation.Stopped stopped) {
        CallResult.Failed failed = stopped.failure();
        List<Fence> scope = fence.scope();
        boolean isUndefined = failed.cause() == Cause.UNDEFINED;
        boolean isRejected = failed.cause() == Cause.COMPILE || (isUndefined && isCompiled());
        if (failed.source() < scope.size() - 1
                && failed.line() > 0
                && (isRejected || isUndefined || new Excuses(scope.get(failed.source())).isAtTopLevel(failed))) {
            int line = scope.get(failed.source()).sample().place().line();
            return because(
                    "it uses the fence at line " + line + ", which has an error: " + failed.message(),
                    "fix that fence");
        } else if (stopped.shapeGuessed()
                && (failed.cause() == Cause.WRONG_TYPE || failed.cause() == Cause.NO_MEMBER)) {
            return because(
                    "its signature does not say what shape its arguments have: " + failed.message(),
                    "declare the types of its parameters, such as TreeNode or ListNode");
        } else if (fence.sample().isMarked()) {
            return Optional.empty();
        }
        Optional<String> early = neededEarly(failed);
        if (early.isPresent()) {
            return because(
                    "it uses " + early.get() + ", which only a later fence defines", "move that fence above this one");
        } else if (isUndefined && isSupplied(failed)) {
            return because(
                    "it uses " + failed.name() + ", which the page does not define above it: " + failed.message(),
                    "define it in this fence or an earlier one");
        } else if (isStrayText(failed)
                || (isRejected && isCompiled() && (fence.outline().acts() || isPartOfAnother(failed)))) {
            return because(
                    "it is not a whole program: " + failed.message(),
                    "leave only whole definitions in it, or " + fence.sample().howToSkip());
        }
        return Optional.empty();
    }

    /**
     * Whether a name may be left undefined on purpose: it is capitalized like a class, is a function that the page
     * mentions elsewhere, appears in a comment, or is used by a top-level statement.
     */
    boolean isSupplied(CallResult.Failed failed) {
        return failed.name().matches("_?[A-Z].+")
                || (isCalled(failed.name()) && fence.pageMentions(failed.name()))
                || fence.outline().mentions(Fence.word(failed.name()))
                || (!fence.outline().has(CodeOutline.Feature.SESSION) && isAtTopLevel(failed));
    }

    /** Whether the code is rejected at a line outside its definitions, such as a caption or pasted output. */
    boolean isStrayText(CallResult.Failed failed) {
        CodeOutline outline = fence.outline();
        return failed.cause() == Cause.COMPILE
                && failed.line() > 0
                && outline.code().lines().skip(failed.line() - 1L).limit(1).anyMatch(it -> !it.matches("[\\s{}();]*+"))
                && outline.declarations().stream()
                        .noneMatch(it -> outline.lineAt(it.nameAt()) <= failed.line()
                                && failed.line() <= outline.lineAt(it.end()));
    }

    /**
     * The name that it uses and only a later fence defines. If online judges supply that name too, the failure is a
     * type error, not an undefined name.
     */
    private Optional<String> neededEarly(CallResult.Failed failed) {
        Set<String> needs = fence.outline().needs();
        fence.scope().forEach(it -> needs.removeAll(it.outline().defines()));
        return fence.later()
                .flatMap(it -> it.outline().signatures().stream())
                .map(Signature::topLevelName)
                .filter(name -> failed.cause() == Cause.UNDEFINED
                        ? name.equals(failed.name())
                        : failed.cause() == Cause.WRONG_TYPE && needs.contains(name))
                .findFirst();
    }

    /**
     * Whether it failed in a top-level statement, such as a demonstration that uses a value described only in prose.
     */
    boolean isAtTopLevel(CallResult.Failed failed) {
        CodeOutline outline = fence.outline();
        return outline.statements().stream()
                .anyMatch(it -> it.acts()
                        && outline.lineAt(it.start()) <= failed.line()
                        && failed.line() <= outline.lineAt(it.end()));
    }

    /**
     * Whether it looks like methods cut out of a class: it has bare functions, and lacks a function that it calls or a
     * field that another fence declares.
     */
    private boolean isPartOfAnother(CallResult.Failed failed) {
        if (fence.outline().signatures().stream()
                .noneMatch(it -> it.owner().isEmpty() && !it.name().equals("main"))) {
            return false;
        }
        Stream<String> lacking = failed.cause() == Cause.UNDEFINED
                ? Stream.of(failed.name())
                : fence.outline().needs().stream().filter(name -> !isCalled(name));
        return (failed.cause() == Cause.UNDEFINED && isCalled(failed.name()))
                || lacking.map(name -> Pattern.compile("[\\w>\\]*&]\\s++" + Pattern.quote(name) + "\\s*+[=;,](?!=)"))
                        .anyMatch(declared -> fence.others()
                                .anyMatch(it -> declared.matcher(
                                                it.outline().bare().replace("return", ";"))
                                        .find()));
    }

    private boolean isCalled(String name) {
        return Pattern.compile(Fence.word(name) + "\\s*\\(")
                .matcher(fence.outline().bare())
                .find();
    }

    private boolean isCompiled() {
        return fence.language().compiled();
    }

    private static Optional<Observation.Unproved> because(String why, String hint) {
        return Optional.of(new Observation.Unproved(why, hint));
    }
}
