package io.patterndocs.source;

import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.internal.examples.Answers;
import io.patterndocs.model.FrontMatter;
import io.patterndocs.model.Page;
import io.patterndocs.model.Text;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits the YAML between two opening {@code ---} lines from the Markdown after it. */
public final class FrontMatters {
    /** A rule is front matter's start only if a key follows it, for snippets and pages open with plain rules too. */
    private static final Pattern OPENING = Pattern.compile(
            "\\s*+(?<![ \t])---[ \t]*\n(?=\n?(?:#[^\n]*\n){0,20}[\"']?([A-Za-z_])[\\w-]*+[\"']?[ \t]*:\\s|---[ \t]*\n)");

    private static final Pattern CLOSING =
            Pattern.compile("^(?:---|\\.\\.\\.)[ \t]*(?:\n|\\z)", Pattern.MULTILINE | Pattern.UNIX_LINES);

    private record Split(String yaml, int yamlLine, Text body, boolean looksLikeProse) {}

    private FrontMatters() {}

    /** A snippet's or an included file's Markdown; its front matter, if any, means nothing. */
    public static Text body(String file, String text) {
        return split(file, text)
                .filter(split -> !split.looksLikeProse())
                .map(Split::body)
                .orElse(Text.of(file, 1, text));
    }

    static Page page(String path, String file, String text, CachedReader reading) {
        Optional<Split> found = split(file, text);
        if (found.isEmpty()) {
            return new Page(path, FrontMatter.NONE, Text.of(file, 1, text), Optional.empty());
        }
        Split split = found.get();
        Optional<FrontMatter> front = reading.remember(
                FrontMatter.class,
                Digest.of(file, split.yamlLine(), split.yaml()),
                diagnostics -> YamlSyntax.parse(
                                file,
                                split.yamlLine(),
                                split.yaml(),
                                split.looksLikeProse() ? new Diagnostics() : diagnostics)
                        .map(FrontMatters::read));
        boolean prose = front.isEmpty() && split.looksLikeProse();
        return new Page(
                path, front.orElse(FrontMatter.NONE), prose ? Text.of(file, 1, text) : split.body(), Optional.empty());
    }

    private static FrontMatter read(Field root) {
        boolean markmap = root.entries().stream()
                .anyMatch(entry -> entry.key().equals("markmap") && (entry.isTable() || entry.flag(true)));
        Field answers = root.get("answers");
        // Other tools use this key too, for a list or a count.
        boolean isWord =
                answers.literal().filter(text -> text.matches("[a-zA-Z_ -]+")).isPresent();
        if (isWord && Answers.named(answers.text()).isEmpty()) {
            answers.report(Code.BAD_VALUE
                    .at(answers.place(), "answers is ignored: it should be one of " + String.join(", ", Answers.ids()))
                    .withSeverity(Severity.WARNING));
        }
        return new FrontMatter(
                root.get("title", "Title").text(),
                root.get("description").text(),
                markmap,
                root.get("order").number().map(Double::intValue),
                isWord ? answers.text() : "");
    }

    private static Optional<Split> split(String file, String text) {
        Matcher opening = OPENING.matcher(text);
        Matcher closing = CLOSING.matcher(text);
        if (!opening.lookingAt() || !closing.find(opening.end())) {
            return Optional.empty();
        }
        String yaml = text.substring(opening.end(), closing.start());
        String initial = opening.group(1);
        // "Note: ..." under a rule is a sentence; front matter keys are in lower case, and no blank line comes first.
        boolean prose = initial != null && (Character.isUpperCase(initial.charAt(0)) || yaml.startsWith("\n"));
        return Optional.of(new Split(
                yaml,
                Place.after(file, text.substring(0, opening.end())).line(),
                Text.of(
                        file,
                        Place.after(file, text.substring(0, closing.end())).line(),
                        text.substring(closing.end())),
                prose));
    }
}
