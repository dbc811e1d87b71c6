package io.patterndocs.samples;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.model.Proofs;
import io.patterndocs.runner.JavaProgram;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks Java samples: compiles those that are whole types, and runs those that ask for it. */
record JavaSamples(Runner runner, Cache cache, Diagnostics diagnostics) {
    private static final Pattern SOURCE_NAME = Pattern.compile("Sample(\\d+)\\.java");

    /** @param scope the sample, last, after the earlier ones whose types it uses */
    private record Unit(List<Sample> scope, List<String> sources, Optional<String> mainType) {
        Sample sample() {
            return scope.get(scope.size() - 1);
        }

        boolean runs() {
            return mainType.isPresent() && (sample().says("run") || sample().says("fails"));
        }
    }

    record Compiled(Optional<Javac.Complaint> complaint) {}

    List<SampleResult> check(List<List<Sample>> files, Predicate<Sample> chosen) {
        List<SampleResult> results = new ArrayList<>();
        List<Unit> units = new ArrayList<>();
        for (List<Sample> file : files) {
            Map<Sample, JavaShape> earlier = new LinkedHashMap<>();
            for (Sample sample : file) {
                Optional<JavaShape> shape = sample.says("skip") ? Optional.empty() : JavaShape.of(sample.code());
                if (chosen.test(sample)) {
                    settled(sample, shape)
                            .ifPresentOrElse(results::add, () -> units.add(unit(sample, shape.orElseThrow(), earlier)));
                }
                shape.filter(whole -> !sample.says("fails")).ifPresent(whole -> earlier.put(sample, whole));
            }
        }
        if (!units.isEmpty() && !Javac.exists()) {
            diagnostics.add(noCompiler(units));
            units.forEach(unit -> results.add(SampleResult.skipped(unit.sample())));
            return results;
        }
        compile(units.stream().filter(unit -> compiled(unit).isEmpty()).toList());
        results.addAll(runner.map(units, unit -> result(unit).asMarked(unit.sample())));
        return results;
    }

    /** The result for a sample that is not to be compiled. */
    private static Optional<SampleResult> settled(Sample sample, Optional<JavaShape> shape) {
        String fault = "";
        if (sample.says("problem")) {
            fault = "only a Python sample can be bound to a problem";
        } else if ((sample.says("run") && shape.flatMap(JavaShape::mainType).isEmpty())
                || (sample.says("fails") && shape.isEmpty())) {
            fault = "a Java sample that is run needs a class with `static void main(String[] args)`";
        }
        if (!fault.isEmpty() && !sample.says("skip")) {
            return Optional.of(SampleResult.of(
                    sample, SampleResult.Level.RUN, Verdict.ERROR, Code.BAD_SAMPLE.at(sample.place(), fault)));
        }
        return shape.isEmpty() ? Optional.of(SampleResult.skipped(sample)) : Optional.empty();
    }

    /** A sample with the latest earlier ones that define the types it names, and those that they name. */
    private static Unit unit(Sample sample, JavaShape shape, Map<Sample, JavaShape> earlier) {
        Deque<Sample> scope = new ArrayDeque<>(List.of(sample));
        Deque<String> sources = new ArrayDeque<>(List.of(shape.source()));
        Set<String> defined = new HashSet<>(shape.types());
        Set<String> named = new HashSet<>(shape.names());
        List<Map.Entry<Sample, JavaShape>> latestFirst = new ArrayList<>(earlier.entrySet());
        Collections.reverse(latestFirst);
        for (Map.Entry<Sample, JavaShape> entry : latestFirst) {
            JavaShape other = entry.getValue();
            if (!Collections.disjoint(other.types(), named) && Collections.disjoint(other.types(), defined)) {
                scope.addFirst(entry.getKey());
                sources.addFirst(other.source());
                defined.addAll(other.types());
                named.addAll(other.names());
            }
        }
        return new Unit(List.copyOf(scope), List.copyOf(sources), shape.mainType());
    }

    private static Diagnostic noCompiler(List<Unit> units) {
        Optional<Unit> needy = units.stream().filter(Unit::runs).findFirst();
        return Code.MISSING_RUNTIME
                .at(
                        needy.orElse(units.get(0)).sample().place(),
                        "Java samples are not checked: this Java runtime has no compiler")
                .withSeverity(needy.isPresent() ? Severity.ERROR : Severity.WARNING)
                .withHint("point JAVA_HOME at a JDK, or add `skip` after the language");
    }

    private void compile(List<Unit> units) {
        if (!units.isEmpty()) {
            Map<Integer, Javac.Complaint> complaints =
                    Javac.check(units.stream().map(Unit::sources).toList());
            for (int i = 0; i < units.size(); i++) {
                cache.put(key("javac", units.get(i)), new Compiled(Optional.ofNullable(complaints.get(i))));
            }
        }
    }

    private Optional<Compiled> compiled(Unit unit) {
        return cache.find(Compiled.class, key("javac", unit));
    }

    private SampleResult result(Unit unit) {
        Sample sample = unit.sample();
        Optional<Javac.Complaint> complaint = compiled(unit).flatMap(Compiled::complaint);
        if (complaint.isPresent()) {
            Javac.Complaint first = complaint.get();
            Place place = unit.scope().get(first.source()).at(first.line(), first.column());
            return SampleResult.unparsed(sample, place, "this Java does not compile: " + first.message());
        }
        if (!unit.runs()) {
            return SampleResult.parsed(sample);
        }
        Outcome outcome = cache.find(Outcome.class, key("java", unit)).orElseGet(() -> run(unit));
        Verdict verdict = outcome.verdict();
        if (verdict == Verdict.PASS
                && sample.output()
                        .filter(text -> !Mismatch.normalize(text).equals(Mismatch.normalize(outcome.stdout())))
                        .isPresent()) {
            verdict = Verdict.FAIL;
        }
        if (verdict == Verdict.PASS) {
            return SampleResult.proved(sample, SampleResult.Level.RUN, Proofs.Claim.RAN, 0);
        }
        Outcome failed =
                new Outcome(verdict, outcome.message(), "", frames(outcome), outcome.stdout(), "", 0, List.of(), false);
        return SampleResult.of(
                sample, SampleResult.Level.RUN, verdict, new FailureReport(unit.scope(), failed).ofRun());
    }

    private Outcome run(Unit unit) {
        try (Scratch classes = Scratch.create()) {
            Outcome outcome = Javac.build(unit.sources(), classes)
                    .map(complaint -> Outcome.of(Verdict.ERROR, complaint.message()))
                    .orElseGet(() ->
                            JavaProgram.run(runner, classes, unit.mainType().orElseThrow()));
            // Which files a JVM read cannot be seen from here, so a program that might read any is run every time.
            boolean mightRead =
                    unit.sources().stream().anyMatch(source -> source.contains("File") || source.contains("Process"));
            if (!mightRead
                    && (outcome.verdict() == Verdict.PASS || !outcome.frames().isEmpty())) {
                cache.put(key("java", unit), outcome);
            }
            return outcome;
        }
    }

    private static List<Place> frames(Outcome outcome) {
        List<Place> frames = new ArrayList<>();
        for (Place frame : outcome.frames()) {
            Matcher name = SOURCE_NAME.matcher(frame.file());
            if (name.matches()) {
                frames.add(new Place(FailureReport.name(Integer.parseInt(name.group(1))), frame.line() - 1, 1));
            }
        }
        return frames;
    }

    private String key(String step, Unit unit) {
        return Digest.of(step, unit.sources(), Runtime.version().toString(), runner.limits());
    }
}
