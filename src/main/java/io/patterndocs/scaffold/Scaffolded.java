package io.patterndocs.scaffold;

import java.util.List;

/** The files that a scaffold created, extended and left alone, as paths from the project's root. */
public record Scaffolded(List<String> created, List<String> extended, List<String> kept) {}
