package io.patterndocs.cli;

import io.patterndocs.cache.Cache;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.diagnostic.TextReport;
import io.patterndocs.internal.languages.Languages;
import io.patterndocs.markdown.Article;
import io.patterndocs.pipeline.Pipeline;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Script;
import io.patterndocs.runner.Suite;
import io.patterndocs.runner.Verdict;
import io.patterndocs.samples.Results;
import io.patterndocs.samples.SampleResult;
import io.patterndocs.samples.Selection;
import io.patterndocs.samples.Verifier;
import io.patterndocs.samples.internal.find.PassedOver;
import io.patterndocs.samples.internal.stress.StressResult;
import io.patterndocs.source.Project;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "test",
        description = "Run the guides' samples, and every method of every solution on its cases.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  site test                                  everything that has changed",
            "  site test 78 sliding_window                one problem, and one pattern's samples and solutions",
            "  site test --shard 2/4 --format junit       a quarter of the work, for a CI matrix"
        })
final class TestCommand extends ProjectCommand {
    private static final Pattern SHARD = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})");

    /** The keys of front matter that decide a verdict. A warning about a key starts with its name. */
    private static final Pattern VERDICT_KEY = Pattern.compile("(?:answers|tolerance) ");

    enum Only {
        SAMPLES,
        SOLUTIONS
    }

    @Parameters(
            paramLabel = "FILTER",
            description = "A problem's number, or part of the path of a solution, snippet or page.")
    List<String> filters = new ArrayList<>();

    @Option(names = "--only", paramLabel = "samples|solutions", description = "Leave out the other.")
    @Nullable
    Only only;

    @Option(names = "--shard", paramLabel = "K/N", description = "Do the Kth of N shares of the work.")
    String shard = "1/1";

    @Mixin
    TimeLimit timeLimit = new TimeLimit();

    @Option(names = "--no-cache", description = "Run everything again, and remember nothing.")
    boolean noCache;

    @Option(names = "--strict", description = "Fail on warnings too, such as a sample that does not parse.")
    boolean strict;

    @Option(names = "--stress", description = "Compare each problem's solutions on inputs made from its constraints.")
    boolean stress;

    @Option(names = "--all", description = "List every finding, and all that is passed over or not stressed.")
    boolean all;

    @Option(names = "--format", paramLabel = "F", description = "text (default), json, github or junit.")
    TestFormat format = TestFormat.TEXT;

    private Results results = Results.NONE;
    private boolean hasCode;

    TestCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    void run() {
        Selection selection = selection();
        timeLimit.check(this);
        Cache cache = cache("tests", noCache);
        Project project = project(cache);
        List<Article> articles = selection.needsPages() ? articles(project) : List.of();
        hasCode = articles.stream()
                .flatMap(it -> it.rendered().fences().stream())
                .anyMatch(it -> Languages.of(it.info().language()).isPresent());
        try (Runner runner = timeLimit.runner(project, cache);
                ProgressDisplay progress = new ProgressDisplay(terminal)) {
            results = Verifier.check(runner, articles, selection, cache, diagnostics, progress);
        }
        cache.save();
    }

    /** A page that cannot be read may hide a sample, so its errors count here. Most of its warnings are for `site check`. */
    private List<Article> articles(Project project) {
        Cache cache = cache("site", noCache);
        Diagnostics ofPages = new Diagnostics();
        List<Article> articles = Pipeline.articles(project, cache, ofPages);
        cache.save();
        if (only != Only.SOLUTIONS) {
            diagnostics.addAll(ofPages.sorted().stream()
                    .filter(found -> found.severity() == Severity.ERROR
                            || (found.code() == Code.BAD_VALUE
                                    && VERDICT_KEY.matcher(found.message()).lookingAt()))
                    .toList());
        }
        return articles;
    }

    private Selection selection() {
        Matcher share = SHARD.matcher(shard);
        if (!share.matches() || Integer.parseInt(share.group(1)) > Integer.parseInt(share.group(2))) {
            throw usage("--shard takes K/N with K from 1 to N, such as 2/4, not \"" + shard + "\"");
        }
        return new Selection(
                filters,
                only != Only.SAMPLES,
                only != Only.SOLUTIONS,
                Integer.parseInt(share.group(1)),
                Integer.parseInt(share.group(2)),
                stress);
    }

    @Override
    String listingCommand() {
        return "site test --all";
    }

    @Override
    boolean failed() {
        return diagnostics.fail(strict);
    }

    @Override
    void report(List<Diagnostic> every) {
        List<Diagnostic> findings = withoutSiteNotes(every);
        if (format != TestFormat.TEXT) {
            terminal.out().print(format.format(findings, results.trials(), results, strict, pathInRepository()));
            return;
        }
        List<Script> caseless = results.suites().stream()
                .filter(suite -> suite.trials().isEmpty())
                .map(Suite::script)
                .toList();
        Set<Place> listed =
                caseless.stream().map(script -> Place.of(script.path())).collect(Collectors.toSet());
        printText(
                findings.stream()
                        .filter(found -> found.severity() != Severity.NOTE || !listed.contains(found.place()))
                        .toList(),
                all ? TextReport.Detail.ALL : TextReport.Detail.GROUPED);
        PrintWriter out = terminal.out();
        for (PassedOver it : all ? results.passedOver() : List.<PassedOver>of()) {
            out.println(Mismatch.printable(
                    it.place() + ": passed over: " + it.reason().words()));
        }
        if (!caseless.isEmpty()) {
            out.println(TextReport.count(caseless.size(), "solution") + " with no cases:");
            caseless.forEach(script -> out.println("  " + Mismatch.printable(script.stem())));
        }
        if (results.samples().stream()
                .anyMatch(it -> it.level() == SampleResult.Level.CASES && it.verdict() == Verdict.FAIL)) {
            out.println("If an answer that failed is right too, give its problem `answers: several` or a judge.");
        }
        if (!results.trials().isEmpty()) {
            out.println("Cases of " + TextReport.count(results.suites().size() - (long) caseless.size(), "solution")
                    + ": " + VerdictCounts.ofTrials(results.trials()));
        }
        printSamples(SampleResult.Level.CASES, "Samples judged on cases: ");
        printSamples(SampleResult.Level.RUN, "Samples run: ");
        printSamples(SampleResult.Level.SYNTAX, "Samples only parsed: ");
        printStress();
        if (!results.reservations().isEmpty()) {
            out.println(results.reservations() + (all || results.passedOver().isEmpty() ? "" : "; `--all` lists them"));
        }
        boolean isWhole = filters.isEmpty() && only == null && selection().shards() == 1;
        out.println(
                isWhole && results.equals(Results.NONE) && !hasCode && !failed()
                        ? "Nothing to test."
                        : results.summary());
    }

    private void printSamples(SampleResult.Level level, String label) {
        List<Verdict> verdicts = results.samples().stream()
                .filter(sample -> sample.level() == level)
                .map(SampleResult::verdict)
                .toList();
        if (!verdicts.isEmpty()) {
            terminal.out().println(label + VerdictCounts.of(verdicts));
        }
    }

    private void printStress() {
        List<StressResult> skipped =
                results.stressed().stream().filter(it -> it.inputs() == 0).toList();
        for (StressResult it : all ? skipped : List.<StressResult>of()) {
            terminal.out().println(Mismatch.printable(it.place() + ": not stressed: " + it.reason()));
        }
        if (!results.stressed().isEmpty()) {
            terminal.out()
                    .println("Problems: " + (results.stressed().size() - skipped.size()) + " stressed, "
                            + skipped.size() + " not stressed");
        }
    }
}
