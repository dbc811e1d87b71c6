package io.patterndocs.source;

import java.util.List;
import java.util.Map;

/**
 * A TOML or YAML value and where it was written. The place of a table's entry is that of its key.
 *
 * @param text a scalar's text; a date, number or boolean as it prints
 */
record Value(Type type, String text, List<Value> items, Map<String, Value> fields, int line, int column) {
    /** The deepest nesting of lists and tables in a settings or metadata file. */
    static final int MAX_DEPTH = 64;

    enum Type {
        ABSENT,
        SCALAR,
        LIST,
        TABLE
    }

    static Value absent(int line, int column) {
        return new Value(Type.ABSENT, "", List.of(), Map.of(), line, column);
    }

    static Value scalar(String text, int line, int column) {
        return new Value(Type.SCALAR, text, List.of(), Map.of(), line, column);
    }

    static Value list(List<Value> items, int line, int column) {
        return new Value(Type.LIST, "", items, Map.of(), line, column);
    }

    static Value table(Map<String, Value> fields, int line, int column) {
        return new Value(Type.TABLE, "", List.of(), fields, line, column);
    }
}
