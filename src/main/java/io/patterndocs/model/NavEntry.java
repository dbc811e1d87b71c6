package io.patterndocs.model;

import io.patterndocs.diagnostic.Place;
import java.util.List;

/**
 * One entry of an explicit navigation.
 *
 * @param title empty to take the page's own
 * @param target a path from the docs folder, a generated page's address such as {@code problems/}, an external
 *     address, or empty for a section
 */
public record NavEntry(String title, String target, List<NavEntry> children, Place place) {}
