/** Which problem each snippet of a guide is about. */
package io.patterndocs.source.internal.snippets;
