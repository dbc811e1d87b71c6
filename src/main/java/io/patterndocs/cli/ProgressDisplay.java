package io.patterndocs.cli;

import java.util.function.BiConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on stderr for {@link Verifier}. It is drawn only on a terminal, and always erased at the end. */
final class ProgressDisplay implements BiConsumer<Integer, Integer>, AutoCloseable {
    private static final int WIDTH = 72;
    private static final int REDRAW_MILLIS = 100;

    private final Terminal terminal;
    private final Thread onInterrupt = new Thread(this::wipe);

    /** Guards drawing. It is not this object's monitor, because closing the bar may wait for the drawing thread. */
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
                // The JVM is shutting down, so the hook is already running.
            }
        }
    }

    /** Erases the bar and stops drawing it, since progress may still be reported while the JVM shuts down. */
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
