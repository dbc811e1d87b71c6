package io.patterndocs.internal.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What some code defines, uses and claims. Whether the code is valid is for its compiler to say.
 *
 * @param bare the code with comments and strings replaced by spaces. Each string keeps an opening quote
 * @param parses whether the grammar found no error. It knows less than a compiler, so this is only a hint
 * @param declarations in order
 * @param signatures the functions, methods and constructors that can be called from outside, in order
 */
public record CodeOutline(
        String code,
        String bare,
        boolean parses,
        List<Declaration> declarations,
        List<Signature> signatures,
        List<TopStatement> statements,
        List<String> comments,
        Set<Feature> features,
        List<CommentedCall> commentedCalls,
        List<Span> nodeImports) {
    private static final Pattern ELLIPSIS =
            Pattern.compile("(?m)(?:^|[{;(])[ \\t]*+(?:\\.{3,}+|…++)[ \\t;]*+(?:$|[})])(?<!catch ?\\(\\.\\.\\.\\))");
    private static final Pattern ELLIPSIS_COMMENT = Pattern.compile("[/*#\\s]++(?:\\.{3}|…)");

    /** Constructs that affect how the code is run. */
    public enum Feature {
        /** Test functions or classes, which run without being called. */
        TEST,
        /** The transcript of an interactive session, whose results are checked. */
        SESSION,
        /** Statements that run only when the code is the main program. */
        GUARD,
        /** Code that hides a false assertion, such as a handler that goes on, or a task whose result is dropped. */
        UNWATCHED,
        /** A function that is the value of a variable or a member, and that cannot be called as a solution. */
        LAMBDA
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    public boolean hasTests() {
        return has(Feature.TEST) || has(Feature.SESSION);
    }

    /** Whether it has a function or a class, at any depth. */
    public boolean definesCode() {
        return has(Feature.LAMBDA)
                || declarations.stream()
                        .anyMatch(it -> it.kind() != Declaration.Kind.IMPORT && it.kind() != Declaration.Kind.OTHER);
    }

    /** Whether an ellipsis, in the code or opening a comment, stands for a part that is left out. */
    public boolean hasGap() {
        return ELLIPSIS.matcher(bare).find()
                || comments.stream().anyMatch(it -> ELLIPSIS_COMMENT.matcher(it).lookingAt());
    }

    /** Whether a top-level statement does something. */
    public boolean acts() {
        return statements.stream().anyMatch(TopStatement::acts);
    }

    public boolean hasMain() {
        return signatures.stream().anyMatch(it -> it.name().equals("main"));
    }

    /**
     * Whether a class of this name may keep state between calls: it has a constructor, or members other than methods.
     */
    public boolean hasFields(String owner) {
        StringBuilder rest = new StringBuilder(bare);
        declarations.stream()
                .filter(it ->
                        it.kind() == Declaration.Kind.FUNCTION && !it.name().equals(owner))
                .forEach(it -> SourceText.blank(rest, it.start(), it.end()));
        return declarations.stream()
                .filter(it -> it.kind() == Declaration.Kind.TYPE && it.name().equals(owner))
                .anyMatch(it -> !rest.substring(it.nameAt(), it.end()).matches("[\\w\\s:{]*+(?:};?)?\\s*+"));
    }

    /** Whether a top-level statement uses one of its functions or classes. */
    public boolean usesItsDefinitions() {
        return statements.stream()
                .filter(TopStatement::acts)
                .anyMatch(statement ->
                        signatures.stream().anyMatch(it -> statement.uses().contains(it.topLevelName())));
    }

    /** The top-level names that it defines. */
    public Set<String> defines() {
        return statements.stream().flatMap(it -> it.defines().stream()).collect(Collectors.toSet());
    }

    /** The names that it uses and does not first define. A function may use what is defined below it. */
    public Set<String> needs() {
        Set<String> everywhere = defines();
        Set<String> above = new HashSet<>();
        Set<String> needs = new HashSet<>();
        for (TopStatement it : statements) {
            it.uses().stream()
                    .filter(name -> !(it.acts() ? above : everywhere).contains(name))
                    .forEach(needs::add);
            above.addAll(it.defines());
        }
        return needs;
    }

    /** Blanks out the imports of list and tree nodes in {@code copy}, which has the same offsets as the code. */
    public String withoutNodeImports(String copy) {
        StringBuilder text = new StringBuilder(copy);
        nodeImports.forEach(it -> SourceText.blank(text, it.start(), Math.min(it.end(), text.length())));
        return text.toString();
    }

    /** Whether a comment has a match of this pattern. */
    public boolean mentions(Pattern words) {
        return comments.stream().anyMatch(it -> words.matcher(it).find());
    }

    /** The line of an offset, counted from 1. */
    public int lineAt(int offset) {
        int line = 1;
        for (int at = code.indexOf('\n'); at >= 0 && at < offset; at = code.indexOf('\n', at + 1)) {
            line++;
        }
        return line;
    }
}
