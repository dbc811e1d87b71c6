/** The source files beside a page that solve its examples. Start at {@link io.patterndocs.samples.internal.files.SolutionFiles}. */
package io.patterndocs.samples.internal.files;
