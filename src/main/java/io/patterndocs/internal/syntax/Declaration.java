package io.patterndocs.internal.syntax;

import java.util.List;

/**
 * Something that a fence names, at its top level or in a top-level class.
 *
 * @param owner the class that it belongs to, or empty
 * @param key equal for two declarations that cannot stand in one program
 * @param start the offset of its first character
 * @param nameAt the offset of its name
 * @param hidden whether it is private
 */
public record Declaration(
        Kind kind,
        String owner,
        String name,
        String key,
        int start,
        int nameAt,
        int end,
        List<Signature.Parameter> parameters,
        ValueType result,
        boolean hidden) {
    public enum Kind {
        TYPE,
        FUNCTION,
        IMPORT,
        /** A variable, a type alias or a macro. */
        OTHER
    }

    /** A declaration that cannot be called. */
    public static Declaration of(Kind kind, String name, int start, int nameAt, int end) {
        return new Declaration(kind, "", name, name, start, nameAt, end, List.of(), ValueType.ANY, false);
    }

    public boolean contains(Declaration other) {
        return start <= other.start && other.end <= end;
    }
}
