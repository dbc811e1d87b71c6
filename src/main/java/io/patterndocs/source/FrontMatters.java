package io.patterndocs.source;

import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.FrontMatter;
import io.patterndocs.model.Page;
import io.patterndocs.model.Text;
import io.patterndocs.source.internal.metadata.FrontMatterReader;
import io.patterndocs.source.internal.values.MetadataLines;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits the metadata at the top of a file, usually YAML between two {@code ---} lines, from its Markdown. */
public final class FrontMatters {
    /** A {@code ---} line opens front matter only if a key follows it, because a page may also start with a rule. */
    private static final Pattern OPENING = Pattern.compile(
            "\\s*+(?<![ \t])---[ \t]*\n(?=\n?(?:#[^\n]*\n){0,20}[\"']?([A-Za-z_])[\\w-]*+[\"']?[ \t]*:\\s|---[ \t]*\n)");

    /** MkDocs takes whatever parses as a YAML table, whatever its first key. */
    private static final Pattern ANY_OPENING = Pattern.compile("---[ \t]*\n()");

    private static final Pattern CLOSING =
            Pattern.compile("^(?:---|\\.\\.\\.)[ \t]*(?:\n|\\z)", Pattern.MULTILINE | Pattern.UNIX_LINES);

    private record Split(String yaml, int yamlLine, Text body, boolean looksLikeProse) {}

    private FrontMatters() {}

    /** The Markdown of a snippet or an included file. Any front matter is dropped. */
    public static Text body(String file, String text) {
        return split(OPENING, file, text)
                .filter(split -> !split.looksLikeProse())
                .map(Split::body)
                .orElse(Text.of(file, 1, text));
    }

    /** @param mkdocs whether the page was written for MkDocs, which finds metadata in more forms */
    static Page page(String path, String file, String text, boolean mkdocs, Diagnostics diagnostics) {
        Page plain = new Page(path, FrontMatter.NONE, Text.of(file, 1, text), Optional.empty());
        Optional<Split> found =
                split(OPENING, file, text).or(() -> mkdocs ? split(ANY_OPENING, file, text) : Optional.empty());
        FrontMatterReader reader = new FrontMatterReader(file, diagnostics);
        if (found.isEmpty()) {
            MetadataLines lines = MetadataLines.read(mkdocs ? text : "", 1);

            return lines.end() == 0
                    ? plain
                    : new Page(path, reader.lines(lines), textFrom(lines.end(), file, text), Optional.empty());
        }
        Split split = found.get();

        Optional<FrontMatter> read = split.looksLikeProse()
                ? reader.ifYaml(split.yaml(), split.yamlLine())
                : Optional.of(reader.yaml(split.yaml(), split.yamlLine()));
        return read.map(front -> new Page(path, front, split.body(), Optional.empty()))
                .orElse(plain);
    }

    private static Text textFrom(int offset, String file, String text) {
        return Text.of(file, Place.after(file, text.substring(0, offset)).line(), text.substring(offset));
    }

    private static Optional<Split> split(Pattern start, String file, String text) {
        Matcher opening = start.matcher(text);
        Matcher closing = CLOSING.matcher(text);
        if (!opening.lookingAt() || !closing.find(opening.end())) {
            return Optional.empty();
        }
        String yaml = text.substring(opening.end(), closing.start());
        String initial = opening.group(1);
        // "Note: ..." under a rule is a sentence; front matter keys are in lower case, and no blank line comes first.
        boolean prose = initial != null && (!initial.matches("[a-z_]") || yaml.startsWith("\n"));
        return Optional.of(new Split(
                yaml,
                Place.after(file, text.substring(0, opening.end())).line(),
                textFrom(closing.end(), file, text),
                prose));
    }
}
