/**
 * Reports faults that span files: broken links, unknown references in the metadata, and unfinished patterns.
 * Start at {@link io.patterndocs.check.LinkCheck}.
 */
package io.patterndocs.check;
