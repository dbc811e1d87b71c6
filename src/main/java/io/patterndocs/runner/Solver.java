package io.patterndocs.runner;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.source.Sources;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One solution, loaded and ready to be tried on inputs. */
public final class Solver {
    /**
     * A blank line or a JSON value. If all lines match, a blank one is not data, since an empty string would have
     * quotes.
     */
    private static final Pattern JSON_LINE = Pattern.compile("\\s*(?:[\\[{\"].*|-?\\d\\S*|true|false|null)?\\s*");

    private static final Pattern LEADING_BLANK_LINES = Pattern.compile("\\A[ \\t\\n]*\\n");

    private static final Pattern PLAIN_ENTRY =
            Pattern.compile("(?:class|method|complexity|description|api_kernels|patterns| )*");
    private static final Pattern READS_KEY = Pattern.compile("SOLUTION_METHOD|get_solution_info");

    private final Runner runner;
    private final Script script;
    private final String file;
    private final Optional<Case> first;
    private final Outcome loaded;

    public Solver(Runner runner, Script script) {
        this(runner, script, Optional.empty());
    }

    /**
     * @param first a case that will be tested anyway. Its run also returns the solution's metadata, which saves a
     *     process
     */
    public Solver(Runner runner, Script script, Optional<Case> first) {
        this.runner = runner;
        this.script = script;
        this.file = runner.locate(script.path());
        this.first = first;
        this.loaded = first.filter(input -> input.expected().isPresent())
                .map(input -> runner.run(judging(testing(Method.DEFAULT, input), input)))
                .filter(outcome ->
                        !outcome.verdict().failed() && outcome.fact("mode").isPresent())
                .orElseGet(() -> runner.run(job("describe")));
    }

    public Script script() {
        return script;
    }

    /** In the order of its table; just the default if it has none or cannot be loaded. */
    public List<Method> methods() {
        if (loaded.rows().isEmpty()) {
            return List.of(new Method(Method.DEFAULT, "", Place.of(script.path())));
        }
        return loaded.rows().stream()
                .map(row -> new Method(
                        row.getOrDefault("key", ""),
                        row.getOrDefault("complexity", ""),
                        new Place(script.path(), Integer.parseInt(row.getOrDefault("line", "1")), 1)))
                .toList();
    }

