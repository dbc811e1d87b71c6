/**
 * Parses TOML and YAML into values that know where they were written. Start at
 * {@link io.patterndocs.source.internal.values.Field}, through which every reader of settings and metadata sees them.
 */
package io.patterndocs.source.internal.values;
