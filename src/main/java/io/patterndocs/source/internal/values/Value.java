package io.patterndocs.source.internal.values;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A TOML or YAML value and where it was written. The place of a table's entry is that of its key.
 *
 * @param text a scalar's text, with a date, number or boolean as it prints; for any other type, what its custom YAML
 *     tag refers to, if it has one
 */
public record Value(Type type, String text, List<Value> items, Map<String, Value> fields, int line, int column) {
    /** The deepest nesting of lists and tables in a settings or metadata file. */
    static final int MAX_DEPTH = 64;

    public enum Type {
        ABSENT,
        SCALAR,
        LIST,
        TABLE
    }

    public static Value absent(int line, int column) {
        return new Value(Type.ABSENT, "", List.of(), Map.of(), line, column);
    }

    static Value scalar(String text, int line, int column) {
        return new Value(Type.SCALAR, text, List.of(), Map.of(), line, column);
    }

    static Value list(List<Value> items, int line, int column) {
        return new Value(Type.LIST, "", items, Map.of(), line, column);
    }

    public static Value table(Map<String, Value> fields, int line, int column) {
        return new Value(Type.TABLE, "", List.of(), fields, line, column);
    }

    /** This value with the entries that it lacks taken from another, in nested tables too. Lists are not merged. */
    public Value over(Value defaults) {
        if (type != Type.TABLE || defaults.type != Type.TABLE) {
            return this;
        }
        Map<String, Value> merged = new LinkedHashMap<>(defaults.fields);
        fields.forEach((key, own) -> merged.merge(key, own, (inherited, unused) -> own.over(inherited)));
        return new Value(type, text, items, merged, line, column);
    }

    /** This value and all within it, as if written at another place. */
    public Value movedTo(int newLine, int newColumn) {
        Map<String, Value> moved = new LinkedHashMap<>();
        fields.forEach((key, entry) -> moved.put(key, entry.movedTo(newLine, newColumn)));
        List<Value> movedItems =
                items.stream().map(item -> item.movedTo(newLine, newColumn)).toList();
        return new Value(type, text, movedItems, moved, newLine, newColumn);
    }
}
