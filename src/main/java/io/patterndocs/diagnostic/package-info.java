/**
 * Errors, warnings and notes as data, and their text, JSON and GitHub forms. Start at
 * {@link io.patterndocs.diagnostic.Code}, which lists every kind of finding. A stage adds a finding to
 * {@link io.patterndocs.diagnostic.Diagnostics} and goes on, or throws a {@link io.patterndocs.diagnostic.Fault} if it
 * cannot.
 */
package io.patterndocs.diagnostic;
