package io.patterndocs.serve;

import com.sun.net.httpserver.HttpServer;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.diagnostic.TextReport;
import io.patterndocs.pipeline.Preview;
import io.patterndocs.source.Sources;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;

/** The preview: serves the last good build on loopback, and builds again when a source changes. */
public final class Server implements AutoCloseable {
    private final Sources sources;
    private final HttpServer http;
    private final PreviewStatus status = new PreviewStatus();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    /** Receives each build's diagnostics and duration. */
    public interface Listener {
        void built(List<Diagnostic> findings, Duration time);
    }

    /** Binds the port at once, so that a port in use is reported before the first build. */
    public Server(Sources sources, int port) {
        this.sources = sources;
        // Without it, a page's body waits 40 ms behind its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            http = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (IOException e) {
            String reason = e instanceof BindException && port >= 1024 ? "it is in use" : Fault.reason(e);
            throw new Fault(Code.CANNOT_SERVE
                    .at(Place.of("."), "cannot listen on port " + port + ": " + reason)
                    .withHint("choose another with --port, or --port 0 for any free one"));
        }
        http.createContext("/", new RequestHandler(status));
        http.setExecutor(threads);
    }

    public String url() {
        return "http://127.0.0.1:" + http.getAddress().getPort() + "/";
    }

    /** Runs until the thread is interrupted. {@code ready} is called once the first build can be asked for. */
    public void run(Preview preview, Listener listener, Runnable ready) {
        ChangeDebouncer changes = new ChangeDebouncer();
        try {
            for (boolean first = true; !Thread.currentThread().isInterrupted(); first = false) {
                // A new watcher starts with a full build, since a file may have changed before it was watched.
                try (Watcher watcher = new Watcher(sources.root(), changes, preview::hasRead)) {
                    build(preview, Set.of(""), listener);
                    if (first) {
                        http.start();
                        ready.run();
                    }
                    while (!watcher.missesDependency()) {
                        Set<String> changed = changes.next();
                        if (changed.stream().anyMatch(preview::dependsOn)) {
                            build(preview, changed, listener);
                        }
                    }
                }
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        } catch (IOException e) {
            throw new Fault(Code.CANNOT_SERVE.at(Place.of("."), "cannot watch the project: " + Fault.reason(e)));
        }
    }

    private void build(Preview preview, Set<String> changed, Listener listener) {
        long start = System.nanoTime();
        AtomicLong shown = new AtomicLong();
        List<Diagnostic> findings = preview.rebuild(changed, outputs -> {
            status.show(new Snapshot(outputs));
            shown.set(System.nanoTime() - start);
        });
        List<Diagnostic> errors = findings.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .toList();
        status.showErrors(new TextReport(sources::excerptable, false).format(errors, TextReport.Detail.ALL));
        listener.built(findings, Duration.ofNanos(shown.get()));
    }

    @Override
    public void close() {
        threads.shutdownNow();
        http.stop(0);
    }
}
