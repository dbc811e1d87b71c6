/**
 * Reads a project from disk into the model. Encodings, TOML, YAML and the several formats of metadata all end here.
 * Start at {@link io.patterndocs.source.Projects}, which finds a project and loads its settings. Files are read through
 * {@link io.patterndocs.source.Sources}, which confines paths to the project.
 */
package io.patterndocs.source;
