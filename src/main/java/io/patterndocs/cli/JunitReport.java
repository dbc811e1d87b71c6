package io.patterndocs.cli;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.runner.Mismatch;
import io.patterndocs.runner.Outcome;
import io.patterndocs.runner.Trial;
import io.patterndocs.runner.Verdict;
import io.patterndocs.samples.SampleResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Results as JUnit XML: a suite for each solution and for each file of samples. It has only the attributes that
 * Jenkins's junit-10 schema allows, so a test's file and line are in the text of its failure.
 */
final class JunitReport {
    private JunitReport() {}

    private record Entry(String suite, String name, double millis, Verdict verdict, String message, String detail) {}

    /** An error outside any case or sample becomes a failed test, so the report fails whenever the command does. */
    static String format(List<Diagnostic> findings, List<Trial> trials, List<SampleResult> samples, boolean strict) {
        List<Entry> entries = new ArrayList<>();
        trials.forEach(trial -> entries.add(entry(trial)));
        Map<String, Diagnostic> unclaimed = new LinkedHashMap<>();
        findings.stream()
                .filter(finding ->
                        finding.severity() == Severity.ERROR || (strict && finding.severity() == Severity.WARNING))
                .filter(finding -> finding.code() != Code.CASE_FAILED)
                .forEach(finding -> unclaimed.put(line(finding), finding));
        Set<String> fatal = Set.copyOf(unclaimed.keySet());
        for (SampleResult sample : samples) {
            String line = sample.finding().map(JunitReport::line).orElse("");
            unclaimed.remove(line);
            Place place = sample.place();
            entries.add(new Entry(
                    place.file(),
                    "line " + place.line() + " (" + sample.level().id() + ")",
                    0,
                    sample.verdict().failed() && !fatal.contains(line) ? Verdict.SKIP : sample.verdict(),
                    sample.finding().map(Diagnostic::message).orElse(""),
                    line + "\n" + sample.finding().map(Diagnostic::hint).orElse("")));
        }
        unclaimed.forEach((line, finding) -> entries.add(new Entry(
                "project", finding.code().id() + " at " + finding.place(), 0, Verdict.ERROR, finding.message(), line)));

        Map<String, List<Entry>> suites = new LinkedHashMap<>();
        entries.forEach(entry ->
                suites.computeIfAbsent(entry.suite(), name -> new ArrayList<>()).add(entry));
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuites").append(totals("patterndocs", entries)).append(">\n");
        suites.forEach((name, members) -> {
            String skipped = attribute("skipped", count(members, Set.of(Verdict.SKIP)));
            xml.append("  <testsuite")
                    .append(totals(name, members))
                    .append(skipped)
                    .append(">\n");
            members.forEach(entry -> xml.append(element(entry)));
            xml.append("  </testsuite>\n");
        });
        return xml.append("</testsuites>\n").toString();
    }

    private static Entry entry(Trial trial) {
        Outcome outcome = trial.outcome();
        Place place = outcome.place().orElse(trial.method().place());
        String message =
                trial.failed() ? Mismatch.explain(outcome, trial.input().expected()) : "";
        return new Entry(
                trial.script().stem(),
                trial.method().key() + ": " + trial.input().name(),
                outcome.millis(),
                outcome.verdict(),
                message,
                place + ": " + message + "\n" + outcome.hint());
    }

    private static String line(Diagnostic finding) {
        return finding.place() + ": " + finding.message();
    }

    private static String totals(String name, List<Entry> entries) {
        return attribute("name", name)
                + attribute("tests", String.valueOf(entries.size()))
                + attribute("failures", count(entries, Set.of(Verdict.FAIL)))
                + attribute("errors", count(entries, Set.of(Verdict.ERROR, Verdict.TIMEOUT)))
                + time(entries.stream().mapToDouble(Entry::millis).sum());
    }

    private static String count(List<Entry> entries, Set<Verdict> verdicts) {
        return String.valueOf(entries.stream()
                .filter(entry -> verdicts.contains(entry.verdict()))
                .count());
    }

    private static String element(Entry entry) {
        String start = "    <testcase" + attribute("classname", entry.suite()) + attribute("name", entry.name())
                + time(entry.millis());
        if (entry.verdict() == Verdict.PASS) {
            return start + "/>\n";
        }
        String message = attribute("message", entry.message());
        String tag = entry.verdict() == Verdict.FAIL ? "failure" : "error";
        String child = entry.verdict() == Verdict.SKIP
                ? "<skipped" + message + "/>"
                : "<" + tag + attribute("type", entry.verdict().id()) + message + ">"
                        + escape(entry.detail().strip()) + "</" + tag + ">";
        return start + ">\n      " + child + "\n    </testcase>\n";
    }

    private static String time(double millis) {
        return attribute("time", String.format(Locale.ROOT, "%.3f", millis / 1000));
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + escape(value).replace("\n", "&#10;") + "\"";
    }

    /** Escapes text, and replaces what XML cannot hold: most control characters, and unpaired surrogates. */
    private static String escape(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]", "\uFFFD")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
