package io.patterndocs.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Short runs are fast, and run on a server, only while certain classes stay unloaded. */
class LoadingTest {
    /** Loads the program afresh, and notes what it asks for. */
    private static final class Watcher extends URLClassLoader {
        final Set<String> loaded = new TreeSet<>();

        Watcher() throws IOException {
            super(new URL[0], ClassLoader.getPlatformClassLoader());
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
                addURL(Path.of(entry).toUri().toURL());
            }
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            loaded.add(name);
            return super.findClass(name);
        }
    }

    @Test
    void noLexerReachesForAwt() throws Exception {
        try (Watcher watcher = new Watcher()) {
            Class<?> highlighter = watcher.loadClass(Highlighter.class.getName());
            for (String language : HighlighterTest.LANGUAGES) {
                highlighter
                        .getMethod("html", String.class, String.class)
                        .invoke(null, "if x = /a/g; b / c / d // e\n<script>f(/g/)", language);
            }
            assertThat(watcher.loaded)
                    .anyMatch(name -> name.endsWith(".PythonTokenMaker"))
                    .noneMatch(name -> name.endsWith(".RSyntaxUtilities"));
        }
    }
}
