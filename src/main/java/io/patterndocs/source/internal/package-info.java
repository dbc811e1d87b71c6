/**
 * The rules for paths and files: how paths are joined, confined and recorded, and how bytes become text. Start at
 * {@link io.patterndocs.source.internal.ProjectRoot}.
 */
package io.patterndocs.source.internal;
