/** What is worked out once for a site and kept in {@code SiteContent}. Start at {@code GuideIndex}. */
package io.patterndocs.site.view.internal;
