/**
 * Reads solution scripts without running Python: which script is a problem's, its docstring, and its {@code SOLUTIONS}
 * table. Start at {@link io.patterndocs.source.internal.scripts.SolutionCatalog}.
 */
package io.patterndocs.source.internal.scripts;
