/**
 * Joins a pattern's snippets into a numbered guide, expands includes, and keeps the pattern table of a README. It edits
 * text at the offsets that the Markdown parser reports. Start at {@link io.patterndocs.compose.Composer} or
 * {@link io.patterndocs.compose.Includes}.
 */
package io.patterndocs.compose;
