package io.patterndocs.internal.syntax;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A function, method or constructor that a fence defines. Every class has a constructor here, written or not.
 *
 * @param scope the namespaces around it, each followed by a dot
 * @param owner its class, or empty for a function
 * @param name for a constructor, the name of its class
 * @param at the offset of its name in the fence
 * @param unit equal for the members of one class, and different for two classes with one name
 */
public record Signature(
        String scope,
        String owner,
        String name,
        List<Parameter> parameters,
        ValueType result,
        int at,
        int unit,
        Set<Trait> traits) {
    /** Used for a finding about a whole fence, not about one definition. */
    public static final Signature NONE = new Signature("", "", "?", List.of(), ValueType.ANY, -1, -1, Set.of());

    /** A parameter, which is optional if it has a default value. */
    public record Parameter(String name, ValueType type, boolean optional) {}

    /** What else the syntax tells of a definition. */
    public enum Trait {
        /** It is private, or another definition in the fence uses it. */
        HELPER,
        /** Its body is empty, or only a placeholder such as {@code pass}. */
        STUB,
        /** Its class has a base class. */
        INHERITS
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public boolean isHelper() {
        return is(Trait.HELPER);
    }

    public boolean isConstructor() {
        return name.equals(owner);
    }

    /** The name by which top-level code refers to it: its class's name, or its own if it is a function. */
    public String topLevelName() {
        return owner.isEmpty() ? name : owner;
    }

    /** Whether it can be called with this many arguments. */
    public boolean takes(int count) {
        return count <= parameters.size() && parameters.stream().skip(count).allMatch(Parameter::optional);
    }

    public boolean isNamed(String other) {
        return fold(name).equals(fold(other));
    }

    public Signature withTypes(List<Parameter> typed, ValueType returned) {
        return new Signature(scope, owner, name, typed, returned, at, unit, traits);
    }

    Signature asHelper() {
        Set<Trait> more = EnumSet.of(Trait.HELPER);
        more.addAll(traits);
        return new Signature(scope, owner, name, parameters, result, at, unit, more);
    }

    /** A name in the form in which {@code two_sum} and {@code twoSum} are equal. */
    public static String fold(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }
}
