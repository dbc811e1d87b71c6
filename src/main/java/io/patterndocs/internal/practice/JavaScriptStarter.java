package io.patterndocs.internal.practice;

import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a {@link Starter} in JavaScript, with its types in JSDoc. */
record JavaScriptStarter(Starter starter) {
    private static final Set<String> KEYWORDS = Set.of(
            "arguments",
            "case",
            "catch",
            "const",
            "default",
            "delete",
            "do",
            "enum",
            "export",
            "function",
            "in",
            "let",
            "new",
            "package",
            "static",
            "super",
            "switch",
            "this",
            "throw",
            "typeof",
            "var",
            "void");

    String code() {
        String nodes = starter.nodes().stream()
                .map(it -> "// new " + Starter.constructorOf(it) + "\n")
                .collect(Collectors.joining());
        String members = starter.members().stream().map(this::member).collect(Collectors.joining("\n"));
        return nodes
                + (starter.isDesign()
                        ? "class " + starter.owner() + " {\n" + members.replaceAll("(?m)^(?=.)", "    ") + "}\n"
                        : members);
    }

    private String member(Signature member) {
        List<String> tags = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Signature.Parameter it : starter.parameters(member)) {
            String name = it.name() + (KEYWORDS.contains(it.name()) ? "_" : "");
            names.add(name);
            type(it.type()).ifPresent(type -> tags.add(" * @param {" + type + "} " + name + "\n"));
        }
        type(member.result())
                .filter(it -> !member.isConstructor())
                .ifPresent(type -> tags.add(" * @return {" + type + "}\n"));
        String head = member.isConstructor() ? "constructor" : (starter.isDesign() ? "" : "function ") + member.name();
        return (tags.isEmpty() ? "" : "/**\n" + String.join("", tags) + " */\n") + head + "(" + String.join(", ", names)
                + ") {\n    \n}\n";
    }

    private static Optional<String> type(ValueType type) {
        String base = switch (type.base()) {
            case VOID -> "void";
            case BOOLEAN -> "boolean";
            case NUMBER -> "number";
            case BIGINT -> "bigint";
            case STRING -> "string";
            case LIST_NODE -> "ListNode";
            case TREE_NODE -> "TreeNode";
            case NARY_NODE -> "Node";
            default -> "";
        };
        return Optional.of(base).filter(it -> !it.isEmpty()).map(it -> it + "[]".repeat(type.depth()));
    }
}
