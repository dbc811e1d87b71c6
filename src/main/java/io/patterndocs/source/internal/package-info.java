/**
 * The parts of {@code source} that other packages use but that are not offered to users. Start at {@link
 * io.patterndocs.source.internal.SolutionCatalog}.
 */
package io.patterndocs.source.internal;
