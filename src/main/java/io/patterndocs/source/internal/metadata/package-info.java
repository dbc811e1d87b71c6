/**
 * Makes problems, roadmaps, ontology terms and front matter from parsed values. Start at
 * {@link io.patterndocs.source.internal.metadata.ProblemReader}.
 */
package io.patterndocs.source.internal.metadata;
