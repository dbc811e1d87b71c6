package io.patterndocs.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.markdown.Html;
import io.patterndocs.source.Names;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Answers the browser: the site's files, with the live-reload script in each page, and that script's events. */
final class RequestHandler implements HttpHandler {
    private static final String SCRIPT = "/__patterndocs/live.js";
    private static final String EVENTS = "/__patterndocs/events";
    private static final long HEARTBEAT_MILLIS = 15_000;

    /** Other host names are refused, to prevent DNS rebinding. */
    private static final Pattern OWN_HOST = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d{1,5})?");

    private final PreviewStatus status;

    RequestHandler(PreviewStatus status) {
        this.status = status;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
            List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
            if (hosts.size() != 1 || !OWN_HOST.matcher(hosts.get(0)).matches()) {
                send(
                        exchange,
                        403,
                        MediaTypes.TEXT,
                        "The preview answers only to localhost and 127.0.0.1.\n".getBytes(UTF_8));
            } else if (!Set.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
                exchange.getResponseHeaders().set("Allow", "GET, HEAD");
                send(exchange, 405, MediaTypes.TEXT, new byte[0]);
            } else if (path.equals(EVENTS) && exchange.getRequestMethod().equals("GET")) {
                stream(exchange);
            } else if (path.equals(SCRIPT)) {
                try (InputStream script =
                        Objects.requireNonNull(RequestHandler.class.getResourceAsStream("/serve/live.js"))) {
                    send(exchange, 200, MediaTypes.of(SCRIPT), script.readAllBytes());
                }
            } else {
                file(exchange, Names.composed(path.startsWith("/") ? path.substring(1) : path));
            }
        }
    }

    private void file(HttpExchange exchange, String path) throws IOException {
        Snapshot site = status.snapshot();
        String file = path.isEmpty() || path.endsWith("/") ? path + "index.html" : path;
        if (!site.has(file) && site.has(file + "/index.html")) {
            String query = exchange.getRequestURI().getRawQuery();
            exchange.getResponseHeaders()
                    .set("Location", exchange.getRequestURI().getRawPath() + "/" + (query == null ? "" : "?" + query));
            send(exchange, 302, MediaTypes.TEXT, new byte[0]);
            return;
        }
        String served = site.has(file) ? file : "404.html";
        String type = MediaTypes.of(served);
        try {
            byte[] body = site.content(served)
                    .orElseGet(() -> bare("There is no site yet: mend the errors, and this page will reload."));
            send(
                    exchange,
                    site.has(file) ? 200 : site.has(served) ? 404 : 503,
                    type,
                    type.equals(MediaTypes.HTML) ? live(body, site) : body);
        } catch (Fault fault) {
            send(exchange, 500, MediaTypes.HTML, live(bare(String.valueOf(fault.getMessage())), site));
        }
    }

    private static byte[] bare(String message) {
        return ("<!doctype html><html lang=\"en\"><title>Preview</title><link rel=\"icon\" href=\"data:,\"><body><main><p>"
                        + Html.escape(message) + "</p></main></body></html>")
                .getBytes(UTF_8);
    }

    /** Latin-1 maps bytes to characters one to one, so the page's own encoding is untouched. */
    private static byte[] live(byte[] page, Snapshot site) {
        String html = new String(page, StandardCharsets.ISO_8859_1);
        int end = html.lastIndexOf("</body>");
        String script = "<script src=\"" + SCRIPT + "\" data-version=\"" + site.version() + "\"></script>";
        return new StringBuilder(html)
                .insert(end < 0 ? html.length() : end, script)
                .toString()
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Sends server-sent events until a write fails, which means that the page was closed. */
    private void stream(HttpExchange exchange) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.sendResponseHeaders(200, 0);
        try {
            String seen = "";
            while (!Thread.currentThread().isInterrupted()) {
                String state = status.awaitChange(seen, HEARTBEAT_MILLIS);
                exchange.getResponseBody()
                        .write((state.equals(seen) ? ":\n\n" : "data: " + state + "\n\n").getBytes(UTF_8));
                exchange.getResponseBody().flush();
                seen = state;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private static void send(HttpExchange exchange, int code, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
        boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
        exchange.sendResponseHeaders(code, empty ? -1 : body.length);
        if (!empty) {
            exchange.getResponseBody().write(body);
        }
    }
}
