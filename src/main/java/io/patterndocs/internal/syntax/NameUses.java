package io.patterndocs.internal.syntax;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells which names a part of some code defines for the top level, and which it looks up there. */
record NameUses(String text, Captures captures) {
    /** Its references, less those to a parameter or a local variable. */
    Set<String> uses(Span part) {
        Set<String> uses = new HashSet<>(names(Role.GLOBAL, part).toList());
        Span function = new Span(0, 0);
        Set<String> locals = Set.of();
        for (Span it : captures.within(Role.REFERENCE, part).toList()) {
            if (!function.contains(it)) {
                function = outermostFunction(it).orElse(it);
                locals = function.equals(it) ? Set.of() : locals(function);
            }
            if (!locals.contains(it.of(text))
                    && Stream.of(Role.NAME, Role.BINDING, Role.MEMBER)
                            .noneMatch(role -> captures.all(role).contains(it))) {
                uses.add(it.of(text));
            }
        }
        return uses;
    }

    /** The captures with this role that are outside every function and class. */
    Stream<Span> outside(Role role, Span part) {
        return captures.within(role, part)
                .filter(it -> outermostFunction(it).isEmpty()
                        && captures.around(Role.CLASS, it).isEmpty());
    }

    private Set<String> locals(Span function) {
        Stream<Span> ownName = captures.first(Role.NAME, function).stream();
        int from = ownName.mapToInt(Span::end).findFirst().orElse(function.start());
        Span rest = new Span(captures.all(Role.BODY).contains(function) ? function.start() : from, function.end());
        return Stream.concat(names(Role.BINDING, rest), names(Role.NAME, rest)).collect(Collectors.toSet());
    }

    /** An anonymous function is captured only as a body, so bodies count as functions too. */
    private Optional<Span> outermostFunction(Span inner) {
        Stream<Span> bodies =
                captures.all(Role.BODY).headSet(inner, true).stream().filter(it -> !captures.isNamespaceBody(it));
        return Stream.concat(captures.all(Role.FUNCTION).headSet(inner, true).stream(), bodies)
                .filter(it -> it.contains(inner))
                .min(Comparator.naturalOrder());
    }

    private Stream<String> names(Role role, Span part) {
        return captures.within(role, part).map(it -> it.of(text));
    }
}
