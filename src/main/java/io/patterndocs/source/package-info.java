/**
 * Reads a project from disk into the model. The classes here find and open the files, and the packages under {@code
 * internal} parse their text. Start at {@link io.patterndocs.source.Projects}, which finds a project and loads its
 * settings. Files are read through {@link io.patterndocs.source.Sources}, which confines paths to the project.
 */
package io.patterndocs.source;
