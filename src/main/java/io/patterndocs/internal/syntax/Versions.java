package io.patterndocs.internal.syntax;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Authors often put several solutions with one name in a fence, each with its own helpers. This tells them apart. */
public final class Versions {
    private Versions() {}

    /** Whether the definition whose name is at this offset, or its class, is written more than once. */
    public static boolean areSeveral(CodeOutline outline, int at) {
        return !own(byKey(outline), at).isEmpty();
    }

    /**
     * The names of unused versions that a driver cannot call separately: overloads that accept the same JSON values,
     * and the methods of a nested class.
     */
    public static Stream<String> unreachable(CodeOutline outline) {
        Stream<String> overloads = outline.signatures().stream()
                .filter(it -> !it.isConstructor() && !areSeveral(outline, it.at()))
                .filter(it -> outline.signatures().stream()
                        .anyMatch(other -> other.at() != it.at()
                                && other.unit() == it.unit()
                                && other.name().equals(it.name())
                                && kinds(other).equals(kinds(it))))
                .map(Signature::name)
                .filter(name -> outline.declarations().stream()
                        .noneMatch(it -> it.kind() == Declaration.Kind.FUNCTION
                                && it.uses().contains(name)));
        Stream<String> nested = outline.declarations().stream()
                .filter(it -> it.kind() == Declaration.Kind.NESTED)
                .filter(type -> Pattern.compile("\\b" + Pattern.quote(type.name()) + "\\b")
                                .matcher(outline.bare())
                                .results()
                                .count()
                        == 1)
                .flatMap(type -> outline.declarations().stream()
                        .filter(it -> it.kind() == Declaration.Kind.NESTED && !it.equals(type) && type.contains(it)))
                .map(Declaration::name);
        return Stream.concat(overloads, nested);
    }

    private static List<String> kinds(Signature definition) {
        return definition.parameters().stream().map(it -> it.type().id()).toList();
    }

    /**
     * Blanks out the other versions of the definition whose name is at this offset, and the statements that use any
     * version. If a helper has as many versions as the solution, the nth solution keeps the nth; otherwise the nearest.
     */
    public static String only(CodeOutline outline, int at) {
        Collection<List<Declaration>> byKey = byKey(outline);
        List<Declaration> own = own(byKey, at);
        int ordinal = (int) own.stream().takeWhile(it -> it.end() <= at).count();
        StringBuilder text = new StringBuilder(outline.code());
        Set<String> repeated = new HashSet<>();
        for (List<Declaration> versions : byKey) {
            Declaration kept = versions.size() == own.size()
                    ? versions.get(ordinal)
                    : Collections.min(versions, Comparator.comparing(it -> Math.max(it.start() - at, at - it.end())));
            // If the solution has only one version, a variable that is declared twice keeps both statements.
            if (versions.size() > 1 && (!own.isEmpty() || kept.kind() != Declaration.Kind.OTHER)) {
                repeated.add(
                        kept.kind() == Declaration.Kind.OTHER
                                ? ""
                                : kept.owner().isEmpty() ? kept.name() : kept.owner());
                versions.stream()
                        .filter(it -> it.start() != kept.start())
                        .forEach(it -> SourceText.blank(text, it.start(), it.end()));
            }
        }
        for (TopStatement it : outline.statements()) {
            if (it.acts() && !Collections.disjoint(it.uses(), repeated)) {
                repeated.addAll(it.defines());
                SourceText.blank(text, it.start(), Math.min(it.end(), text.length()));
            }
        }
        return text.toString();
    }

    private static Collection<List<Declaration>> byKey(CodeOutline outline) {
        return outline.declarations().stream()
                .filter(it -> it.kind() != Declaration.Kind.IMPORT && it.kind() != Declaration.Kind.NESTED)
                .collect(Collectors.groupingBy(Declaration::key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static List<Declaration> own(Collection<List<Declaration>> byKey, int at) {
        return byKey.stream()
                .filter(versions ->
                        versions.size() > 1 && versions.stream().anyMatch(it -> it.start() <= at && at < it.end()))
                .findFirst()
                .orElse(List.of());
    }
}
