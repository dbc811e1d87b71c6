package io.patterndocs.internal.syntax;

import io.patterndocs.internal.syntax.Signature.Trait;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Tells whether a definition is a helper, is a stub, or is in a class that has a base class. */
record TraitReader(String bare, Captures captures) {
    private static final Pattern DEMONSTRATION = Pattern.compile("(?i)main|test.*");

    Set<Trait> ofClass(Span type) {
        return captures.within(Role.BASE, type)
                        .anyMatch(it -> captures.around(Role.CLASS, it).equals(Optional.of(type)))
                ? EnumSet.of(Trait.INHERITS)
                : EnumSet.noneOf(Trait.class);
    }

    /** @param type the class that it is written in */
    Set<Trait> ofFunction(String name, Span function, Span body, Optional<Span> type) {
        Set<Trait> traits = type.map(this::ofClass).orElseGet(() -> EnumSet.noneOf(Trait.class));
        Span head = new Span(function.start(), body.start());
        if (name.matches("[_#].*") || captures.has(Role.PRIVATE, head) || isInClosedSection(function)) {
            traits.add(Trait.HELPER);
        }
        if (isPlaceholder(body)) {
            traits.add(Trait.STUB);
        }
        return traits;
    }

    /**
     * Whether another function uses this definition or its class, which makes it a helper. Three uses do not count: by
     * a demonstration, of a class by its own methods, and by a function of the same name in another namespace, which is
     * recursion.
     */
    static boolean isUsed(Signature it, List<Declaration> declarations, List<Signature> signatures) {
        return declarations.stream()
                .filter(other -> other.kind() == Declaration.Kind.FUNCTION && !isDemonstration(other, signatures))
                .filter(other -> it.scope().isEmpty()
                        || !other.name().equals(it.name())
                        || other.path().startsWith(it.scope()))
                .anyMatch(other ->
                        (!other.owner().equals(it.owner()) && other.uses().contains(it.topLevelName()))
                                || (other.owner().equals(it.owner())
                                        && !it.isConstructor()
                                        && !other.name().equals(it.name())
                                        && other.uses().contains(it.name())));
    }

    /** Whether it only exercises other code: it is {@code main}, a test, or a top-level function without parameters. */
    private static boolean isDemonstration(Declaration function, List<Signature> signatures) {
        return DEMONSTRATION.matcher(function.name()).matches()
                || signatures.stream()
                        .anyMatch(it -> it.at() == function.nameAt()
                                && it.owner().isEmpty()
                                && it.parameters().isEmpty());
    }

    private boolean isInClosedSection(Span member) {
        Optional<Span> type = captures.around(Role.CLASS, member);
        Function<Role, Integer> last = role -> type.stream()
                .flatMap(it -> captures.within(role, new Span(it.start(), member.start())))
                .filter(it -> captures.around(Role.CLASS, it).equals(type))
                .map(Span::start)
                .reduce(-1, Math::max);
        return last.apply(Role.CLOSED) > last.apply(Role.OPEN);
    }

    private boolean isPlaceholder(Span body) {
        StringBuilder rest = new StringBuilder(body.of(bare));
        captures.within(Role.PLACEHOLDER, body)
                .forEach(it -> SourceText.blank(rest, it.start() - body.start(), it.end() - body.start()));
        // An empty body with code after it is not a stub: that code has only lost its indentation.
        return rest.toString().matches("[\\s{};]*+")
                && (!body.of(bare).isBlank() || bare.substring(body.end()).isBlank());
    }
}
