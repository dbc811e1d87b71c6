package io.patterndocs.internal.languages.rust;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.Submission;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a batch as one crate. Each program is a module. Each of its sources is a module inside that of the source before,
 * so that it sees the earlier names and may hide them. Only names that a fence defines are written here. Arguments arrive
 * at run time, and the compiler infers their types.
 */
final class RustCrate {
    private static final Pattern EXTENDS_A_NODE = Pattern.compile("\\bimpl\\b[^{;]*\\b(?:List|Tree)?Node\\b");
    private static final Pattern TAKES_SELF = Pattern.compile("[^(]*+\\([\\s&]*+(?:'\\w++\\s++)?(?:mut\\s++)?self\\b");
    private static final List<String> NODE_FIELDS =
            List.of("val", "value", "data", "left", "right", "children", "next");

    private final List<Submission> batch;
    private final Function<String, CodeOutline> outlines;
    private final List<RustImports> imports = new ArrayList<>();

    RustCrate(List<Submission> batch, Function<String, CodeOutline> outlines) {
        this.batch = batch;
        this.outlines = outlines;
    }

    /** One for each program, once the crate is written. */
    List<RustImports> imports() {
        return imports;
    }

    void write(Scratch folder) {
        StringBuilder main = new StringBuilder("#[macro_use] mod values;\nmod driver;\nmod json;\nmod supplied;\n");
        List<String> callers = new ArrayList<>();
        for (int program = 0; program < batch.size(); program++) {
            callers.add(addProgram(program, main, folder) + "::patterndocs_call");
        }
        main.append("fn main() -> std::process::ExitCode { driver::run(&[" + String.join(",\n", callers) + "]) }\n");
        folder.write("main.rs", main.toString().getBytes(UTF_8));
        for (String name : List.of("driver.rs", "json.rs", "values.rs", "supplied.rs")) {
            folder.copy("/io/patterndocs/internal/languages/rust/" + name, name);
        }
    }

    /** Returns the path of its innermost module. */
    private String addProgram(int program, StringBuilder main, Scratch folder) {
        Submission submission = batch.get(program);
        List<CodeOutline> sources = submission.sources().stream().map(outlines).toList();
        String all = sources.stream().map(CodeOutline::bare).collect(Collectors.joining("\n"));
        // Two programs cannot implement one trait for one type, so such a program gets node types of its own.
        main.append("mod program" + program + " {\n"
                + (EXTENDS_A_NODE.matcher(all).find()
                        ? "mod nodes { include!(\"supplied.rs\"); }"
                        : "use crate::supplied as nodes;")
                + "\nuse self::nodes::{ListNode, TreeNode" + (submission.takesNaryNodes() ? ", Node" : "")
                + "};\nuse std::{cell::RefCell, collections::*, rc::Rc};\npub struct Solution;\n");
        String module = "crate::program" + program;
        imports.add(new RustImports());
        int depth = 1;
        for (int i = 0; i < sources.size(); i++) {
            if (!sources.get(i).code().isEmpty()) {
                String file = "fence-" + program + "-" + i + ".rs";
                module += "::fence" + i;
                folder.write(
                        file,
                        imports.get(program)
                                .file(sources.get(i), i, i == sources.size() - 1, module)
                                .getBytes(UTF_8));
                main.append("pub mod fence" + i + " { use super::*; include!(\"" + file + "\");\n");
                depth++;
            }
        }
        String file = "call-" + program + "-0.rs";
        folder.write(
                file, caller(submission, sources.get(sources.size() - 1), all).getBytes(UTF_8));
        main.append("include!(\"" + file + "\");" + "}".repeat(depth) + "\n");
        return module;
    }

    private static String caller(Submission submission, CodeOutline fence, String all) {
        StringBuilder code = new StringBuilder("pub fn patterndocs_call(request: &mut crate::driver::Request) {\n");
        if (submission.isMain()) {
            return code + "request.exit = std::process::Termination::report(main());\n}\n";
        }
        Set<String> arms = new LinkedHashSet<>();
        Set<String> nodes = new LinkedHashSet<>();
        String object = "";
        for (Call call : submission.calls()) {
            String owner = call.owner().replace(".", "::");
            for (Call.Invocation it : call.invocations()) {
                String name = it.method().replace(".", "::");
                String head = head(fence, call.owner(), it.method());
                boolean takesSelf = TAKES_SELF.matcher(head).lookingAt();
                object = takesSelf ? object(fence, call, owner) : object;
                arms.add("\"" + it.method() + "\" => { " + (head.contains("->") ? "" : "request.returns_nothing(); ")
                        + "let result = " + (takesSelf ? "object." : owner.isEmpty() ? "" : owner + "::") + name
                        + arguments(it)
                        + "; request.keep(&result) }\n");
                Stream.of("ListNode", "TreeNode", "Node")
                        .filter(node -> (head + head(fence, call.owner(), "new")).matches("(?s).*\\b" + node + "\\b.*"))
                        .forEach(nodes::add);
            }
        }
        code.append(object + "while let Some(method) = request.next_method() { match method {\n" + String.join("", arms)
                + "_ => {} } }\n}\n");
        nodes.forEach(node -> code.append(ownNode(node, all)));
        return code.toString();
    }

    /** The text of a function from its name to its body, or nothing if the fence lacks it. */
    private static String head(CodeOutline fence, String owner, String method) {
        return fence.signatures().stream()
                .filter(it -> Call.ownerOf(it).equals(owner))
                .map(it -> fence.bare().substring(it.at()).split("\\{", 2)[0])
                .filter(head -> head.matches("(?s)" + Pattern.quote(method.replaceFirst(".*\\.", "")) + "\\s*[(<].*"))
                .findFirst()
                .orElse("");
    }

    private static String object(CodeOutline fence, Call call, String owner) {
        boolean hasFields = Pattern.compile("\\bstruct " + Pattern.quote(owner) + "\\s*+[{(]\\s*+\\w")
                .matcher(fence.bare())
                .find();
        String made = !head(fence, call.owner(), "new").isEmpty()
                ? "::new" + arguments(call.constructor())
                : hasFields ? "::default()" : " {}";
        return "let mut object = " + owner + made + ";\n";
    }

    private static String arguments(Call.Invocation invocation) {
        return IntStream.range(0, invocation.arguments().size())
                .mapToObj(i -> "request.argument(" + i + ")")
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** Lets the driver build a node type that the program defines itself, if it has the usual fields. */
    private static String ownNode(String name, String all) {
        Matcher struct =
                Pattern.compile("\\bstruct " + name + "\\s*+\\{([^}]*)").matcher(all);
        String body = struct.find() ? struct.group(1) : "";
        List<String> fields = NODE_FIELDS.stream()
                .filter(it -> body.matches("(?s).*\\b" + it + "\\s*:.*"))
                .toList();
        return fields.size() < 2 ? "" : "patterndocs_node!(" + name + ", " + String.join(", ", fields) + ");\n";
    }
}
