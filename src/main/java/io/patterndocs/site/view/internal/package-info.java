/**
 * The parts of {@code site.view} that other packages use but that are not offered to users. Start at {@link
 * io.patterndocs.site.view.internal.StatementArticles}.
 */
package io.patterndocs.site.view.internal;
