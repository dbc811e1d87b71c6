/** What a piece of code defines and uses, read from its syntax tree. Start at {@code Outliner}. */
package io.patterndocs.internal.syntax;
