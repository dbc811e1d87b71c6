package io.patterndocs.internal.syntax;

import io.patterndocs.internal.syntax.Declaration.Kind;
import io.patterndocs.internal.syntax.Signature.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the captures of classes and functions into declarations, and into the signatures of those that can be called. */
final class DefinitionReader {

    /**
     * What follows a statement's node and still belongs to it: a semicolon, and a comment up to the end of the line.
     */
    private static final Pattern STATEMENT_END = Pattern.compile("(?:\\s*+;)?(?:[ \\t]*+(?=\\n))?");

    final List<Declaration> declarations = new ArrayList<>();
    private final List<Signature> signatures = new ArrayList<>();
    private final Grammar grammar;
    private final String text;
    private final String bare;
    private final Captures captures;
    private final TraitReader traits;

    /** A namespace, class or function that encloses the definition being read. */
    private record Open(Role role, Span span, String name) {}

    DefinitionReader(Grammar grammar, String text, String bare, Captures captures) {
        this.grammar = grammar;
        this.text = text;
        this.bare = bare;
        this.captures = captures;
        this.traits = new TraitReader(bare, captures);
        NavigableMap<Span, Role> all = new TreeMap<>();
        for (Role role : List.of(Role.SCOPE, Role.CLASS, Role.FUNCTION)) {
            captures.all(role).forEach(span -> all.put(span, role));
        }
        Deque<Open> open = new ArrayDeque<>();
        all.forEach((span, role) -> {
            while (!open.isEmpty() && !open.getLast().span.contains(span)) {
                open.removeLast();
            }
            open.addLast(new Open(role, span, read(role, span, List.copyOf(open))));
        });
        for (Span block : captures.all(Role.EXTENSION)) {
            captures.first(Role.OWNER, block)
                    .ifPresent(it -> declare(Kind.OTHER, "", it.of(text), "", "@" + it.start(), block, it.start()));
        }
    }

    /** In order. A class with no constructor of its own gets one that takes nothing. */
    List<Signature> signatures() {
        Set<Integer> constructed = signatures.stream()
                .filter(it -> it.isConstructor() && !isClass(it))
                .map(Signature::unit)
                .collect(Collectors.toSet());
        return signatures.stream()
                .filter(it -> !isClass(it) || !constructed.contains(it.unit()))
                .map(it -> TraitReader.isUsed(it, declarations, signatures) ? it.asHelper() : it)
                .toList();
    }

    private boolean isClass(Signature constructor) {
        return declarations.stream().anyMatch(it -> it.kind() == Kind.TYPE && it.nameAt() == constructor.at());
    }

    /** Adds the declarations and the signature of one definition, and returns its name. */
    private String read(Role role, Span span, List<Open> around) {
        Span body = captures.within(Role.BODY, span)
                .filter(it -> role == Role.FUNCTION)
                .max(Comparator.comparing(Span::end))
                .orElse(new Span(span.end(), span.end()));
        Span head = new Span(span.start(), body.start());
        Optional<Span> nameSpan = captures.first(Role.NAME, head);
        // The only anonymous function that can be called is a module's export.
        String name = nameSpan.map(it -> it.of(text)).orElse(role == Role.FUNCTION ? "exports" : "");
        if (role == Role.SCOPE) {
            return name;
        }
        List<Open> inner = around.stream().filter(it -> it.role != Role.SCOPE).toList();
        String scope = path(around.stream().filter(it -> it.role == Role.SCOPE));
        int at = nameSpan.orElse(span).start();
        boolean nested = inner.size() > (role == Role.FUNCTION ? 1 : 0) || isLocal(span);
        String owner = role == Role.CLASS || nested ? "" : owner(head, name, inner);
        String written = name;
        if (captures.has(Role.CONSTRUCTOR, head) && !owner.isEmpty()) {
            boolean isPlain = captures.has(Role.OWNER, head);
            declare(Kind.NESTED, isPlain ? scope : scope + owner + ".", "", name, "", span, at);
            if (isPlain) {
                // It is a plain function too, which a later fence may call without naming the class.
                declare(Kind.OTHER, scope, "", name, scope + "." + name, span, at);
            }
            name = owner;
        }
        int unit = inner.isEmpty()
                ? unitOf(writtenOwner(head).isPresent() ? owner : "", at)
                : inner.get(0).span.start();
        if (nested) {
            declare(Kind.NESTED, path(around.stream()), "", name, "", span, at);
        } else if (role == Role.CLASS) {
            declare(Kind.TYPE, scope, "", name, scope + name, span, at);
            signatures.add(
                    new Signature(scope, name, name, List.of(), ValueType.ANY, at, span.start(), traits.ofClass(span)));
        } else {
            FunctionHead read = new FunctionHead(grammar, bare, captures, head, doc(span));
            Set<Trait> own = traits.ofFunction(
                    name, span, body, inner.stream().findFirst().map(Open::span));
            signatures.add(new Signature(scope, owner, name, read.parameters(), read.result(), at, unit, own));
            String key = (inner.isEmpty() ? scope + owner : unit) + "." + written + overload(head);
            declare(Kind.FUNCTION, owner.isEmpty() ? scope : scope + owner + ".", owner, name, key, span, at);
        }
        return name;
    }

