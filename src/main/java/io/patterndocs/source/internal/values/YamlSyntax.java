package io.patterndocs.source.internal.values;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import io.patterndocs.source.internal.TextDecoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Parses YAML text to a {@link Value}. No object is constructed from a tag, so a tag cannot run code. */
public final class YamlSyntax {
    private static final int MAX_VALUES = 500_000;
    private static final Pattern INDENTING_TABS = Pattern.compile("(?m)^\t+");
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private static final LoadSettings SETTINGS =
            LoadSettings.builder().setCodePointLimit(TextDecoder.MAX_BYTES).build();

    private final String file;
    private final int firstLine;
    private final Function<String, @Nullable String> environment;
    private int values;

    private YamlSyntax(String file, int firstLine, Function<String, @Nullable String> environment) {
        this.file = file;
        this.firstLine = firstLine;
        this.environment = environment;
    }

    /**
     * Parses text that starts at the given line of its file, and that may not read the environment. The result is
     * empty if the text has an error, which is reported.
     */
    public static Optional<Field> parse(String file, int firstLine, String text, Diagnostics diagnostics) {
        return new YamlSyntax(file, firstLine, name -> null)
                .parse(text, diagnostics)
                .map(value -> new Field(file, "", value, diagnostics));
    }

    /** Parses a whole file, whose {@code !ENV} tags read the given variables. */
    public static Optional<Value> parseSettings(
            String file, String text, Function<String, @Nullable String> environment, Diagnostics diagnostics) {
        return new YamlSyntax(file, 1, environment).parse(text, diagnostics);
    }

    private Optional<Value> parse(String text, Diagnostics diagnostics) {
        Place start = new Place(file, firstLine, 1);
        try {
            // YAML forbids tabs in indentation, but editors put them there and their meaning is plain.
            String spaced = text.indexOf('\t') < 0
                    ? text
                    : INDENTING_TABS
                            .matcher(text)
                            .replaceAll(tabs -> "    ".repeat(tabs.group().length()));
            Optional<Node> root = new Compose(SETTINGS).composeString(spaced);
            return Optional.of(root.map(node -> convert(node, node, 0)).orElse(Value.absent(firstLine, 1)));
        } catch (MarkedYamlEngineException e) {
            Diagnostic error = Code.BAD_YAML.at(place(e.getProblemMark()), e.getProblem());
            diagnostics.add(
                    e.getProblem().startsWith("mapping values")
                            ? error.withHint("put quotes around a value that has a colon")
                            : error);
        } catch (YamlEngineException e) {
            diagnostics.add(Code.BAD_YAML.at(start, String.valueOf(e.getMessage())));
        } catch (StackOverflowError tooDeep) {
            diagnostics.add(Code.OVER_LIMIT.at(start, "values nest too deeply"));
        } catch (Fault fault) {
            diagnostics.add(fault.diagnostic());
        }
        return Optional.empty();
    }

    private Value convert(Node node, Node key, int depth) {
        Place at = place(key.getStartMark());
        if (depth > Value.MAX_DEPTH || ++values > MAX_VALUES) {
            throw new Fault(Code.OVER_LIMIT.at(
                    at, "values nest more than " + Value.MAX_DEPTH + " deep, or number more than " + MAX_VALUES));
        }
        String tag = node.getTag().getValue();
        if (tag.equals("!ENV")) {
            return variable(node, key, depth);
        }
        if (node instanceof MappingNode mapping) {
            return new Value(
                    Value.Type.TABLE, referent(node), List.of(), entries(mapping, depth), at.line(), at.column());
        }
        if (tag.startsWith("!") || tag.contains("python/")) {
            return new Value(Value.Type.ABSENT, referent(node), List.of(), Map.of(), at.line(), at.column());
        }
        if (node instanceof SequenceNode sequence) {
            List<Value> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(convert(item, item, depth + 1));
            }
            return Value.list(items, at.line(), at.column());
        }
        return node instanceof ScalarNode scalar && !(scalar.isPlain() && NULLS.contains(scalar.getValue()))
                ? Value.scalar(scalar.getValue(), at.line(), at.column())
                : Value.absent(at.line(), at.column());
    }

    /** A mapping's own keys win over those that {@code <<} merges in, and an earlier merge wins over a later one. */
    private Map<String, Value> entries(MappingNode mapping, int depth) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            if (entry.getKeyNode() instanceof ScalarNode name) {
                Value value = convert(entry.getValueNode(), name, depth + 1);
                if (name.isPlain() && name.getValue().equals("<<")) {
                    List<Value> merged = value.type() == Value.Type.LIST ? value.items() : List.of(value);
                    merged.forEach(table -> table.fields().forEach(fields::putIfAbsent));
                } else {
                    fields.put(name.getValue(), value);
                }
            }
        }
        return fields;
    }

    /** {@code !ENV NAME}, or {@code !ENV [NAME, OTHER, default]}: the first variable that is set, else the default. */
    private Value variable(Node node, Node key, int depth) {
        List<Node> items = node instanceof SequenceNode sequence ? sequence.getValue() : List.of(node);
        boolean hasDefault = items.size() > 1;
        Place at = place(key.getStartMark());
        for (Node name : hasDefault ? items.subList(0, items.size() - 1) : items) {
            String text = name instanceof ScalarNode scalar ? environment.apply(scalar.getValue()) : null;
            if (text != null) {
                return NULLS.contains(text)
                        ? Value.absent(at.line(), at.column())
                        : Value.scalar(text, at.line(), at.column());
            }
        }
        return hasDefault ? convert(items.get(items.size() - 1), key, depth + 1) : Value.absent(at.line(), at.column());
    }

    /** The Python name or the {@code !relative} path that a node's tag refers to, or else nothing. */
    private static String referent(Node node) {
        String tag = node.getTag().getValue();
        if (tag.equals("!relative") && node instanceof ScalarNode path) {
            return path.getValue().isEmpty() ? "$page_dir" : path.getValue();
        }
        return tag.contains("python/") ? tag.substring(tag.lastIndexOf(':') + 1) : "";
    }

    private Place place(Optional<Mark> mark) {
        return mark.map(at -> new Place(file, firstLine + at.getLine(), at.getColumn() + 1))
                .orElse(new Place(file, firstLine, 1));
    }
}
