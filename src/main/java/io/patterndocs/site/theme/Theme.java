package io.patterndocs.site.theme;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.publish.Output;
import io.patterndocs.source.Names;
import io.patterndocs.source.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The templates, interface strings and assets that turn views into pages. FreeMarker starts only when a page is rendered. */
public final class Theme {
    private final ThemeFiles files;
    private final Map<String, Map<String, String>> overrides;
    private final Map<String, Strings> strings = new ConcurrentHashMap<>();
    private final String digest;
    private final String version;
    private final TemplateEngine engine;

    /** The errors from parsing the project's templates, which are cached. */
    private record Parsed(List<Diagnostic> faults) {}

    public Theme(Project project, Cache cache, Diagnostics diagnostics) {
        files = new ThemeFiles(project, diagnostics);
        overrides = project.settings().strings();
        Map<String, Map<String, String>> sorted = new TreeMap<>();
        overrides.forEach((language, table) -> sorted.put(language, new TreeMap<>(table)));
        digest = Digest.of(files.digest(name -> true), sorted);
        version = files.digest(name -> name.startsWith("assets/"));
        String key = Digest.of("templates", files.path(""), digest);
        engine = cache.getUnsaved(TemplateEngine.class, "parsed " + key, () -> new TemplateEngine(files));
        if (files.own().stream().anyMatch(Theme::isTemplate)) {
            diagnostics.addAll(cache.get(Parsed.class, key, this::parse).faults());
        }
        diagnostics
                .attempt(() -> StringKeys.misspelt(project.settings().stringKeys(), files))
                .ifPresent(diagnostics::addAll);
    }

    /** Loads the template engine's classes, so that the first page need not. */
    public static void warmUp() {
        TemplateEngine.warmUp();
    }

    /** A digest of everything that the project overrides in the theme. */
    public String digest() {
        return digest;
    }

    public Strings strings(String language) {
        return strings.computeIfAbsent(language, tag -> new Strings(tag, files, overrides));
    }

    /**
     * Renders a whole page.
     *
     * @param views by the names that templates use
     * @param content the HTML of an authored page, else empty
     * @param root the relative path from the page to the site's root
     * @param namedIndex whether links end in {@code index.html}
     */
    public String render(Map<String, Record> views, String content, String language, String root, boolean namedIndex) {
        return engine.render(views, content, strings(language), root, namedIndex);
    }

    public List<Output> assets(boolean math, boolean mermaid) {
        List<Output> outputs = new ArrayList<>(ThemeAssets.own(files, version));
        if (math) {
            outputs.addAll(ThemeAssets.katex());
        }
        if (mermaid) {
            outputs.addAll(ThemeAssets.mermaid());
        }
        return outputs;
    }

    /** The library that draws maps. Only a site that has a map publishes it. */
    public List<Output> mapAssets() {
        return ThemeAssets.d3();
    }

    /** The library that edits code. Only a site that has an exercise publishes it. */
    public List<Output> editorAssets() {
        return ThemeAssets.ace();
    }

    private Parsed parse() {
        List<Diagnostic> faults = new ArrayList<>();
        for (String name : files.own()) {
            try {
                if (isTemplate(name)) {
                    engine.parse(name);
                }
            } catch (Fault fault) {
                faults.add(fault.diagnostic());
            }
        }
        return new Parsed(faults);
    }

    static boolean isTemplate(String name) {
        return Names.hasExtension(name, ".ftlh") || Names.hasExtension(name, ".ftl");
    }
}
