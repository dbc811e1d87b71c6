package io.patterndocs.internal.syntax;

import java.util.Set;

/**
 * Something that code defines or imports.
 *
 * @param path the names of the namespaces, classes and functions around it, each followed by a dot
 * @param owner the class that it belongs to, or empty
 * @param key equal for two declarations that would clash in one program
 * @param start the offset of the statement that it is, or is part of
 * @param nameAt the offset of its name
 * @param uses the names that it looks up outside itself
 */
public record Declaration(
        Kind kind,
        String path,
        String owner,
        String name,
        String key,
        int start,
        int nameAt,
        int end,
        Set<String> uses) {
    public enum Kind {
        TYPE,
        FUNCTION,
        IMPORT,
        /** A variable, a type alias or a macro. */
        OTHER,
        /** A function or class that is local to a function, or a class in a class. Only an include can name it. */
        NESTED
    }

    boolean contains(Declaration other) {
        return start <= other.start && other.end <= end;
    }

    /** The same, ending no later than the code does. */
    Declaration upTo(int length) {
        return new Declaration(kind, path, owner, name, key, start, nameAt, Math.min(end, length), uses);
    }
}
