package io.patterndocs.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.parallel.Once;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.treesitter.TSLanguage;
import org.treesitter.TSParser;
import org.treesitter.TSQuery;
import org.treesitter.TSQueryCapture;
import org.treesitter.TSQueryCursor;
import org.treesitter.TSQueryMatch;
import org.treesitter.TSQueryPredicateStep;
import org.treesitter.TSTree;

/** A tree-sitter grammar with a language's query. The native libraries are loaded when code is first parsed. */
public final class Grammar {
    private static final long MOST_PARSE_MICROS = 5_000_000;

    /**
     * The library frees a tree's native memory only when Java collects the tree, and that memory does not count towards
     * starting a collection. Without one now and then, a site of 4,000 pages keeps half a gigabyte of dead trees.
     */
    private static final int PARSES_PER_COLLECTION = 4000;

    private static final AtomicInteger PARSED = new AtomicInteger();
    private static final ThreadLocal<TSParser> PARSER = ThreadLocal.withInitial(() -> new TSParser());
    private static final ThreadLocal<TSQueryCursor> CURSOR = ThreadLocal.withInitial(() -> new TSQueryCursor());

    private final String name;
    private final UnaryOperator<String> readable;
    private final UnaryOperator<String> types;
    private final Supplier<Loaded> loaded;

    private record Loaded(TSLanguage language, TSQuery query, List<Optional<Role>> roles, List<List<Test>> tests) {}

    /** The predicate {@code (#match? @capture "pattern")}, which tree-sitter leaves to its caller. */
    private record Test(int capture, Pattern pattern) {}

    /**
     * @param name as in tree-sitter's class {@code TreeSitterCpp}
     * @param readable rewrites what the grammar cannot parse, and keeps the offsets of names and statements
     * @param home a class in the folder that has the queries
     * @param queries files whose captures are named after a {@link Role}, or begin with an underscore
     */
    public Grammar(String name, UnaryOperator<String> readable, Class<?> home, String... queries) {
        this(name, readable, type -> type, home, queries);
    }

    /** @param types respells a declared type, which may be empty, as {@link ValueType#of} reads it */
    public Grammar(
            String name,
            UnaryOperator<String> readable,
            UnaryOperator<String> types,
            Class<?> home,
            String... queries) {
        this.name = name;
        this.readable = readable;
        this.types = types;
        this.loaded = new Once<>(() -> load(name, home, List.of(queries)));
    }

    String name() {
        return name;
    }

    String readable(String code) {
        return readable.apply(code);
    }

    ValueType type(String written) {
        return ValueType.of(types.apply(written));
    }

    /** Code that takes too long to parse has no captures. It is a {@link Fault} if the parser cannot be loaded. */
    Captures parse(String code) {
        Loaded grammar = loaded.get();
        if (PARSED.incrementAndGet() % PARSES_PER_COLLECTION == 0) {
            System.gc();
        }
        TSParser parser = PARSER.get();
        parser.reset();
        parser.setLanguage(grammar.language);
        parser.setTimeoutMicros(MOST_PARSE_MICROS);
        TSTree tree = parser.parseString(null, ascii(code));
        if (tree == null) {
            return new Captures(Map.of(), false);
        }
        try {
            return captures(grammar, tree, code);
        } finally {
            Reference.reachabilityFence(tree);
        }
    }

    private static Captures captures(Loaded grammar, TSTree tree, String code) {
        Map<Role, NavigableSet<Span>> spans = new EnumMap<>(Role.class);
        TSQueryCursor cursor = CURSOR.get();
        cursor.exec(grammar.query, tree.getRootNode());
        for (TSQueryMatch match = new TSQueryMatch(); cursor.nextMatch(match); ) {
            List<TSQueryCapture> found = List.of(match.getCaptures());
            if (grammar.tests.get(match.getPatternIndex()).stream().allMatch(test -> holds(test, found, code))) {
                found.forEach(it -> grammar.roles
                        .get(it.getIndex())
                        .ifPresent(role -> spans.computeIfAbsent(role, key -> new TreeSet<>())
                                .add(span(it))));
            }
        }
        return new Captures(spans, !tree.getRootNode().hasError());
    }

    private static boolean holds(Test test, List<TSQueryCapture> found, String code) {
        return found.stream()
                .allMatch(it -> it.getIndex() != test.capture
                        || test.pattern.matcher(span(it).of(code)).find());
    }

    private static Span span(TSQueryCapture capture) {
        return new Span(capture.getNode().getStartByte(), capture.getNode().getEndByte());
    }

    /** One byte for each character, so that the tree's offsets are those of the string. */
    private static String ascii(String code) {
        char[] text = code.toCharArray();
        for (int i = 0; i < text.length; i++) {
            text[i] = text[i] == 0 || Character.isSpaceChar(text[i]) ? ' ' : text[i] > 127 ? 'x' : text[i];
        }
        return new String(text);
    }

    private static Loaded load(String name, Class<?> home, List<String> queries) {
        try {
            StringBuilder source = new StringBuilder();
            for (String file : queries) {
                try (InputStream in = Objects.requireNonNull(home.getResourceAsStream(file), file)) {
                    source.append(new String(in.readAllBytes(), UTF_8));
                }
            }
            TSLanguage language = NativeParsers.load(name);
            TSQuery query = new TSQuery(language, source.toString());
            return new Loaded(
                    language,
                    query,
                    IntStream.range(0, query.getCaptureCount())
                            .mapToObj(i -> Optional.of(query.getCaptureNameForId(i))
                                    .filter(it -> !it.startsWith("_"))
                                    .map(it -> Role.valueOf(it.toUpperCase(Locale.ROOT))))
                            .toList(),
                    IntStream.range(0, query.getPatternCount())
                            .mapToObj(i -> tests(query, query.getPredicateForPattern(i)))
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each predicate has four steps: its name, the capture, the pattern and an end. */
    private static List<Test> tests(TSQuery query, TSQueryPredicateStep @Nullable [] steps) {
        List<Test> tests = new ArrayList<>();
        for (int i = 0; steps != null && i < steps.length; i += 4) {
            tests.add(new Test(
                    steps[i + 1].getValueId(), Pattern.compile(query.getStringValueForId(steps[i + 2].getValueId()))));
        }
        return tests;
    }
}
