package io.patterndocs.samples;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.runner.Script;
import io.patterndocs.runner.Scripts;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.toolchains.Language;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A fence in a language that can be checked.
 *
 * @param place of its opening fence
 * @param lines where each line of its code was written, which for an include is another file
 * @param output the {@code output} fence right after it
 * @param problem the one its snippet is named after, or empty
 * @param page the first page that shows it
 */
record Sample(
        Place place,
        Language language,
        Map<String, String> words,
        String code,
        List<Place> lines,
        Optional<String> output,
        String problem,
        String page) {
    private static final Pattern READS_INPUT = Pattern.compile(
            "\\bcin\\s*(?:>>|\\)|,)|scanf\\(|getchar\\(|System\\.in\\b|\\bstdin\\b|readline|\\binput\\(");

    boolean says(String word) {
        return words.containsKey(word);
    }

    /** Whether its words promise that it runs, fails or solves a problem. */
    boolean isMarked() {
        return says("run") || says("fails") || says("problem");
    }

    /** Whether a missing toolchain is an error for it. */
    boolean needsToolchain() {
        return (says("run") || says("problem")) && !says("skip");
    }

    /** Whether it looks like a program that reads its standard input, which a page does not give it. */
    boolean readsInput() {
        return READS_INPUT.matcher(code).find();
    }

    /** Where a line and column of its code, both counted from 1, were written. */
    Place at(int line, int column) {
        if (lines.isEmpty()) {
            return place;
        }
        Place start = lines.get(Math.max(0, Math.min(line, lines.size()) - 1));
        return new Place(start.file(), start.line(), start.column() + column - 1);
    }

    /** Where a line of its code starts, after its indentation. */
    Place at(int line) {
        String text = code.lines().skip(Math.max(0, line - 1L)).findFirst().orElse("");
        return at(line, 1 + text.length() - text.stripLeading().length());
    }

    /** Where a call failed: that line of its code if it is known, else its opening fence. */
    Place at(CallResult.Failed failed) {
        return failed.line() <= 0
                ? place
                : failed.column() > 0 ? at(failed.line(), failed.column()) : at(failed.line());
    }

    /** The file that its code was written in: its own, unless that is included. */
    String source() {
        return at(1, 1).file();
    }

    /** The solution whose code it includes. */
    Optional<Script> included(Scripts scripts) {
        return scripts.all().stream()
                .filter(script -> script.path().equals(source()))
                .findFirst();
    }

    /** The problem that it names, else the one whose solution it includes, else its snippet's; or empty. */
    String problemIn(Scripts scripts) {
        if (says("problem")) {
            return words.getOrDefault("problem", "");
        }
        return included(scripts).map(Script::stem).orElse(problem);
    }
}
