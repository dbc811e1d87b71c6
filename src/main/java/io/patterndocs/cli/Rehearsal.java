package io.patterndocs.cli;

import io.patterndocs.internal.languages.java.jvm.JavaBatchCompiler;
import io.patterndocs.pipeline.WarmUp;
import io.patterndocs.runner.Scratch;
import io.patterndocs.source.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Runs the common commands on a throwaway site. The launcher records which classes this loads and archives them, so
 * that real runs start faster.
 */
public final class Rehearsal {
    /** Files added to the throwaway site. They hold common mistakes, so that the reporting classes load too. */
    private static final List<String> FILES = List.of(
            "mkdocs.yml",
            "docs/syntax.md",
            "docs/syntax_zh-TW.md",
            "docs/picture.svg",
            "docs/problem.md",
            "meta/patterns/bare/_header.md",
            "meta/patterns/bare/variant.md",
            "meta/problems/0009_sample.toml",
            "solutions/0009_sample.py");

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Locale.setDefault(Locale.ROOT);
        WarmUp.start();
        WarmUp.await();
        try (Scratch scratch = Scratch.create()) {
            Path root = scratch.folder();
            PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
            Terminal terminal =
                    new Terminal(nowhere, nowhere, root, Terminal.system().interactive(), false);
            Main.run(terminal, "site", "init");
            for (String file : FILES) {
                Files.createDirectories(root.resolve(Names.parent(file)));
                try (InputStream in = Objects.requireNonNull(
                        Rehearsal.class.getResourceAsStream("/rehearsal/" + Names.fileName(file)))) {
                    Files.copy(in, root.resolve(file));
                }
            }
            for (String command : List.of(
                    "site build",
                    "site new pattern demo --problems 1:a,2:b",
                    "site build",
                    "site check",
                    "site test --root docs",
                    "site test --root docs",
                    "patterndocs --list",
                    "patterndocs")) {
                Main.run(terminal, command.split(" ", -1));
            }
            // Without mkdocs.yml, the navigation follows the folders.
            Files.delete(root.resolve("mkdocs.yml"));
            Main.run(terminal, "site", "build");
            JavaBatchCompiler.rehearse(root.resolve("compiled"));
        }
    }
}
