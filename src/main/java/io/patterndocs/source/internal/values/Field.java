package io.patterndocs.source.internal.values;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Ref;
import io.patterndocs.source.internal.PathText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Reads a {@link Value} leniently: a number is accepted as a string, a single value as a list of one, and a missing
 * value as an empty list. A value of any other wrong type is reported and read as absent.
 */
public final class Field {
    private final String file;
    private final String key;
    private final Value value;
    private final Diagnostics diagnostics;

    public Field(String file, String key, Value value, Diagnostics diagnostics) {
        this.file = file;
        this.key = key;
        this.value = value;
        this.diagnostics = diagnostics;
    }

    public static Field none(String file, Diagnostics diagnostics) {
        return new Field(file, "", Value.absent(1, 1), diagnostics);
    }

    /** Returns a missing value that has this field's place. */
    public Field absent() {
        return new Field(file, key, Value.absent(value.line(), value.column()), diagnostics);
    }

    public String key() {
        return key;
    }

    public Place place() {
        return new Place(file, value.line(), value.column());
    }

    public boolean isPresent() {
        return value.type() != Value.Type.ABSENT;
    }

    public boolean isTable() {
        return value.type() == Value.Type.TABLE;
    }

    public boolean isList() {
        return value.type() == Value.Type.LIST;
    }

    public Field or(Field other) {
        return isPresent() ? this : other;
    }

    /** Returns the entry of the first of these keys that is present. */
    public Field get(String... names) {
        expect(Value.Type.TABLE, "a table");
        for (String name : names) {
            Value entry = value.fields().get(name);
            if (entry != null) {
                return new Field(file, name, entry, diagnostics);
            }
        }
        return new Field(file, names[0], Value.absent(value.line(), value.column()), diagnostics);
    }

    /** A table's entries in order. */
    public List<Field> entries() {
        expect(Value.Type.TABLE, "a table");
        List<Field> entries = new ArrayList<>();
        value.fields().forEach((name, entry) -> entries.add(new Field(file, name, entry, diagnostics)));
        return entries;
    }

    /** A list's items; anything else is a list of one. */
    public List<Field> items() {
        if (!isList()) {
            return isPresent() ? List.of(this) : List.of();
        }
        List<Field> items = new ArrayList<>();
        for (Value item : value.items()) {
            items.add(new Field(file, key, item, diagnostics));
        }
        return items;
    }

    public String text() {
        expect(Value.Type.SCALAR, "a string");
        return value.type() == Value.Type.SCALAR
                ? PathText.composed(value.text().strip())
                : "";
    }

    /** A scalar's exact text, or what a custom YAML tag refers to. Any other value has none, and is not reported. */
    public Optional<String> literal() {
        return Optional.of(value.text()).filter(text -> value.type() == Value.Type.SCALAR || !text.isEmpty());
    }

    /** The lines of a string, or of each string in a list. */
    public List<String> lines() {
        return texts().stream().flatMap(String::lines).map(String::strip).toList();
    }

    public String text(String fallback) {
        String text = text();
        return text.isEmpty() ? fallback : text;
    }

    public List<String> texts() {
        return refs().stream().map(Ref::id).toList();
    }

    public Optional<Ref> ref() {
        List<Ref> refs = refs();
        if (refs.size() > 1) {
            reject("one name");
        }
        return refs.isEmpty() ? Optional.empty() : Optional.of(refs.get(0));
    }

    public List<Ref> refs() {
        List<Ref> refs = new ArrayList<>();
        for (Field item : items()) {
            String text = item.text();
            if (!text.isEmpty()) {
                refs.add(new Ref(text, item.place()));
            }
        }
        return refs;
    }

    public boolean flag(boolean fallback) {
        return switch (text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            case "" -> fallback;
            default -> {
                reject("true or false");
                yield fallback;
            }
        };
    }

    /** Whether the value is the word {@code false}. No other value is reported, since another tool may use the key. */
    public boolean isFalse() {
        return literal().equals(Optional.of("false"));
    }

    public Optional<Double> number() {
        String text = text();
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(Double.valueOf(text));
        } catch (NumberFormatException e) {
            reject("a number");
            return Optional.empty();
        }
    }

    /** Returns the value if it is an http or https address, else empty, since another scheme could run a script. */
    public String url() {
        String text = text();
        String lower = text.toLowerCase(Locale.ROOT);
        if (text.isEmpty() || lower.startsWith("https://") || lower.startsWith("http://")) {
            return text;
        }
        report(Code.UNSAFE_URL.at(place(), "\"" + key + "\" is not an http or https address, so it is not linked"));
        return "";
    }

    /** Warns of each key of this table that is not one of these. */
    public void allowOnly(String... known) {
        List<String> names = List.of(known);
        for (Field entry : entries()) {
            if (!names.contains(entry.key)) {
                report(Code.UNKNOWN_SETTING
                        .at(entry.place(), "unknown key \"" + entry.key + "\"")
                        .withHint("the keys here are " + String.join(", ", names))
                        .suggesting(entry.key, names));
            }
        }
    }

    /** Warns of keys that look like misspellings of the known ones. Metadata may have other keys of its own. */
    public void reportMisspelt(List<String> known) {
        for (Field entry : entries()) {
            if (!known.contains(entry.key)) {
                Diagnostic unread = Code.UNKNOWN_SETTING
                        .at(entry.place(), "the key \"" + entry.key + "\" is not read")
                        .suggesting(entry.key, known);
                if (!unread.hint().isEmpty()) {
                    report(unread);
                }
            }
        }
    }

    public void reject(String wanted) {
        report(Code.BAD_VALUE.at(place(), (key.isEmpty() ? "the file" : "\"" + key + "\"") + " must be " + wanted));
    }

    public void report(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    private void expect(Value.Type type, String wanted) {
        if (isPresent() && value.type() != type) {
            reject(wanted);
        }
    }
}
