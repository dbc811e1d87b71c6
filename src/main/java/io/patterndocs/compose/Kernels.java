package io.patterndocs.compose;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.markdown.internal.syntax.Chars;
import io.patterndocs.markdown.internal.syntax.SourceRange;
import io.patterndocs.model.Kind;
import io.patterndocs.model.Ontology;
import io.patterndocs.model.PatternFolder;
import io.patterndocs.model.Ref;
import io.patterndocs.model.Settings;
import io.patterndocs.model.Term;
import io.patterndocs.model.Text;
import io.patterndocs.source.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides which kernel a pattern belongs to. */
public final class Kernels {
    /** The vocabularies that {@link #resolve} looks at. */
    public static final List<Kind> KINDS = List.of(Kind.API_KERNELS, Kind.PATTERNS);

    private static final Pattern DECLARATION =
            Pattern.compile("(?i)[>#*\\s]*+API Kernels?[*\\s]*+[:：][*\\s]*+(?:`([^`]++)`|([A-Za-z]\\w*+)\\s*+(?:,|$))");

    private record Declaration(Optional<Ref> kernel) {}

    private Kernels() {}

    public static String resolve(PatternFolder pattern, Settings settings, Ontology ontology, Diagnostics diagnostics) {
        return resolve(pattern, settings, ontology, Cache.inMemory(), diagnostics);
    }

    /** The first candidate that the ontology knows. If it knows none, the first candidate is used, with a warning. */
    public static String resolve(
            PatternFolder pattern, Settings settings, Ontology ontology, Cache cache, Diagnostics diagnostics) {
        Optional<Ref> declared = cache.get(
                        Declaration.class, Digest.of("kernel", pattern.headers()), () -> declared(pattern))
                .kernel();
        Optional<Term> usual = declared.flatMap(kernel -> ontology.find(Kind.API_KERNELS, kernel.id()));
        if (usual.isPresent()) {
            return usual.get().id();
        }
        List<Ref> candidates = new ArrayList<>();
        declared.ifPresent(candidates::add);
        Optional.ofNullable(settings.compose().kernelMapping().get(pattern.name()))
                .ifPresent(candidates::add);
        for (Term term : ontology.terms(Kind.PATTERNS)) {
            if (term.id().startsWith(pattern.name())) {
                term.kernel().ifPresent(candidates::add);
            }
        }
        candidates.add(new Ref(pattern.name(), pattern.headers().get(0).place(1, 1)));
        for (Ref candidate : candidates) {
            Optional<Term> known = ontology.find(Kind.API_KERNELS, candidate.id());
            if (known.isPresent()) {
                return known.get().id();
            }
        }
        Ref first = candidates.get(0);
        diagnostics.add(Code.UNKNOWN_KERNEL
                .at(first.place(), "the kernel \"" + first.id() + "\" is not in the ontology")
                .withHint(
                        candidates.size() == 1
                                ? "declare one in the header: > **API Kernel**: `Id`"
                                : "add it to " + Names.join(settings.folders().ontology(), "api_kernels.toml"))
                .suggesting(
                        first.id(),
                        ontology.terms(Kind.API_KERNELS).stream().map(Term::id).toList()));
        return first.id();
    }

    private static Declaration declared(PatternFolder pattern) {
        for (Text header : pattern.headers()) {
            // A declaration is nearly always at the top, so the text after the last mention of one is not parsed.
            int mention = header.content().toLowerCase(Locale.ROOT).lastIndexOf("api kernel");
            String start = header.content().substring(0, Chars.lineEnd(header.content(), mention));
            TextEditor text = new TextEditor(Line.of(new Text(start, header.runs())), new Diagnostics());
            for (SourceRange line : text.structure.proseLines()) {
                Matcher matcher = DECLARATION.matcher(text.content).region(line.start(), line.end());
                if (matcher.lookingAt()) {
                    int group = matcher.group(1) != null ? 1 : 2;
                    return new Declaration(
                            Optional.of(new Ref(matcher.group(group).strip(), text.place(matcher.start(group)))));
                }
            }
        }
        return new Declaration(Optional.empty());
    }
}
