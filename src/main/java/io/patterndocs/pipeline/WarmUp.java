package io.patterndocs.pipeline;

import io.patterndocs.markdown.Markdown;
import io.patterndocs.model.Text;
import io.patterndocs.parallel.Background;
import io.patterndocs.site.theme.Theme;
import java.util.concurrent.Semaphore;

/** Starts flexmark and FreeMarker, which a second core can do while the first reads the command line, the cache and settings. */
public final class WarmUp {
    private static final String PAGE = "# *A*\n\n- [b](c) `d`\n\n| e |\n|---|\n\n```python\nf = 1\n```\n";
    private static final Semaphore IDLE = new Semaphore(1);

    private WarmUp() {}

    public static void start() {
        IDLE.acquireUninterruptibly();
        Background.start(WarmUp::run);
    }

    /**
     * Waits for it, if it was started. Call this before using either library: two threads that initialise classes in
     * different orders can deadlock.
     */
    public static void await() {
        IDLE.acquireUninterruptibly();
        IDLE.release();
    }

    private static boolean run() {
        try {
            Markdown.render(Text.of("", 1, PAGE), false);
            Theme.warmUp();
            return true;
        } finally {
            IDLE.release();
        }
    }
}
