/**
 * Reads a problem's constraints, and makes inputs that satisfy them. The text is parsed and never run. Start at {@link
 * io.patterndocs.internal.constraints.InputSpace}.
 */
package io.patterndocs.internal.constraints;
