package io.patterndocs.internal.languages.go;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.ValueType;
import io.patterndocs.runner.Scratch;
import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.calls.CallResult.Failed;
import io.patterndocs.runner.internal.calls.Submission;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a batch as a module. Each package costs a run of the compiler, so programs share one unless a name that one of
 * them declares occurs in the other. Only names that a fence defines are written here, and arguments arrive at run time.
 */
record GoModule(List<Submission> batch, Function<String, CodeOutline> outlines) {
    static final String NAME = "patterndocs.invalid/batch";

    /** Go ignores a module that lies directly in its temporary folder. */
    static final String FOLDER = "module";

    private static final String DRIVER = "import patterndocs \"" + NAME + "/driver\"\n";
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\w]++");
    private static final Map<String, String> NODES = Map.of(
            "ListNode", "struct { Val int; Next *ListNode }",
            "TreeNode", "struct { Val int; Left, Right *TreeNode }",
            "Node", "struct { Val int; Children []*Node }");

    /** The names of a program, or of all the programs in a package. */
    private record Names(Set<String> declared, Set<String> mentioned, Set<String> supplied) {
        boolean admits(Names other) {
            return Collections.disjoint(declared, other.mentioned)
                    && Collections.disjoint(mentioned, other.declared)
                    && supplied.contains("Node") == other.supplied.contains("Node");
        }

        void add(Names other) {
            declared.addAll(other.declared);
            mentioned.addAll(other.mentioned);
            supplied.addAll(other.supplied);
        }
    }

    /** Returns the failures of the programs with an import that cannot be met. The version is as in {@link InstalledTool#number}. */
    Map<Integer, Failed> write(Scratch folder, int version) {
        Map<Integer, Failed> unmet = new HashMap<>();
        Map<String, String> files = new HashMap<>();
        List<Names> packages = new ArrayList<>();
        boolean isMain = batch.get(0).isMain();
        for (int program = 0; program < batch.size(); program++) {
            List<CodeOutline> sources =
                    batch.get(program).sources().stream().map(outlines).toList();
            GoImports imports = new GoImports(program, sources);
            List<String> texts = IntStream.range(0, sources.size())
                    .mapToObj(i -> imports.file(i, isMain))
                    .toList();
            int index = place(names(sources, texts, batch.get(program)), packages);
            for (int i = 0; i < texts.size(); i++) {
                if (!sources.get(i).code().isEmpty()) {
                    add(files, isMain, index, "fence-" + program + "-" + i, texts.get(i));
                }
            }
            add(files, isMain, index, "call-" + program + "-0", registration(program, sources));
            if (imports.unmet().isPresent()) {
                unmet.put(program, imports.unmet().get());
            }
        }
        StringBuilder main = new StringBuilder("package main\n" + DRIVER);
        for (int i = 0; i < packages.size(); i++) {
            add(
                    files,
                    isMain,
                    i,
                    "supplied",
                    packages.get(i).supplied.stream()
                            .map(it -> "type " + it + " " + NODES.get(it) + "\n")
                            .collect(Collectors.joining()));
            main.append("import _ \"" + NAME + "/p" + i + "\"\n");
        }
        if (!isMain) {
            files.put("main.go", main + "func main() { patterndocs.Call() }\n");
        }
        files.put("go.mod", "module " + NAME + "\ngo 1." + Math.max(21, version % 100) + "\n");
        files.forEach((name, text) -> folder.write(FOLDER + "/" + name, text.getBytes(UTF_8)));
        for (String name : List.of("driver.go", "values.go")) {
            folder.copy("/io/patterndocs/internal/languages/go/" + name, FOLDER + "/driver/" + name);
        }
        return unmet;
    }

    private static void add(Map<String, String> files, boolean isMain, int index, String name, String text) {
        files.put(
                (isMain ? "" : "p" + index + "/") + name + ".go",
                "package " + (isMain ? "main" : "solution") + "\n" + text);
    }

    /** Adds a program to the first package that admits it, and returns that package's index. */
    private static int place(Names program, List<Names> packages) {
        for (int i = 0; i < packages.size(); i++) {
            if (packages.get(i).admits(program)) {
                packages.get(i).add(program);
                return i;
            }
        }
        packages.add(program);
        return packages.size() - 1;
    }

    /** @param texts the sources as files, which no longer declare the node types that they had imported */
    private Names names(List<CodeOutline> sources, List<String> texts, Submission submission) {
        Names names = new Names(new HashSet<>(), new HashSet<>(), new HashSet<>());
        for (CodeOutline it : sources) {
            WORD.matcher(it.bare()).results().forEach(word -> names.mentioned.add(word.group()));
            // Code that does not parse is taken to declare every word in it.
            names.declared.addAll(it.parses() ? it.defines() : names.mentioned);
        }
        names.declared.remove("_");
        for (String node : NODES.keySet()) {
            boolean isOwn = names.declared.contains(node)
                    && texts.stream()
                            .map(outlines)
                            .flatMap(it -> it.declarations().stream())
                            .anyMatch(it -> it.name().equals(node));
            if (!isOwn && names.mentioned.contains(node) && (!node.equals("Node") || submission.takesNaryNodes())) {
                names.supplied.add(node);
            }
        }
        return names;
    }

    /** Hands the driver the functions that the calls name. A constructor's key is its number of parameters. */
    private String registration(int program, List<CodeOutline> sources) {
        Map<String, String> entries = new TreeMap<>();
        for (Call call : batch.get(program).calls()) {
            int count = call.constructor().arguments().size();
            if (!call.owner().isEmpty()) {
                entries.put("" + count, "Code: " + constructor(sources, call.owner(), count));
            }
            for (Call.Invocation it : call.invocations()) {
                boolean givesText = sources.stream()
                        .flatMap(source -> source.signatures().stream())
                        .anyMatch(own ->
                                own.name().equals(it.method()) && own.result().base() == ValueType.Base.STRING);
                String receiver = call.owner().isEmpty() ? "" : "(*" + call.owner() + ").";
                entries.put(it.method(), "Code: " + receiver + it.method() + ", GivesText: " + givesText);
            }
        }
        return entries.entrySet().stream()
                .map(it -> "\"" + it.getKey() + "\": {" + it.getValue() + "},\n")
                .collect(Collectors.joining(
                        "",
                        DRIVER + "func init() { patterndocs.Programs[" + program + "] = patterndocs.Program{\n",
                        "} }\n"));
    }

    private static String constructor(List<CodeOutline> sources, String owner, int count) {
        CodeOutline fence = sources.get(sources.size() - 1);
        return fence.signatures().stream()
                .filter(it -> it.isConstructor() && it.owner().equals(owner) && it.takes(count))
                .flatMap(it -> WORD.matcher(fence.bare())
                        .region(it.at(), fence.bare().length())
                        .results()
                        .limit(1))
                .map(MatchResult::group)
                .filter(name -> !name.equals(owner))
                .min(Comparator.comparing(name -> !name.startsWith("Constructor")))
                .orElse("func() *" + owner + " { return new(" + owner + ") }");
    }
}
