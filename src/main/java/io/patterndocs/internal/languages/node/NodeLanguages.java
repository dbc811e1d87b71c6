package io.patterndocs.internal.languages.node;

import io.patterndocs.internal.syntax.Grammar;
import io.patterndocs.runner.internal.toolchains.Language;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The descriptors of JavaScript and TypeScript. */
public final class NodeLanguages {
    /** A number holds integers of 53 bits and a sign. */
    private static final int INTEGER_BITS = 54;

    private static final Optional<Pattern> READS_INPUT =
            Optional.of(Pattern.compile("\\bstdin\\b|readline|readFileSync\\(0|\\bprompt\\("));

    public static final Language JAVASCRIPT = new Language(
            "javascript",
            "JavaScript",
            List.of("javascript", "js", "jsx", "mjs", "cjs", "node"),
            INTEGER_BITS,
            false,
            READS_INPUT,
            new Grammar("Javascript", code -> code, NodeLanguages.class, "outline.scm", "javascript.scm"),
            bench -> new NodeToolchain(bench, false));

    public static final Language TYPESCRIPT = new Language(
            "typescript",
            "TypeScript",
            List.of("typescript", "ts", "tsx", "mts", "cts"),
            INTEGER_BITS,
            false,
            READS_INPUT,
            new Grammar("Typescript", code -> code, NodeLanguages.class, "outline.scm", "typescript.scm"),
            bench -> new NodeToolchain(bench, true));

    private NodeLanguages() {}
}
