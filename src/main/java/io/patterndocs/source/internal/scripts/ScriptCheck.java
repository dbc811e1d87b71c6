package io.patterndocs.source.internal.scripts;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.Solution;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks that a problem's {@code [[solutions]]} entries name classes and methods that its script defines. */
public final class ScriptCheck {
    private ScriptCheck() {}

    /**
     * The first name in the entry that the script lacks.
     *
     * @param symbols the script's classes and functions, methods as {@code Class.method}
     */
    public static Optional<Diagnostic> mismatch(
            Solution entry, String file, Set<String> keys, List<String> symbols, String classCode) {
        String type = entry.className();
        String wanted = entry.method();
        if (!type.isEmpty() && !symbols.contains(type)) {
            return found(
                    entry.place(),
                    file + " has no class \"" + type + "\"",
                    type,
                    symbols.stream()
                            .filter(name -> !name.contains(".") && Character.isUpperCase(name.charAt(0)))
                            .toList());
        }
        // A class with a base may inherit the method.
        boolean plain = classCode.startsWith("class " + type + ":");
        if (plain
                && !wanted.isEmpty()
                && !symbols.contains(type + "." + wanted)
                && !classCode.contains(wanted + " =")) {
            List<String> methods = symbols.stream()
                    .filter(name -> name.startsWith(type + "."))
                    .map(name -> name.substring(type.length() + 1))
                    .filter(name -> !name.contains(".") && !name.startsWith("_"))
                    .toList();
            return found(
                    entry.methodPlace(),
                    "the class " + type + " in " + file + " has no method \"" + wanted + "\"",
                    wanted,
                    methods);
        }
        if (type.isEmpty() && !keys.isEmpty() && !keys.contains(entry.key())) {
            return found(
                    entry.place(), "SOLUTIONS in " + file + " has no key \"" + entry.key() + "\"", entry.key(), keys);
        }
        return Optional.empty();
    }

    private static Optional<Diagnostic> found(Place place, String message, String name, Collection<String> known) {
        return Optional.of(Code.UNKNOWN_SOLUTION
                .at(place, message)
                .withHint(known.isEmpty() ? "" : "it has " + String.join(", ", known))
                .suggesting(name, known));
    }
}
