package io.patterndocs.browser;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Serves folders on loopback as a static host would: each under a path, with its own 404 page. */
final class StaticHost implements AutoCloseable {
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html",
            "css", "text/css",
            "js", "text/javascript",
            "mjs", "text/javascript",
            "wasm", "application/wasm",
            "svg", "image/svg+xml",
            "woff2", "font/woff2");

    private final HttpServer server;

    StaticHost() throws IOException {
        // Otherwise each response waits some 40 ms for the acknowledgement of its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.start();
    }

    /** @param path starts and ends with a slash */
    String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    void serve(String path, Path folder) {
        server.createContext(path, exchange -> {
            try (exchange) {
                String name = exchange.getRequestURI().getPath();
                String rest = name.substring(path.length()) + (name.endsWith("/") ? "index.html" : "");
                Path file = folder.resolve(rest).normalize();
                boolean found = file.startsWith(folder) && Files.isRegularFile(file);
                send(exchange, found ? 200 : 404, found ? file : folder.resolve("404.html"));
            }
        });
    }

    private static void send(HttpExchange exchange, int status, Path file) throws IOException {
        String extension = file.toString().substring(file.toString().lastIndexOf('.') + 1);
        exchange.getResponseHeaders().set("Content-Type", TYPES.getOrDefault(extension, "text/plain"));
        exchange.getResponseHeaders().set("Access-Control-Allow-Origin", "*");
        exchange.sendResponseHeaders(status, Files.size(file));
        Files.copy(file, exchange.getResponseBody());
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
