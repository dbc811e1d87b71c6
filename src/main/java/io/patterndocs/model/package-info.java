/**
 * The immutable values that pass between stages. Nothing here reads a file. Start at {@link io.patterndocs.model.Page}
 * for Markdown, {@link io.patterndocs.model.Catalog} for the metadata and {@link io.patterndocs.model.Settings} for the
 * configuration.
 */
package io.patterndocs.model;
