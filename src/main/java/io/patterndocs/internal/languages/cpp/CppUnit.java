package io.patterndocs.internal.languages.cpp;

import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.SourceText;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.Submission;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a batch as one translation unit. Each program has a namespace and a function that calls it, and {@code #line}
 * directives make the compiler name a source as {@code fence-<program>-<source>}. Only names that a fence defines are
 * written here. Arguments arrive at run time, and the compiler deduces their types.
 */
final class CppUnit {
    private static final Pattern INCLUDE =
            Pattern.compile("(?m)^[ \\t]*#[ \\t]*(?:include\\b|pragma GCC (?:optimize|target)).*");
    private static final Pattern RECURSIVE_LAMBDA =
            Pattern.compile("(\\w+)\\s*=\\s*\\[[^]]*]\\s*\\((this )[\\w ]*auto[\\s&]*(\\w+)");
    private static final Pattern MACRO = Pattern.compile("(?m)^[ \\t]*#[ \\t]*define[ \\t]+(\\w+)");

    private final StringBuilder includes = new StringBuilder();
    private final StringBuilder body = new StringBuilder();

    private final Function<String, CodeOutline> outlines;

    CppUnit(Function<String, CodeOutline> outlines) {
        this.outlines = outlines;
    }

    /** @param seconds after which the code ends by itself, should the runner be gone */
    String write(List<Submission> batch, boolean inNamespaces, String seconds) {
        if (batch.get(0).isMain()) {
            body.append("static const bool patterndocs_started = patterndocs::enter_program(" + seconds + ");\n");
            addSources(0, batch.get(0), false);
        } else {
            for (int i = 0; i < batch.size(); i++) {
                addSolution(i, batch.get(i), inNamespaces);
            }
            String callers = IntStream.range(0, batch.size())
                    .mapToObj(i -> "patterndocs_call" + i)
                    .collect(Collectors.joining(","));
            body.append("#line 1 \"main\"\npatterndocs::Caller patterndocs_callers[] = {" + callers + "};\n");
            body.append("int main() { patterndocs::serve(patterndocs_callers, " + seconds + "); }\n");
        }
        String code = batch.stream()
                .flatMap(it -> it.sources().stream())
                .map(source -> outlines.apply(source).bare())
                .collect(Collectors.joining("\n"));
        return StandardHeaders.neededBy(code) + includes + body;
    }

    private void addSolution(int program, Submission submission, boolean inNamespace) {
        Set<String> macros = new LinkedHashSet<>(List.of("main"));
        submission.sources().forEach(source -> MACRO.matcher(source).results().forEach(it -> macros.add(it.group(1))));
        macros.forEach(name -> body.append("#pragma push_macro(\"" + name + "\")\n"));
        body.append(inNamespace ? "namespace sample" + program + " {\n" : "#define main sample_main\n");
        addSources(program, submission, inNamespace);
        // No line directive comes first, so that an error that shows only after the fence's end is still the fence's.
        body.append(inNamespace ? "}\n" : "static_assert(true);\n");
        macros.forEach(name -> body.append("#pragma pop_macro(\"" + name + "\")\n"));
        body.append("#line 1 \"call-" + program + "-0\"\nvoid patterndocs_call" + program
                + "(patterndocs::Request& r) {\n");
        if (!submission.calls().isEmpty()) {
            addCalls(submission.calls(), inNamespace ? "sample" + program + "::" : "::");
        }
        body.append("}\n");
    }

    private void addSources(int program, Submission submission, boolean inNamespace) {
        for (String node : submission.takesNaryNodes()
                ? List.of("ListNode", "TreeNode", "Node")
                : List.of("ListNode", "TreeNode")) {
            if (submission.sources().stream()
                    .flatMap(source -> outlines.apply(source).declarations().stream())
                    .noneMatch(it -> it.name().equals(node))) {
                body.append("using supplied::" + node + ";\n");
            }
        }
        for (int i = 0; i < submission.sources().size(); i++) {
            String source = submission.sources().get(i);
            String file = " \"fence-" + program + "-" + i + "\"\n";
            StringBuilder code = new StringBuilder(source);
            for (Matcher include = INCLUDE.matcher(source); include.find(); ) {
                // StandardHeaders stands in for bits/stdc++.h, under any compiler.
                boolean needed =
                        include.group().contains("include") && !include.group().contains("bits/stdc++.h");
                if (inNamespace && needed) {
                    includes.append("#line "
                            + (source.substring(0, include.start()) + " ")
                                    .lines()
                                    .count() + file + include.group() + "\n");
                }
                if (inNamespace || !needed) {
                    SourceText.blank(code, include.start(), include.end());
                }
            }
            body.append(source.isEmpty() ? "" : "#line 1" + file + withoutExplicitThis(code.toString()) + "\n");
        }
    }

    /**
     * Online judges take C++23's recursive lambda, {@code auto f = [&](this auto&& self, int i)}. In C++20 the same
     * lambda has no {@code this} and is passed to itself, so each {@code f(} in its block becomes {@code f(f,}.
     */
    private String withoutExplicitThis(String code) {
        String bare = code.contains("this ") ? outlines.apply(code).bare() : "";
        Matcher lambda = RECURSIVE_LAMBDA.matcher(bare);
        if (!lambda.find()) {
            return code;
        }
        int end = SourceText.blockEnd(bare, lambda.start());
        String block = Pattern.compile("(?<![\\w.:]|->)(" + lambda.group(1) + "|" + lambda.group(3) + ")\\((\\s*\\))?")
                .matcher(code.substring(lambda.end(), end))
                .replaceAll(call -> call.group(2) == null ? "$1($1, " : "$1($1$2");
        return withoutExplicitThis(code.substring(0, lambda.start(2))
                + code.substring(lambda.end(2), lambda.end())
                + block
                + code.substring(end));
    }

    private void addCalls(List<Call> calls, String scope) {
        String owner = calls.get(0).owner().replace(".", "::");
        if (!owner.isEmpty()) {
            body.append(scope + owner + "* object = nullptr;\n");
            calls.stream()
                    .map(call -> call.constructor().arguments().size())
                    .distinct()
                    .forEach(count -> body.append(
                            "if (r.takes(" + count + ")) object = new " + scope + owner + arguments(count) + ";\n"));
        }
        body.append("while (r.next()) {\n");
        calls.stream()
                .flatMap(call -> call.invocations().stream())
                .map(it -> "if (r.is(\"" + it.method() + "\") && r.takes("
                        + it.arguments().size() + ")) r.keep((" + (owner.isEmpty() ? scope : "object->")
                        + it.method().replace(".", "::")
                        + arguments(it.arguments().size()) + ", patterndocs::Void{}));\n")
                .distinct()
                .forEach(body::append);
        body.append("}\n");
    }

    private static String arguments(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "r.argument(" + i + ")")
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
