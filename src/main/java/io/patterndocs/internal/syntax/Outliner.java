package io.patterndocs.internal.syntax;

import io.patterndocs.cache.Cache;
import io.patterndocs.cache.Digest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Outlines code in one language, and remembers the outlines that it has made. */
public final class Outliner {
    private final Grammar grammar;
    private final Cache cache;
    private final Map<String, CodeOutline> known = new ConcurrentHashMap<>();

    public Outliner(Grammar grammar) {
        this(grammar, Cache.inMemory());
    }

    /** With a saved cache, an edit to one fence loads only that fence's grammar, which takes up to a fifth of a second. */
    public Outliner(Grammar grammar, Cache cache) {
        this.grammar = grammar;
        this.cache = cache;
    }

    /** It is a {@link Fault} if the parser cannot be loaded. */
    public CodeOutline outline(String code) {
        return known.computeIfAbsent(
                code,
                any -> cache.get(CodeOutline.class, Digest.of("outline", grammar.name(), code), () -> read(code)));
    }

    private CodeOutline read(String code) {
        String text = grammar.readable(code);
        Captures captures = grammar.parse(text);
        boolean parses = captures.parses();
        String bare = bare(text, captures);
        String read = text;
        List<String> comments =
                captures.all(Role.COMMENT).stream().map(it -> it.of(read)).toList();
        // A class that is never closed is no class to the parser, and yet it may be a solution with a slip.
        int unclosed = bare.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
        if (!parses && unclosed > 0) {
            text += "\n" + "};".repeat(unclosed);
            captures = grammar.parse(text);
            bare = bare(text, captures);
        }
        DefinitionReader definitions = new DefinitionReader(grammar, text, bare, captures);
        List<Declaration> declarations = new ArrayList<>(definitions.declarations);
        List<TopStatement> statements = new ArrayList<>();
        int end = 0;
        for (Span it : captures.all(Role.STATEMENT)) {
            boolean isScope = captures.first(Role.SCOPE, it)
                    .filter(scope -> scope.end() == it.end())
                    .isPresent();
            if (it.start() >= end && !isScope && !it.of(bare).matches("[\\s;]*+")) {
                statements.add(statement(it, text, captures, declarations));
                end = it.end();
            }
        }
        declarations.sort(Comparator.comparing(Declaration::start));
        return new CodeOutline(
                code,
                bare.substring(0, code.length()),
                parses,
                declarations.stream().map(it -> it.upTo(code.length())).toList(),
                definitions.signatures(),
                statements,
                comments,
                features(captures),
                CommentedCall.all(text, bare, captures),
                List.copyOf(captures.all(Role.NODE_IMPORT)));
    }

    /** Describes a top-level statement, and adds the variables and imports that it declares. */
    private static TopStatement statement(Span span, String text, Captures captures, List<Declaration> declarations) {
        NameUses names = new NameUses(text, captures);
        boolean isImport = captures.all(Role.IMPORT).contains(span);
        Set<String> uses = isImport ? Set.of() : names.uses(span);
        List<Declaration> own = declarations.stream()
                .filter(it ->
                        it.kind() != Declaration.Kind.NESTED && span.start() <= it.nameAt() && it.nameAt() < span.end())
                .toList();
        Set<String> defines = new HashSet<>();
        own.forEach(it -> defines.add(it.owner().isEmpty() ? it.name() : it.owner()));
        names.outside(Role.CHANGED, span).forEach(it -> defines.add(it.of(text)));
        List<Span> bound = names.outside(Role.BINDING, span).toList();
        bound.forEach(it -> defines.add(it.of(text)));
        if (isImport || captures.all(Role.VARIABLE).contains(span)) {
            Declaration.Kind kind = isImport ? Declaration.Kind.IMPORT : Declaration.Kind.OTHER;
            for (Span it : bound.isEmpty() && isImport ? List.of(span) : bound) {
                String name = it.equals(span) ? "*" : it.of(text);
                declarations.add(
                        new Declaration(kind, "", "", name, "." + name, span.start(), it.start(), span.end(), uses));
            }
        }
        boolean acts = !isImport
                && !captures.all(Role.INERT).contains(span)
                && own.stream().noneMatch(it -> it.start() == span.start());
        return new TopStatement(span.start(), span.end(), acts, captures.has(Role.ASSERT, span), defines, uses);
    }

    private static String bare(String text, Captures captures) {
        StringBuilder bare = new StringBuilder(text);
        captures.all(Role.COMMENT).forEach(it -> SourceText.blank(bare, it.start(), it.end()));
        for (Span it : captures.all(Role.STRING)) {
            SourceText.blank(bare, it.start(), it.end());
            bare.setCharAt(it.start(), '"');
        }
        return bare.toString();
    }

    private static Set<CodeOutline.Feature> features(Captures captures) {
        return Stream.of(CodeOutline.Feature.values())
                .filter(it -> !captures.all(Role.valueOf(it.name())).isEmpty())
                .collect(Collectors.toSet());
    }
}
