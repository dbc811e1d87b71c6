package io.patterndocs.pipeline;

import io.patterndocs.markdown.Markdown;
import io.patterndocs.model.Text;
import io.patterndocs.parallel.Background;
import io.patterndocs.parallel.Once;
import io.patterndocs.site.theme.Theme;

/** Starts flexmark and FreeMarker, which a second core can do while the first reads the command line, the cache and settings. */
public final class WarmUp {
    private static final String PAGE = "# *A*\n\n- [b](c) `d`\n\n| e |\n|---|\n\n```python\nf = 1\n```\n";
    private static final Once<Boolean> DONE = new Once<>(WarmUp::run);

    private WarmUp() {}

    public static void start() {
        Background.start(DONE::get);
    }

    /** Call before using either library: two threads that initialise classes in different orders can deadlock. */
    static void complete() {
        DONE.get();
    }

    private static boolean run() {
        Markdown.render(Text.of("", 1, PAGE), false);
        Theme.warmUp();
        return true;
    }
}
