package io.patterndocs.model;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The project's controlled vocabulary: its kernels, patterns, topics and the other kinds of {@link Term}. */
public final class Ontology {
    private final List<Term> entries;
    private final Map<Kind, Map<String, Term>> byKey = new EnumMap<>(Kind.class);

    public Ontology(List<Term> entries) {
        this.entries = List.copyOf(entries);
        for (Term term : entries) {
            byKey.computeIfAbsent(term.kind(), kind -> new LinkedHashMap<>()).putIfAbsent(key(term.id()), term);
        }
    }

    /** Every entry as written, repeated ids included. */
    public List<Term> entries() {
        return entries;
    }

    /** The terms of one kind in their file's order, each id once. */
    public List<Term> terms(Kind kind) {
        return List.copyOf(byKey.getOrDefault(kind, Map.of()).values());
    }

    /** Looks a term up, taking {@code "Two Pointers"} and {@code "two-pointers"} for {@code two_pointers}. */
    public Optional<Term> find(Kind kind, String id) {
        return Optional.ofNullable(byKey.getOrDefault(kind, Map.of()).get(key(id)));
    }

    public Optional<Term> find(Tag tag) {
        return find(tag.kind(), tag.id());
    }

    /** Normalises an id, so that spellings which differ in letter case or separators are equal. */
    public static String key(String id) {
        return id.toLowerCase(Locale.ROOT).replace(' ', '_').replace('-', '_');
    }
}
