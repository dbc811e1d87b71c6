/** JavaScript and TypeScript: their descriptors, queries, toolchain and driver. Start at {@code NodeLanguages}. */
package io.patterndocs.internal.languages.node;
