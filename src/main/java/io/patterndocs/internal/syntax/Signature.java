package io.patterndocs.internal.syntax;

import java.util.List;
import java.util.Locale;

/**
 * A function, method or constructor that a fence defines.
 *
 * @param owner its class, or empty for a function
 * @param name for a constructor, the name of its class
 * @param parameters without {@code self}
 * @param line the line of its definition in the fence, counted from 1
 * @param helper whether it is private, or another definition in the fence calls it
 */
public record Signature(
        String owner, String name, List<Parameter> parameters, ValueType result, int line, boolean helper) {

    /** A parameter, which is optional if it has a default value. */
    public record Parameter(String name, ValueType type, boolean optional) {}

    public boolean isConstructor() {
        return name.equals(owner);
    }

    /** Whether it can be called with this many arguments. */
    public boolean takes(int count) {
        return count <= parameters.size() && parameters.stream().skip(count).allMatch(Parameter::optional);
    }

    /** A name in the form in which {@code two_sum} and {@code twoSum} are equal. */
    public static String fold(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }
}
