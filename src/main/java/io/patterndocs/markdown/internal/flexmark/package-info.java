/**
 * The only code that uses flexmark's internal classes, and so the code to check when its pinned version changes. Start
 * at {@link io.patterndocs.markdown.internal.flexmark.LimitedDocumentParser}.
 */
package io.patterndocs.markdown.internal.flexmark;
