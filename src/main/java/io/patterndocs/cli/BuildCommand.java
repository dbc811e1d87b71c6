package io.patterndocs.cli;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.TextReport;
import io.patterndocs.internal.practice.PracticeCases;
import io.patterndocs.markdown.Article;
import io.patterndocs.model.Proofs;
import io.patterndocs.model.internal.Overrides;
import io.patterndocs.pipeline.Pipeline;
import io.patterndocs.publish.OutputFolder;
import io.patterndocs.publish.Publisher;
import io.patterndocs.samples.Verifier;
import io.patterndocs.source.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "build",
        description = "Build the site. Guides are composed in memory, and no source file changes.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  site build                          into site/; runs no code",
            "  site build --verify --strict        publish only if every sample and link is good",
            "  site build --offline --out ../book  a site that opens from disk"
        })
final class BuildCommand extends ProjectCommand {
    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: site/ in the project.")
    @Nullable
    Path out;

    @Option(names = "--url", paramLabel = "URL", description = "Where the site will be published. Default: [site] url.")
    String url = "";

    @Option(names = "--strict", description = "Fail on warnings too.")
    boolean strict;

    @Option(names = "--verify", description = "Run the samples and solutions first, and show on each what was proved.")
    boolean verify;

    @Option(names = "--offline", description = "Make links end in index.html, so that the site works from file://.")
    boolean offline;

    @Option(names = "--no-cache", description = "Neither read nor write the cache.")
    boolean noCache;

    private Optional<String> success = Optional.empty();

    BuildCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run() {
        if (!url.isEmpty() && !url.matches("(?i)https?://[^\\s/?#]+[^\\s?#]*")) {
            throw usage("--url: \"" + url + "\" is not an address such as https://example.org/guides/");
        }
        Cache cache = cache("site", noCache);
        Project project = project(new Overrides(url, false), cache);
        OutputFolder folder = OutputFolder.claim(
                out == null
                        ? project.sources().root().resolve(project.folders().output())
                        : terminal.workingFolder().resolve(out),
                project);
        success = Pipeline.build(
                        project,
                        folder,
                        new Pipeline.Options(strict, verify, offline),
                        cache,
                        articles -> verify(project, articles),
                        diagnostics)
                .map(built -> describe(built, folder));
        cache.save();
    }

    private Proofs verify(Project project, List<Article> articles) {
        Cache tests = cache("tests", noCache);
        try (ProgressDisplay progress = new ProgressDisplay(terminal)) {
            return PracticeCases.addTo(
                    Verifier.verify(project, articles, tests, diagnostics, progress), project, tests);
        } finally {
            tests.save();
        }
    }

    private String describe(Pipeline.Built built, OutputFolder folder) {
        Publisher.Summary files = built.summary();
        long methods = built.proofs().methods().values().stream()
                .flatMap(proofs -> proofs.values().stream())
                .filter(proof -> proof.claim() != Proofs.Claim.NO_CASES)
                .count();
        String verified = verify
                ? "Verified " + TextReport.count(built.proofs().samples().size(), "sample") + " and "
                        + TextReport.count(methods, "solution method") + ".\n"
                : "";
        return verified + "Built " + TextReport.count(built.pages(), "page") + " in " + terminal.show(folder.path())
                + ": " + files.written() + " of " + TextReport.count(files.files(), "file") + " written"
                + (files.removed() > 0 ? ", " + files.removed() + " removed." : ".");
    }

    @Override
    boolean failed() {
        return success.isEmpty();
    }

    @Override
    void report(List<Diagnostic> findings) {
        printText(findings, strict ? TextReport.Detail.GROUPED : TextReport.Detail.SUMMARY);
        String tally = TextReport.tally(findings);
        if (!tally.isEmpty()) {
            terminal.err().println(tally + (failed() ? "; the site was not published." : "."));
        }
        success.ifPresent(terminal.out()::println);
    }
}