    /** Where its {@code SOLUTIONS} table starts; without one, where its class does. */
    public Place tablePlace() {
        List<String> lines = source().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).matches("SOLUTIONS\\s*[:=].*")) {
                return new Place(script.path(), i + 1, 1);
            }
        }
        return reference().place();
    }

    /** The method that others are compared with. */
    public Method reference() {
        List<Method> methods = methods();
        return methods.stream()
                .filter(method -> method.key().equals(Method.DEFAULT))
                .findFirst()
                .orElse(methods.get(0));
    }

    /** Why it cannot be loaded, if so. */
    public Optional<Diagnostic> fault() {
        return loaded.verdict().failed()
                ? Optional.of(Code.BAD_SOLUTION.at(
                        loaded.place().orElse(Place.of(script.path())),
                        script.stem() + " cannot be loaded: " + loaded.message()))
                : Optional.empty();
    }

    public boolean hasJudge() {
        return loaded.fact("mode").filter("judge"::equals).isPresent();
    }

    public boolean canJudge(Case input) {
        return input.expected().isPresent() || hasJudge();
    }

    /** A job of any kind about this solution. */
    public Job job(String kind) {
        return Job.of(kind).with("script", file);
    }

    /** The job of running a method, for {@link #attempt}. */
    public Job solving(String key) {
        return job("solve").with("method", key);
    }

    /** Runs a method on a case and judges it. A generated input that nothing can judge must still not crash it. */
    public Trial test(Method method, Case input) {
        if (!loaded.verdict().failed() && !canJudge(input) && !input.generated()) {
            return new Trial(script, method, input, Outcome.of(Verdict.SKIP, ""));
        }
        Job job = testing(method.key(), input);
        // With this field, the outcome tells whether solve() reached the method's class.
        return new Trial(script, method, input, attempt(isAlternative(method) ? job.with("force", false) : job, input));
    }

    /** Whether a method has code of its own, and is not the reference method under another key. */
    public boolean isAlternative(Method method) {
        return !fact(method, "code").equals(fact(reference(), "code"));
    }

    /** The name of the class that has a method's code. */
    public String className(Method method) {
        return fact(method, "code").split("\\.", 2)[0];
    }

    /**
     * The first method in the table that behaves like this one, which may be itself. Two keys behave alike if they name
     * the same class and method, unless an entry has extra settings or the solution reads the key.
     */
    Method original(Method method) {
        return methods().stream()
                .filter(other -> fact(other, "code").equals(fact(method, "code")))
                .findFirst()
                .filter(other -> !other.equals(method)
                        && PLAIN_ENTRY
                                .matcher(fact(other, "fields") + " " + fact(method, "fields"))
                                .matches()
                        && !READS_KEY.matcher(source()).find())
                .orElse(method);
    }

    private String fact(Method method, String name) {
        return loaded.rows().stream()
                .filter(row -> method.key().equals(row.get("key")))
                .map(row -> row.getOrDefault(name, ""))
                .findFirst()
                .orElse("");
    }

    private String source() {
        return runner.project().sources().text(script.path(), Sources.MAX_FILE_BYTES);
    }

    /** Runs a method on a case, judged or not, and keeps all that it prints. */
    public Trial observe(Method method, Case input) {
        return new Trial(script, method, input, attempt(solving(method.key()).with("keep_output", true), input));
    }

    /** Runs a job on a case. If the input starts with blank lines and the run fails, it may be retried without them. */
    public Outcome attempt(Job solving, Case input) {
        if (loaded.verdict().failed()) {
            return loaded;
        }
        Job job = judging(solving, input);
        Outcome outcome = runner.run(job);
        Matcher blank = LEADING_BLANK_LINES.matcher(input.input());
        if (blank.find()
                && (outcome.verdict() == Verdict.ERROR
                        || (outcome.verdict() == Verdict.FAIL
                                && input.input().lines().allMatch(JSON_LINE.asMatchPredicate())))) {
            Outcome without = runner.run(job.with("input", input.input().substring(blank.end())));
            return without.verdict().failed() ? outcome : without;
        }
        return outcome;
    }

    /**
     * Runs a job on each input, all in one process. This is much faster than {@link #attempt}, and gives less detail.
     * An outcome is a pass, with the output, if the code finished and the judge did not reject it; a timeout if it took
     * more than {@code seconds} of processor time; and otherwise an error or a failure with no message. After a few
     * timeouts the remaining inputs are skipped, so the list may be shorter.
     */
    public List<Outcome> attemptEach(Function<Case, Job> solving, List<Case> inputs, boolean judged, double seconds) {
        return inputs.isEmpty()
                ? List.of()
                : SharedProcess.run(runner, inputs, input -> judging(solving.apply(input), input), judged, seconds);
    }

    private Job testing(String key, Case input) {
        boolean describing =
                key.equals(Method.DEFAULT) && first.filter(input::equals).isPresent();
        return describing ? solving(key).with("describe", true) : solving(key);
    }

    private static Job judging(Job solving, Case input) {
        Job job = solving.with("judged", solving.fields().getOrDefault("judged", true))
                .with("input", input.input())
                .expecting(input.expected());
        return input.expected().isPresent() ? job : job.with("keep_output", true);
    }

    /**
     * Runs a method uncached and unjudged. {@code what} is "method" for its time, "peak" for its peak memory, or
     * "trace" for its memory over time.
     */
    Outcome measure(Method method, String input, String what, double timeoutSeconds) {
        return runner.measure(
                solving(method.key())
                        .with("judged", false)
                        .with("measure", what)
                        .with("input", input),
                timeoutSeconds);
    }

    /** The memory that a method allocates on a case, unless it fails or is too slow when traced. */
    public Optional<Footprint> footprint(Method method, Case input, boolean traced) {
        Outcome outcome = measure(method, input.input(), traced ? "trace" : "peak", Double.MAX_VALUE);
        List<Long> trace = Stream.of(outcome.fact("trace").orElse("").split(" ", -1))
                .filter(point -> !point.isEmpty())
                .map(Long::valueOf)
                .toList();
        return outcome.fact("peak_bytes").map(peak -> new Footprint(input.name(), Long.parseLong(peak), trace));
    }

    /** Runs a case on this process's own terminal, without limits, so that a debugger can stop in it. */
    public boolean attach(Method method, Case input) {
        return AttachedRun.run(runner, file, method, input);
    }
}
