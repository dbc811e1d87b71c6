/**
 * The links around a page's own content: sidebar, breadcrumbs, neighbours and edit links. Start at
 * {@link io.patterndocs.site.view.internal.frame.PageNavigation}.
 */
package io.patterndocs.site.view.internal.frame;
