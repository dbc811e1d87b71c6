package io.patterndocs.model;

import io.patterndocs.diagnostic.Place;
import java.util.Optional;

/**
 * One ontology entry. A missing string is empty.
 *
 * @param name the entry's own name, else its id
 * @param parent a broader term of the same kind
 * @param kernel the kernel that a pattern belongs to
 * @param url an http or https address, or empty
 * @param level a difficulty's rank, else 0
 */
public record Term(
        Kind kind,
        String id,
        String name,
        String summary,
        Optional<Ref> parent,
        Optional<Ref> kernel,
        String url,
        int level,
        Place place) {}
