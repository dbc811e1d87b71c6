/**
 * Look-ups across the catalog and the guides, such as the problems of a term, or the title of a problem that has no
 * file. Start at {@link io.patterndocs.site.view.internal.catalog.CatalogIndex}.
 */
package io.patterndocs.site.view.internal.catalog;
