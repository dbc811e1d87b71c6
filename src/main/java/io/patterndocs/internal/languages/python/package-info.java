/** Python: its descriptor, query and toolchain. Start at {@code PythonLanguage}. The driver is in {@code src/main/python}. */
package io.patterndocs.internal.languages.python;
