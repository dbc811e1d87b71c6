package io.patterndocs.samples;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Severity;
import io.patterndocs.internal.languages.Languages;
import io.patterndocs.internal.languages.Toolchains;
import io.patterndocs.model.Ref;
import io.patterndocs.runner.internal.toolchains.Language;
import io.patterndocs.samples.internal.find.Sample;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reports each language whose toolchain is not installed, once. */
final class MissingToolchains {
    private final Toolchains toolchains;
    private final boolean hasScripts;
    private final Diagnostics diagnostics;
    private final Map<String, Diagnostic> findings = new LinkedHashMap<>();

    MissingToolchains(Toolchains toolchains, boolean hasScripts, Diagnostics diagnostics) {
        this.toolchains = toolchains;
        this.hasScripts = hasScripts;
        this.diagnostics = diagnostics;
    }

    /** Checks an entry of the setting {@code require}. */
    void require(Ref name) {
        Optional<Language> language = Languages.of(name.id().toLowerCase(Locale.ROOT));
        List<String> known = Languages.ALL.stream().map(Language::id).sorted().toList();
        if (language.isEmpty()) {
            diagnostics.add(Code.BAD_VALUE
                    .at(name.place(), "\"require\" takes " + String.join(", ", known) + ", not \"" + name.id() + "\"")
                    .suggesting(name.id(), known));
            return;
        }
        try {
            toolchains.of(language.get()).version();
        } catch (Fault missing) {
            diagnostics.add(missing.diagnostic()
                    .code()
                    .at(
                            name.place(),
                            language.get().title() + " is required: "
                                    + missing.diagnostic().message())
                    .withHint(missing.diagnostic().hint()));
        }
    }

    /**
     * Records a missing toolchain: an error if the sample is marked {@code run} or {@code problem}, or if the project's
     * solution scripts need the toolchain; otherwise a note.
     */
    void add(Sample sample, Diagnostic why) {
        boolean isOwnError = why.code() != Code.MISSING_RUNTIME
                || (hasScripts && sample.language().equals(Languages.OF_SCRIPTS));
        Diagnostic finding = isOwnError
                ? why
                : Code.MISSING_RUNTIME
                        .at(sample.place(), sample.language().title() + " samples are not checked: " + why.message())
                        .withSeverity(sample.needsToolchain() ? Severity.ERROR : Severity.NOTE)
                        .withHint(why.hint());
        findings.merge(
                sample.language().id(),
                finding,
                (first, next) -> first.severity() == Severity.NOTE && next.severity() == Severity.ERROR ? next : first);
    }

    void report() {
        diagnostics.addAll(findings.values());
    }
}
