package io.patterndocs.serve;

import static org.assertj.core.api.Assertions.assertThat;

import io.patterndocs.cache.Cache;
import io.patterndocs.cli.Tree;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.pipeline.Preview;
import io.patterndocs.source.Sources;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A preview server on a free loopback port, for one test. */
final class Running implements AutoCloseable {
    private final Server server;
    private final Thread thread;
    private final BlockingQueue<List<Diagnostic>> builds = new LinkedBlockingQueue<>();

    Running(Tree tree, boolean verify) throws InterruptedException {
        Sources sources = new Sources(tree.root());
        CountDownLatch ready = new CountDownLatch(1);
        server = new Server(sources, 0);
        thread = new Thread(() -> server.run(
                new Preview(sources, verify, Cache.inMemory(), Cache.inMemory()),
                (findings, time) -> builds.add(findings),
                ready::countDown));
        thread.start();
        assertThat(ready.await(2, TimeUnit.MINUTES)).isTrue();
        builds.clear();
    }

    String url() {
        return server.url();
    }

    void awaitBuild() throws InterruptedException {
        assertThat(builds.poll(2, TimeUnit.MINUTES)).isNotNull();
    }

    @Override
    public void close() {
        thread.interrupt();
        server.close();
    }
}
