/**
 * The small records that several kinds of page are made of: links, prose and outlines. Start at
 * {@link io.patterndocs.site.view.internal.parts.PageBody}.
 */
package io.patterndocs.site.view.internal.parts;
