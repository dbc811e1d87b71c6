/** The languages whose fences can be checked. Each has a folder here, and a line in {@code Languages}. */
package io.patterndocs.internal.languages;
