package io.patterndocs.internal.languages;

import io.patterndocs.cache.Cache;
import io.patterndocs.internal.languages.cpp.CppToolchain;
import io.patterndocs.internal.languages.java.JavaToolchain;
import io.patterndocs.internal.languages.node.NodeToolchain;
import io.patterndocs.internal.languages.python.PythonToolchain;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.internal.toolchains.Language;
import io.patterndocs.runner.internal.toolchains.Toolchain;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The toolchain of each language, for one run. Making one does not look for its compiler. */
public final class Toolchains {
    private final Runner runner;
    private final Cache cache;
    private final PythonToolchain python;
    private final Map<Language, Toolchain> made = new ConcurrentHashMap<>();

    public Toolchains(Runner runner, Cache cache) {
        this.runner = runner;
        this.cache = cache;
        this.python = new PythonToolchain(runner);
    }

    public PythonToolchain python() {
        return python;
    }

    public Toolchain of(Language language) {
        return made.computeIfAbsent(language, key -> switch (language) {
            case PYTHON -> python;
            case JAVA -> new JavaToolchain(runner);
            case CPP -> new CppToolchain(runner, cache);
            case JAVASCRIPT -> new NodeToolchain(runner, cache, false);
            case TYPESCRIPT -> new NodeToolchain(runner, cache, true);
        });
    }
}
