/** C++: its descriptor, query, toolchain and driver. Start at {@code CppLanguage}. */
package io.patterndocs.internal.languages.cpp;
