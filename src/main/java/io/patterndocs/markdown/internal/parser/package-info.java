/**
 * Turns text into the syntax tree. Start at {@link io.patterndocs.markdown.internal.parser.ParsedText}. flexmark reads
 * lists, quotes, HTML blocks, indented code and paragraphs; each parser here says why it replaces flexmark's own.
 */
package io.patterndocs.markdown.internal.parser;
