package io.patterndocs.runner.internal.toolchains;

import io.patterndocs.cache.Cache;
import io.patterndocs.internal.syntax.Outliner;
import io.patterndocs.runner.Runner;

/** What a toolchain is made with, for one run. The outliner is that of its language. */
public record Workbench(Runner runner, Cache cache, Outliner outliner) {}
