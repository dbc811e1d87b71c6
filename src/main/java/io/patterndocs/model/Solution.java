package io.patterndocs.model;

import io.patterndocs.diagnostic.Place;
import java.util.List;

/**
 * One way to solve a problem, merged from its metadata and its script's {@code SOLUTIONS} table. Text that both lack
 * is empty.
 *
 * @param basedOn the solutions it varies from, as {@code 0003#default} or a bare problem
 * @param code the source of its class, or empty if the script lacks it
 * @param place where its class is named, else its key
 */
public record Solution(
        String key,
        String name,
        String className,
        String method,
        String complexity,
        String notes,
        String role,
        String delta,
        List<Ref> basedOn,
        List<Tag> tags,
        String code,
        Place place,
        Place methodPlace) {}
