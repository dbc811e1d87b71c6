/** Java: its descriptor, query and toolchain. Start at {@code JavaLanguage}. The driver is in {@code jvm}. */
package io.patterndocs.internal.languages.java;
