/** Rust, with {@code rustc} alone. Start at {@code RustToolchain}. */
package io.patterndocs.internal.languages.rust;
