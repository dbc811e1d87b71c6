/**
 * Writes the HTML that views hold as text: problem statements, badges, and what is added to a page's rendered Markdown.
 * Start at {@link io.patterndocs.site.view.internal.html.PassageHtml}.
 */
package io.patterndocs.site.view.internal.html;
