package io.patterndocs.cli;

import java.util.function.BiConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on stderr for {@link Verifier}'s progress. It is drawn only on a terminal, and wiped however the run ends. */
final class ProgressDisplay implements BiConsumer<Integer, Integer>, AutoCloseable {
    private static final int WIDTH = 72;
    private static final int REDRAW_MILLIS = 100;

    private final Terminal terminal;
    private final Thread onInterrupt = new Thread(this::wipe);

    /** The bar draws from a thread of its own, which closing it may wait for. */
    private final Object drawing = new Object();

    private @Nullable ProgressBar bar;
    private boolean wiped;

    ProgressDisplay(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public synchronized void accept(Integer done, Integer total) {
        if (!terminal.interactive()) {
            return;
        }
        if (bar == null) {
            try {
                Runtime.getRuntime().addShutdownHook(onInterrupt);
            } catch (IllegalStateException stopping) {
                return;
            }
            bar = new ProgressBarBuilder()
                    .setTaskName("Testing")
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(REDRAW_MILLIS)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        }
        bar.stepTo(Math.max(done, bar.getCurrent()));
    }

    @Override
    public synchronized void close() {
        if (bar != null) {
            bar.close();
            wipe();
            try {
                Runtime.getRuntime().removeShutdownHook(onInterrupt);
            } catch (IllegalStateException stopping) {
                // The hook is running already.
            }
        }
    }

    /** Clears the line for good: the work may go on reporting while the JVM stops. */
    void wipe() {
        synchronized (drawing) {
            draw("");
            wiped = true;
        }
    }

    private void draw(String line) {
        synchronized (drawing) {
            if (!wiped) {
                terminal.err().print("\r" + line + "\033[K");
                terminal.err().flush();
            }
        }
    }
}
