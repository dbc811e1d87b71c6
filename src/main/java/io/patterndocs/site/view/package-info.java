/**
 * Builds the records that templates read, one kind for each kind of page.
 * Start at {@link io.patterndocs.site.view.Sheets}.
 */
package io.patterndocs.site.view;
