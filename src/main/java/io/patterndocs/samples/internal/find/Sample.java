package io.patterndocs.samples.internal.find;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.internal.languages.Languages;
import io.patterndocs.runner.internal.calls.CallResult;
import io.patterndocs.runner.internal.toolchains.Language;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A fence in a language that can be checked.
 *
 * @param place of its opening fence
 * @param lines where each line of its code was written, which for an include is another file
 * @param output the {@code output} fence right after it
 * @param problem the one its snippet is named after, or empty
 * @param page the first page that shows it
 * @param pageLine the line of its opening fence in that page's text
 */
public record Sample(
        Place place,
        Language language,
        Map<String, String> words,
        String code,
        List<Place> lines,
        Optional<String> output,
        String problem,
        String page,
        int pageLine) {
    /** The judge that a problem's file holds, as if it were a fence. */
    public static Sample ofJudge(String code, Place place) {
        return new Sample(
                place, Languages.OF_SCRIPTS, Map.of("judge", ""), code, List.of(), Optional.empty(), "", "", 0);
    }

    public boolean says(String word) {
        return words.containsKey(word);
    }

    /** Whether it is marked {@code run}, {@code fails} or {@code problem}. */
    public boolean isMarked() {
        return says("run") || says("fails") || says("problem");
    }

    /** Whether a missing toolchain is an error for it. */
    public boolean needsToolchain() {
        return (says("run") || says("problem")) && !says("skip");
    }

    /** Whether it looks like a program that reads its standard input, which a page does not give it. */
    public boolean readsInput() {
        return language.readsInput().filter(it -> it.matcher(code).find()).isPresent();
    }

    /** Where a line and column of its code, both counted from 1, were written. */
    private Place at(int line, int column) {
        if (lines.isEmpty()) {
            return place;
        }
        Place start = lines.get(Math.max(0, Math.min(line, lines.size()) - 1));
        return new Place(start.file(), start.line(), start.column() + column - 1);
    }

    /** Where a line of its code starts, after its indentation. */
    public Place at(int line) {
        String text = code.lines().skip(Math.max(0, line - 1L)).findFirst().orElse("");
        return at(line, 1 + text.length() - text.stripLeading().length());
    }

    /** Where a call failed: that line of its code if it is known, else its opening fence. */
    public Place at(CallResult.Failed failed) {
        return failed.line() <= 0
                ? place
                : failed.column() > 0 ? at(failed.line(), failed.column()) : at(failed.line());
    }

    /** The file that its code was written in: its own, unless that is included. */
    public String source() {
        return at(1, 1).file();
    }

    /** Whether its code was written in another file. */
    public boolean isIncluded() {
        return !source().equals(place.file());
    }

    /** Whether it is code to be checked, and not pseudocode or a judge. */
    public boolean isChecked() {
        return !says("skip") && !says("judge");
    }

    /** Whether it is a whole source file beside its page. */
    public boolean isFile() {
        return Languages.ofFile(place.file()).isPresent();
    }

    /** How its author can take it out of the checks, for a hint. */
    public String howToSkip() {
        return isFile() ? "list the file under `exclude` in site.toml" : "add `skip` after the language";
    }
}
