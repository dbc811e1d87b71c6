package io.patterndocs.internal.languages;

import io.patterndocs.cache.Cache;
import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.Outliner;
import io.patterndocs.runner.Runner;
import io.patterndocs.runner.internal.toolchains.Language;
import io.patterndocs.runner.internal.toolchains.Toolchain;
import io.patterndocs.runner.internal.toolchains.Workbench;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The toolchain and the outliner of each language, for one run. Making one does not look for its compiler. */
public final class Toolchains {
    private final Map<String, Outliner> outliners = new HashMap<>();
    private final Map<String, Toolchain> toolchains = new HashMap<>();

    public Toolchains(Runner runner, Cache cache) {
        for (Language language : Languages.ALL) {
            Outliner outliner = new Outliner(language.grammar(), cache);
            outliners.put(language.id(), outliner);
            toolchains.put(language.id(), language.toolchain().apply(new Workbench(runner, cache, outliner)));
        }
    }

    public Toolchain of(Language language) {
        return Objects.requireNonNull(toolchains.get(language.id()));
    }

    public CodeOutline outline(Language language, String code) {
        return Objects.requireNonNull(outliners.get(language.id())).outline(code);
    }
}
