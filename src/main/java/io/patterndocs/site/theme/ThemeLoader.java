package io.patterndocs.site.theme;

import freemarker.cache.TemplateLoader;
import java.io.Reader;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;

/** Lets FreeMarker read the theme's files and no others. */
record ThemeLoader(ThemeFiles files) implements TemplateLoader {
    @Override
    public @Nullable Object findTemplateSource(String name) {
        return files.text(name).orElse(null);
    }

    @Override
    public long getLastModified(Object source) {
        return 0;
    }

    @Override
    public Reader getReader(Object source, String encoding) {
        return new StringReader(source.toString());
    }

    @Override
    public void closeTemplateSource(Object source) {
        // The source is a string.
    }
}
