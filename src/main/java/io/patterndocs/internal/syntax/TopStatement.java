package io.patterndocs.internal.syntax;

import java.util.Set;

/**
 * A statement at the top level of some code.
 *
 * @param acts whether running it has an effect, unlike a definition or an import
 * @param defines the names that it leaves for later statements. Changing a variable counts as defining it
 * @param uses the names that it looks up at the top level
 */
public record TopStatement(int start, int end, boolean acts, boolean asserts, Set<String> defines, Set<String> uses) {}
