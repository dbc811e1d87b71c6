/**
 * Builds the search index: an inverted index and excerpt texts, split into script files that the browser loads as a
 * query needs them. Start at {@link io.patterndocs.search.SearchIndex}. Queries run in the browser, in {@code
 * templates/assets/js/search-*.js}.
 */
package io.patterndocs.search;
