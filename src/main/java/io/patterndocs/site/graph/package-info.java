/**
 * Lays out the boxes and arrows of roadmap graphs.
 * Start at {@link io.patterndocs.site.graph.Layers}.
 */
package io.patterndocs.site.graph;
