package io.patterndocs.serve;

import java.net.URLConnection;
import java.util.Locale;
import java.util.Objects;

/** The media type of a file of the site. */
final class MediaTypes {
    static final String HTML = "text/html; charset=utf-8";
    static final String TEXT = "text/plain; charset=utf-8";

    private MediaTypes() {}

    static String of(String path) {
        return switch (path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
            case "html", "htm" -> HTML;
            case "css" -> "text/css; charset=utf-8";
            case "js", "mjs" -> "text/javascript; charset=utf-8";
            case "md", "txt", "py", "toml", "yml", "yaml" -> TEXT;
            case "json" -> "application/json";
            case "svg" -> "image/svg+xml";
            case "wasm" -> "application/wasm";
            case "woff2" -> "font/woff2";
            default ->
                Objects.requireNonNullElse(URLConnection.guessContentTypeFromName(path), "application/octet-stream");
        };
    }
}
