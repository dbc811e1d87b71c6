/**
 * Which problem each snippet of a guide is about. Start at
 * {@link io.patterndocs.source.internal.snippets.SnippetProblems}.
 */
package io.patterndocs.source.internal.snippets;
