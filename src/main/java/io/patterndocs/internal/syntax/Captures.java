package io.patterndocs.internal.syntax;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a language's query found in one syntax tree.
 *
 * @param parses whether the tree has no error
 */
record Captures(Map<Role, NavigableSet<Span>> spans, boolean parses) {
    NavigableSet<Span> all(Role role) {
        return spans.getOrDefault(role, Collections.emptyNavigableSet());
    }

    /** Those that lie inside a span, in order. */
    Stream<Span> within(Role role, Span outer) {
        return all(role).subSet(new Span(outer.start(), Integer.MAX_VALUE), new Span(outer.end(), outer.end())).stream()
                .filter(outer::contains);
    }

    Optional<Span> first(Role role, Span outer) {
        return within(role, outer).findFirst();
    }

    boolean has(Role role, Span outer) {
        return first(role, outer).isPresent();
    }

    /** The innermost one around a span, or equal to it. */
    Optional<Span> around(Role role, Span inner) {
        return all(role).headSet(inner, true).descendingSet().stream()
                .filter(it -> it.contains(inner))
                .findFirst();
    }

    /** Whether a body is that of a namespace, and not of a function. */
    boolean isNamespaceBody(Span body) {
        return around(Role.SCOPE, body).filter(it -> it.end() == body.end()).isPresent();
    }
}
