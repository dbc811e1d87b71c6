/**
 * Renders pages with the FreeMarker templates, and supplies the theme's assets and interface strings.
 * Start at {@link io.patterndocs.site.theme.Theme}.
 */
package io.patterndocs.site.theme;
