/**
 * Records that several packages share, but that are not offered to other programs. Start with {@link
 * io.patterndocs.model.internal.MkDocs}.
 */
package io.patterndocs.model.internal;
