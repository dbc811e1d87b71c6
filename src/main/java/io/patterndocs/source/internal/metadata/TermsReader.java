package io.patterndocs.source.internal.metadata;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Term;
import io.patterndocs.source.internal.values.Field;
import java.util.ArrayList;
import java.util.List;

/** Reads one ontology file. */
public final class TermsReader {
    private TermsReader() {}

    public record Terms(List<Term> terms) {}

    public static Terms read(Kind kind, Field root) {
        for (Field other : root.entries()) {
            if (other.isList() && !other.key().equals(kind.id())) {
                root.report(Code.UNKNOWN_SETTING
                        .at(other.place(), "entries under \"" + other.key() + "\" are not read")
                        .withHint("write [[" + kind.id() + "]]"));
            }
        }
        List<Term> terms = new ArrayList<>();
        for (Field entry : root.get(kind.id()).items()) {
            entry.reportMisspelt(
                    List.of("id", "name", "title", "summary", "description", "parent", "api_kernel", "url", "level"));
            Field id = entry.get("id");
            if (isSegment(id, id.text())) {
                terms.add(new Term(
                        kind,
                        id.text(),
                        entry.get("name", "title").text(id.text()),
                        entry.get("summary", "description").text(),
                        entry.get("parent").ref(),
                        entry.get("api_kernel").ref(),
                        entry.get("url").url(),
                        entry.get("level").number().orElse(0.0).intValue(),
                        id.place()));
            }
        }
        return new Terms(terms);
    }

    /** Whether an id can be one folder of an address on any system; if not, it is reported. */
    static boolean isSegment(Field field, String id) {
        if (id.isEmpty()) {
            field.report(Code.BAD_VALUE.at(field.place(), "this entry has no id"));
            return false;
        }
        if (id.startsWith(".")
                || id.endsWith(".")
                || id.getBytes(UTF_8).length > 200
                || id.chars().anyMatch(c -> c < ' ' || "/\\:*?\"<>|".indexOf(c) >= 0)) {
            field.report(Code.BAD_VALUE
                    .at(
                            field.place(),
                            "the id \"" + id + "\" cannot be a folder's name, and it becomes one on the site")
                    .withHint("use letters, digits, _ and -"));
            return false;
        }
        return true;
    }
}
