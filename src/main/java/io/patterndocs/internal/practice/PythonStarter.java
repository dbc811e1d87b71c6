package io.patterndocs.internal.practice;

import io.patterndocs.internal.languages.Languages;
import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.Signature;
import io.patterndocs.internal.syntax.ValueType;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a {@link Starter} in Python. */
record PythonStarter(Starter starter) {
    private static final Set<String> KEYWORDS =
            Set.of("and", "as", "def", "del", "from", "global", "in", "is", "lambda", "not", "or", "pass", "with");

    String code() {
        String indent = starter.owner().isEmpty() ? "" : "    ";
        String nodes = starter.nodes().stream()
                .map(it -> "# " + Starter.constructorOf(it) + "\n")
                .collect(Collectors.joining());
        return starter.members().stream()
                .map(it -> indent + written(it).orElseGet(() -> head(it)) + "\n" + indent + "    pass\n")
                .collect(Collectors.joining(
                        "\n", nodes + (indent.isEmpty() ? "" : "class " + starter.owner() + ":\n"), ""));
    }

    /**
     * The solution's own {@code def} line, if it is in Python, has type hints, and has no extra optional parameters.
     */
    private Optional<String> written(Signature member) {
        CodeOutline outline = starter.problem().fence().outline();
        if (!starter.problem().fence().language().equals(Languages.OF_SCRIPTS)
                || starter.parameters(member).size() < member.parameters().size()) {
            return Optional.empty();
        }
        Matcher head = Pattern.compile("\\w++\\([^()]*+\\)[^:\\n]*+:")
                .matcher(outline.bare())
                .region(member.at(), outline.bare().length());
        return Optional.of(head)
                .filter(Matcher::lookingAt)
                .map(it -> outline.code().substring(it.start(), it.end()))
                .filter(it -> it.matches("(?s)[^#]*(?::.|->)[^#]*")
                        && it.matches("(?s)\\w+\\(\\s*self\\b.*")
                                != starter.owner().isEmpty())
                .map(it ->
                        "def " + it.replaceAll("\\s+", " ").replace("( ", "(").replaceAll(",? \\)", ")"));
    }

    private String head(Signature member) {
        Stream<String> parameters = starter.parameters(member).stream()
                .map(it -> it.name() + (KEYWORDS.contains(it.name()) ? "_" : "") + hint(": ", it.type()));
        return Stream.concat(starter.owner().isEmpty() ? Stream.empty() : Stream.of("self"), parameters)
                .collect(Collectors.joining(
                        ", ",
                        "def " + (member.isConstructor() ? "__init__" : member.name()) + "(",
                        ")" + (member.isConstructor() ? "" : hint(" -> ", member.result())) + ":"));
    }

    private static String hint(String lead, ValueType type) {
        String base = switch (type.base()) {
            case VOID -> "None";
            case BOOLEAN -> "bool";
            case NUMBER -> type.bits() > 0 ? "int" : "float";
            case BIGINT -> "int";
            case STRING -> "str";
            case LIST_NODE -> "Optional[ListNode]";
            case TREE_NODE -> "Optional[TreeNode]";
            case NARY_NODE -> "Optional[Node]";
            default -> "";
        };
        return base.isEmpty() ? "" : lead + "list[".repeat(type.depth()) + base + "]".repeat(type.depth());
    }
}
