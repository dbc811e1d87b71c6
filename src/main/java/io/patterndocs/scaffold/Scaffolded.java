package io.patterndocs.scaffold;

import java.util.List;

/** What a scaffold did, as paths from the root. */
public record Scaffolded(List<String> created, List<String> extended, List<String> kept) {}
