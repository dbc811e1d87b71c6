/** Finds the fences on the pages, and outlines them. Start at {@code SampleFinder}; later stages take a {@code Fence}. */
package io.patterndocs.samples.internal.find;
