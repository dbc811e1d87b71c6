package io.patterndocs.internal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a function's parameters and result. A type that is not declared comes from its JSDoc or its docstring.
 *
 * @param head the function up to its body
 * @param doc the comment above it, and its body
 */
record FunctionHead(Grammar grammar, String bare, Captures captures, Span head, String doc) {
    /** A rest parameter, such as {@code *args}, is treated as this many optional parameters. */
    private static final int REST_COUNT = 16;

    private static final Pattern JSDOC = Pattern.compile(
            "@(?:param\\s*+\\{(?<type>[^\\n]*)}[ \\t]*+\\[?(?<name>[\\w$]++)|returns?\\s*+\\{([^\\n]*)})");
    private static final Pattern DOCSTRING = Pattern.compile(":(?:type (?<name>\\w++)|rtype): *+(?<type>.*)");

    List<Signature.Parameter> parameters() {
        List<Signature.Parameter> parameters = new ArrayList<>();
        int from = head.start();
        int to = captures.first(Role.KEYWORDS, head).map(Span::start).orElse(head.end());
        for (Span it : captures.within(Role.PARAMETER, new Span(from, to)).toList()) {
            if (it.start() < from
                    || it.of(bare).isBlank()
                    || (parameters.isEmpty() && captures.has(Role.RECEIVER, it))) {
                continue;
            }
            from = it.end();
            if (captures.has(Role.REST, it)) {
                parameters.addAll(Collections.nCopies(REST_COUNT, new Signature.Parameter("", ValueType.ANY, true)));
                break;
            }
            Optional<Span> name = captures.first(Role.BINDING, it);
            String written = name.map(span -> span.of(bare)).orElse("");
            String type = captures.first(
                            Role.TYPE, captures.around(Role.GROUP, it).orElse(it))
                    .map(span -> span.of(bare))
                    .orElseGet(() -> name.map(span -> bare.substring(it.start(), span.start()) + " "
                                    + bare.substring(span.end(), it.end()))
                            .orElse(it.of(bare))
                            .split("=", 2)[0]
                            .replace("...", "[]"));
            parameters.add(new Signature.Parameter(
                    written,
                    grammar.type(type.isBlank() ? documented(written) : type),
                    captures.all(Role.OPTIONAL).contains(it)));
        }
        return parameters;
    }

    ValueType result() {
        return grammar.type(
                captures.first(Role.RESULT, head).map(it -> it.of(bare)).orElseGet(() -> documented("")));
    }

    /** The type of a parameter, or for an empty name that of the result. */
    private String documented(String parameter) {
        for (Pattern style : List.of(JSDOC, DOCSTRING)) {
            for (Matcher tag = style.matcher(doc); tag.find(); ) {
                if (parameter.equals(Objects.requireNonNullElse(tag.group("name"), ""))) {
                    return Objects.requireNonNullElse(tag.group("type"), tag.group(tag.groupCount()));
                }
            }
        }
        return "";
    }
}
