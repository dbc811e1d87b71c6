/** Go, with the {@code go} command. Start at {@code GoToolchain}. */
package io.patterndocs.internal.languages.go;
