package io.patterndocs.source.internal.metadata;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.internal.examples.Answers;
import io.patterndocs.model.FrontMatter;
import io.patterndocs.source.internal.PathText;
import io.patterndocs.source.internal.values.Field;
import io.patterndocs.source.internal.values.MetadataLines;
import io.patterndocs.source.internal.values.Value;
import io.patterndocs.source.internal.values.YamlSyntax;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a page's metadata. Whatever is wrong with it is a warning, because the page can do without it. */
public record FrontMatterReader(String file, Diagnostics diagnostics) {

    /** Returns empty if the text is not a YAML table, and reports nothing then. */
    public Optional<FrontMatter> ifYaml(String yaml, int firstLine) {
        Diagnostics found = new Diagnostics();
        return YamlSyntax.parse(file, firstLine, yaml, found)
                .filter(Field::isTable)
                .map(root -> read(root, found));
    }

    /** If the YAML does not parse, each of its top-level entries that does is kept, and any other is read as text. */
    public FrontMatter yaml(String yaml, int firstLine) {
        Diagnostics found = new Diagnostics();
        Field root = YamlSyntax.parse(file, firstLine, yaml, found)
                .orElseGet(() -> new Field(file, "", salvage(yaml, firstLine), new Diagnostics()));
        return read(root, found);
    }

    /** Reads MkDocs's {@code key: value} lines. Nothing is reported, since another tool may use the same keys. */
    public FrontMatter lines(MetadataLines lines) {
        return read(new Field(file, "", lines.table(), new Diagnostics()), new Diagnostics());
    }

    private Value salvage(String yaml, int firstLine) {
        Value table = Value.table(Map.of(), firstLine, 1);
        for (String entry : yaml.split(
                "(?m)^(?=(?:title|description|order|markmap|answers|tolerance|stress|practice|tags):)", 11)) {
            String own = entry.replaceFirst("(?s)\n[A-Za-z].*", "\n");
            Value parsed = YamlSyntax.parseSettings(file, own, name -> null, new Diagnostics())
                    .orElseGet(() -> MetadataLines.read(own, firstLine).table());
            table = parsed.type() == Value.Type.TABLE ? parsed.over(table) : table;
        }
        return table;
    }

    private FrontMatter read(Field root, Diagnostics found) {
        boolean markmap = root.entries().stream()
                .anyMatch(entry -> entry.key().equals("markmap") && (entry.isTable() || entry.flag(true)));
        FrontMatter front = new FrontMatter(
                root.get("title", "Title").text(),
                root.get("description").text(),
                markmap,
                root.get("order").number().map(Double::intValue),
                answers(root.get("answers")),
                tags(root.get("tags")),
                StatementReader.tolerance(root.get("tolerance")),
                !root.get("stress").isFalse(),
                !root.get("practice").isFalse());
        for (Diagnostic fault : found.sorted()) {
            boolean tolerated = fault.severity() == Severity.ERROR && fault.code() != Code.OVER_LIMIT;
            diagnostics.add(
                    tolerated
                            ? Code.BAD_FRONT_MATTER
                                    .at(fault.place(), fault.message())
                                    .withHint(fault.hint())
                            : fault);
        }
        return front;
    }

    /** Other tools use this key too, for a list or a count. */
    private static String answers(Field answers) {
        if (answers.literal().filter(text -> text.matches("[a-zA-Z_ -]+")).isEmpty()) {
            return "";
        }
        if (Answers.named(answers.text()).isEmpty()) {
            answers.report(Code.BAD_VALUE
                    .at(answers.place(), "answers is ignored: it should be one of " + String.join(", ", Answers.ids()))
                    .withSeverity(Severity.WARNING));
        }
        return answers.text();
    }

    /** A list, or one string with commas. */
    private static List<String> tags(Field tags) {
        List<String> names = tags.isList() ? tags.texts() : List.of(tags.text().split(",", -1));
        return names.stream()
                .map(PathText::oneLine)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}
