/**
 * The parts of the theme that views use but that are not offered to users. Start at {@link
 * io.patterndocs.site.theme.internal.LinkMarkup}.
 */
package io.patterndocs.site.theme.internal;
