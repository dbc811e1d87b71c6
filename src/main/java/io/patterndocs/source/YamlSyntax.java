package io.patterndocs.source;

import io.patterndocs.diagnostic.Code;
import io.patterndocs.diagnostic.Diagnostic;
import io.patterndocs.diagnostic.Diagnostics;
import io.patterndocs.diagnostic.Fault;
import io.patterndocs.diagnostic.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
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

/** YAML text to a {@link Value}. Nothing is constructed from a tag, so custom tags are inert. */
final class YamlSyntax {
    private static final int MAX_VALUES = 500_000;
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private final String file;
    private final int firstLine;
    private int values;

    private YamlSyntax(String file, int firstLine) {
        this.file = file;
        this.firstLine = firstLine;
    }

    /** Empty if the text, which starts at that line of its file, has an error, which is reported. */
    static Optional<Field> parse(String file, int firstLine, String text, Diagnostics diagnostics) {
        YamlSyntax syntax = new YamlSyntax(file, firstLine);
        Place start = new Place(file, firstLine, 1);
        try {
            // YAML forbids tabs in indentation, but editors put them there and their meaning is plain.
            String spaced = Pattern.compile("(?m)^\t+")
                    .matcher(text)
                    .replaceAll(tabs -> "    ".repeat(tabs.group().length()));
            LoadSettings settings = LoadSettings.builder()
                    .setCodePointLimit(Sources.MAX_TEXT_BYTES)
                    .build();
            Optional<Node> root = new Compose(settings).composeString(spaced);
            Value value = root.isPresent() ? syntax.convert(root.get(), root.get(), 0) : Value.absent(firstLine, 1);
            return Optional.of(new Field(file, "", value, diagnostics));
        } catch (MarkedYamlEngineException e) {
            Diagnostic error = Code.BAD_YAML.at(syntax.place(e.getProblemMark()), e.getProblem());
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
        if (node instanceof MappingNode mapping) {
            Map<String, Value> fields = new LinkedHashMap<>();
            for (NodeTuple entry : mapping.getValue()) {
                if (entry.getKeyNode() instanceof ScalarNode name) {
                    fields.put(name.getValue(), convert(entry.getValueNode(), name, depth + 1));
                }
            }
            return Value.table(fields, at.line(), at.column());
        }
        if (node instanceof SequenceNode sequence) {
            List<Value> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(convert(item, item, depth + 1));
            }
            return isCustom(node) ? Value.absent(at.line(), at.column()) : Value.list(items, at.line(), at.column());
        }
        return node instanceof ScalarNode scalar
                        && !isCustom(node)
                        && !(scalar.isPlain() && NULLS.contains(scalar.getValue()))
                ? Value.scalar(scalar.getValue(), at.line(), at.column())
                : Value.absent(at.line(), at.column());
    }

    private static boolean isCustom(Node node) {
        String tag = node.getTag().getValue();
        return tag.startsWith("!") || tag.contains("python/");
    }

    private Place place(Optional<Mark> mark) {
        return mark.map(at -> new Place(file, firstLine + at.getLine(), at.getColumn() + 1))
                .orElse(new Place(file, firstLine, 1));
    }
}
