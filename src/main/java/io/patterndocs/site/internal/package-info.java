/**
 * What several packages of {@code site} ask about a rendered page. Start at
 * {@link io.patterndocs.site.internal.EmptyPages}.
 */
package io.patterndocs.site.internal;
