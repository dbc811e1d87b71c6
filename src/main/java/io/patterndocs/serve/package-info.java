/**
 * The preview: an HTTP server with live reload, and a watcher that starts a build when an input changes.
 * Start at {@link io.patterndocs.serve.Server}.
 */
package io.patterndocs.serve;