    /**
     * The class of a function, or empty. Given {@code Stack.prototype.push = ...}, the function {@code Stack} is a
     * constructor.
     */
    private String owner(Span head, String name, List<Open> inner) {
        boolean hasMethods =
                captures.all(Role.OWNER).stream().anyMatch(it -> it.of(text).equals(name));
        return writtenOwner(head).orElse(!inner.isEmpty() ? inner.get(0).name : hasMethods ? name : "");
    }

    private Optional<String> writtenOwner(Span head) {
        return captures.first(Role.OWNER, captures.around(Role.EXTENSION, head).orElse(head))
                .map(it -> it.of(text));
    }

    /** A method that is written outside its class belongs to the latest class of that name, or else to the next. */
    private int unitOf(String owner, int at) {
        return signatures.stream()
                .filter(it -> !owner.isEmpty() && it.owner().equals(owner))
                .map(Signature::unit)
                .reduce((earlier, later) -> later)
                .or(() -> captures.all(Role.CLASS).stream()
                        .filter(it -> captures.first(Role.NAME, it)
                                .filter(name -> name.of(text).equals(owner))
                                .isPresent())
                        .map(Span::start)
                        .findFirst())
                .orElse(at);
    }

    /** The parameter types that are written before the names, as in Java and C++. They tell overloads apart. */
    private String overload(Span head) {
        return captures.within(Role.PARAMETER, head)
                .map(it -> bare.substring(
                        it.start(), captures.first(Role.BINDING, it).orElse(it).start()))
                .filter(type -> type.matches("(?s).*\\w.*"))
                .map(type -> "," + type.replaceAll("\\s", ""))
                .collect(Collectors.joining());
    }

    private void declare(Kind kind, String path, String owner, String name, String key, Span span, int at) {
        Span whole = captures.around(Role.STATEMENT, span).orElse(span);
        Matcher tail = STATEMENT_END.matcher(bare).region(whole.end(), bare.length());
        int end = tail.lookingAt() ? tail.end() : whole.end();
        Set<String> uses = kind == Kind.NESTED ? Set.of() : new NameUses(text, captures).uses(whole);
        declarations.add(new Declaration(kind, path, owner, name, key, withAttributes(whole.start()), at, end, uses));
    }

    /** Where the attributes that stand right before this offset start. */
    private int withAttributes(int start) {
        Span before = captures.all(Role.ATTRIBUTE).lower(new Span(start, Integer.MAX_VALUE));
        boolean adjoins = before != null
                && before.end() <= start
                && bare.substring(before.end(), start).isBlank();
        return adjoins ? withAttributes(before.start()) : start;
    }

    private boolean isLocal(Span span) {
        return captures.around(Role.BODY, span)
                .filter(body -> !captures.isNamespaceBody(body))
                .isPresent();
    }

    /** The comments between a function and the code before it, and its own text. */
    private String doc(Span function) {
        int start = captures.around(Role.STATEMENT, function).orElse(function).start();
        while (start > 0 && Character.isWhitespace(bare.charAt(start - 1))) {
            start--;
        }
        return text.substring(Math.max(start, text.lastIndexOf("/**", function.start())), function.end());
    }

    private static String path(Stream<Open> around) {
        return around.filter(it -> !it.name.isEmpty()).map(it -> it.name + ".").collect(Collectors.joining());
    }
}
