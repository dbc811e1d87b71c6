/**
 * Builds the records that templates read, one kind for each kind of page, and lists the pages. What several kinds share
 * is under {@code internal}. Start at {@link io.patterndocs.site.view.Sheets}.
 */
package io.patterndocs.site.view;
