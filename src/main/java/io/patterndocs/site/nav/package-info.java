/**
 * Builds the navigation tree, from the settings or from the folders, and chooses titles.
 * Start at {@link io.patterndocs.site.nav.Navigation}.
 */
package io.patterndocs.site.nav;
