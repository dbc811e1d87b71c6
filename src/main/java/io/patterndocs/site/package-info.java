/**
 * Turns rendered pages and the catalog into the list of files that make up the site.
 * Start at {@link io.patterndocs.site.Site}.
 */
package io.patterndocs.site;
