package io.patterndocs.source;

import io.patterndocs.diagnostic.Place;
import io.patterndocs.model.internal.Statement;
import io.patterndocs.source.internal.scripts.DocstringReader;
import io.patterndocs.source.internal.scripts.PythonLines;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds classes and functions in Python source without running it. */
public final class PythonSymbols {
    private static final int MAX_DEPTH = 8;

    private final String source;
    private final List<PythonLines.LogicalLine> statements;
    private final Map<String, Symbol> symbols = new LinkedHashMap<>();

    /**
     * A definition, decorators included.
     *
     * @param line where it starts, from 1
     * @param indent the blanks before its first line
     */
    public record Symbol(String code, int line, int indent) {}

    public PythonSymbols(String source) {
        this.source = source;
        this.statements = PythonLines.statements(source);
        collect("", 0, statements.size(), 0);
    }

    /** By a name such as {@code Solution} or {@code Solution.subsets}. Of two definitions the last counts, as in Python. */
    public Optional<Symbol> find(String name) {
        return Optional.ofNullable(symbols.get(name));
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(symbols.keySet());
    }

    /** The problem as the module's docstring states it; {@link Statement#NONE} if there is no docstring. */
    public Statement statement(String file) {
        if (statements.isEmpty()) {
            return Statement.NONE;
        }
        PythonLines.LogicalLine first = statements.get(0);
        return DocstringReader.read(source.substring(first.start(), first.end()), new Place(file, first.line(), 1));
    }

    /** The text of the module's docstring, or an empty string. */
    public String docstring() {
        return statements.isEmpty()
                ? ""
                : DocstringReader.unquote(source.substring(
                        statements.get(0).start(), statements.get(0).end()));
    }

    /** What is assigned to a top-level name, as source. */
    Optional<String> assigned(String name) {
        Optional<String> value = Optional.empty();
        for (PythonLines.LogicalLine statement : statements) {
            if (statement.indent() == 0 && identifier(statement.start()).equals(name)) {
                String rest = source.substring(statement.start() + name.length(), statement.end())
                        .stripLeading();
                if (rest.startsWith("=") || (rest.startsWith(":") && rest.contains("="))) {
                    value = Optional.of(rest.substring(rest.indexOf('=') + 1));
                }
            }
        }
        return value;
    }

    private void collect(String owner, int from, int to, int depth) {
        int first = from;
        int index = from;
        while (index < to) {
            PythonLines.LogicalLine head = statements.get(index);
            int next = index + 1;
            while (next < to && statements.get(next).indent() > head.indent()) {
                next++;
            }
            String name = definedName(head.start() + head.indent());
            if (!name.isEmpty()) {
                PythonLines.LogicalLine top = statements.get(first);
                symbols.put(
                        owner + name,
                        new Symbol(
                                source.substring(
                                        top.start(),
                                        endWithComments(statements.get(next - 1).end(), head.indent())),
                                top.line(),
                                top.indent()));
                if (depth < MAX_DEPTH) {
                    collect(owner + name + ".", index + 1, next, depth + 1);
                }
            }
            index = next;
            if (source.charAt(head.start() + head.indent()) != '@') {
                first = next;
            }
        }
    }

    /** A comment right under a body, and indented like it, belongs to it. */
    private int endWithComments(int end, int indent) {
        int last = end;
        while (last < source.length()) {
            String line = source.substring(last + 1, PythonLines.endOfLine(source, last + 1));
            String text = line.stripLeading();
            if (!text.startsWith("#") || line.length() - text.length() <= indent) {
                break;
            }
            last += line.length() + 1;
        }
        return last;
    }

    private String definedName(int start) {
        int at = start;
        String word = identifier(at);
        if (word.equals("async")) {
            at = PythonLines.afterBlanks(source, at + word.length());
            word = identifier(at);
        }
        return word.equals("def") || word.equals("class")
                ? identifier(PythonLines.afterBlanks(source, at + word.length()))
                : "";
    }

    private String identifier(int from) {
        int at = from;
        while (at < source.length() && (Character.isLetterOrDigit(source.charAt(at)) || source.charAt(at) == '_')) {
            at++;
        }
        return source.substring(from, at);
    }
}
