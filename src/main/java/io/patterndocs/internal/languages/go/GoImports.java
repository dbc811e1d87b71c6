package io.patterndocs.internal.languages.go;

import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.Declaration;
import io.patterndocs.internal.syntax.SourceText;
import io.patterndocs.runner.internal.calls.CallResult.Failed;
import io.patterndocs.runner.internal.calls.Cause;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives the sources of one program their imports. As on online judges, a solution gets the common standard packages
 * without asking, and is not refused for an import that it does not use.
 */
final class GoImports {
    /** Each package with one of its members. Using that keeps the import valid where a variable has the package's name. */
    private static final List<String> SUPPLIED = List.of(
            "bufio.NewReader",
            "bytes.Equal",
            "cmp.Less[int]",
            "container/heap.Init",
            "container/list.New",
            "container/ring.New",
            "errors.New",
            "fmt.Sprint",
            "index/suffixarray.New",
            "maps.Clone[map[int]int]",
            "math.Abs",
            "math/big.NewInt",
            "math/bits.Len",
            "math/cmplx.Abs",
            "math/rand.Int",
            "os.Exit",
            "reflect.TypeOf",
            "regexp.Compile",
            "slices.Max[[]int]",
            "sort.Ints",
            "strconv.Itoa",
            "strings.Join",
            "sync.NewCond",
            "time.Now",
            "unicode.IsDigit",
            "unicode/utf8.RuneLen");

    private static final Pattern CLAUSE = Pattern.compile("(?m)^[ \\t]*+package[ \\t]++\\w++;?");
    private static final Pattern DIRECTIVE = Pattern.compile("(?m)^//(?:go:build|line) .*");
    private static final Pattern SPEC = Pattern.compile("(?:(?!import\\b)(\\b\\w++|\\.)[ \\t]*+)?\"");
    private static final Pattern STANDARD = Pattern.compile("[a-z][a-z0-9/]*");
    private static final String NODE = "(?:ListNode|TreeNode)\\b";

    private final Map<String, Import> known = new LinkedHashMap<>();
    private final int program;
    private final List<CodeOutline> sources;
    private Optional<Failed> unmet = Optional.empty();

    private record Import(String name, String path, int source, int line) {}

    GoImports(int program, List<CodeOutline> sources) {
        this.program = program;
        this.sources = sources;
    }

    /** The first import that cannot be met, among the sources that have been asked for. */
    Optional<Failed> unmet() {
        return unmet;
    }

    /**
     * A source as a file, less its package clause. Ask for them in order, since a source may use an earlier one's imports.
     *
     * @param asWritten whether its own imports are kept even if it does not use them
     */
    String file(int source, boolean asWritten) {
        CodeOutline outline = sources.get(source);
        StringBuilder code = new StringBuilder(SourceText.without(DIRECTIVE, outline.code()));
        blank(code, CLAUSE, outline);
        outline.declarations().stream()
                .filter(it -> it.kind() == Declaration.Kind.IMPORT)
                .forEach(it -> {
                    read(outline, source, it);
                    SourceText.blank(code, it.start(), it.end());
                });
        StringBuilder head = new StringBuilder();
        for (Import it : known.values()) {
            boolean isOwn = it.source == source && source == sources.size() - 1;
            boolean isUsed = uses(outline, it.name, "[A-Z]");
            boolean isStandard = STANDARD.matcher(it.path).matches();
            if (uses(outline, it.name, NODE) && !uses(outline, it.name, "(?!" + NODE + ")[A-Z]")) {
                String from = "\\b" + it.name + "\\.";
                blank(
                        code,
                        Pattern.compile("(?:\\btype\\s++)?\\b(" + NODE + ")[ \\t=]++" + from + "\\1\\b|" + from + "(?="
                                + NODE + ")"),
                        outline);
            } else if (isStandard
                    && (isUsed
                            || (isOwn && asWritten)
                            || (it.source == source && it.name.equals(".") && !hasNodes(outline)))) {
                head.append(directive(it.source, it.line) + "import " + it.name + " \"" + it.path + "\"\n");
            } else if (!isStandard
                    && (isUsed || isOwn)
                    && !(it.name.equals(".") && hasNodes(outline))
                    && unmet.isEmpty()) {
                unmet = Optional.of(new Failed(
                        Cause.NOT_INSTALLED,
                        "the package " + it.path + " is not installed",
                        "",
                        it.source,
                        it.line,
                        0));
            }
        }
        return head + supplied(outline) + directive(source, 1) + code + "\n";
    }

    private void read(CodeOutline outline, int source, Declaration imports) {
        for (Matcher spec = SPEC.matcher(outline.bare()).region(imports.start(), imports.end()); spec.find(); ) {
            String path = outline.code().substring(spec.end(), imports.end()).split("[\"`\n]", 2)[0];
            String name = Objects.requireNonNullElse(
                    spec.group(1), path.replaceFirst("/v\\d+$", "").replaceFirst(".*/", ""));
            known.put(name.matches("[._]") ? path : name, new Import(name, path, source, outline.lineAt(spec.start())));
        }
    }

    private String supplied(CodeOutline outline) {
        StringBuilder imports = new StringBuilder();
        StringBuilder uses = new StringBuilder();
        for (String it : SUPPLIED) {
            String path = it.substring(0, it.indexOf('.'));
            String name = path.substring(path.indexOf('/') + 1);
            if (!known.containsKey(name)
                    && uses(outline, name, "[A-Z]")
                    && sources.stream().noneMatch(other -> other.defines().contains(name))) {
                imports.append("import \"" + path + "\"\n");
                uses.append("var _ = " + it.substring(it.indexOf('/') + 1) + "\n");
            }
        }
        return "//line call-" + program + "-0.go:1:1\n" + imports + uses;
    }

    private String directive(int source, int line) {
        return "//line fence-" + program + "-" + source + ".go:" + line + ":1\n";
    }

    private static boolean hasNodes(CodeOutline outline) {
        return outline.needs().contains("ListNode") || outline.needs().contains("TreeNode");
    }

    private static boolean uses(CodeOutline outline, String name, String member) {
        return outline.bare().contains(name + ".")
                && Pattern.compile("(?<!\\w|[\\w)\\]]\\.)" + Pattern.quote(name) + "\\." + member)
                        .matcher(outline.bare())
                        .find();
    }

    private static void blank(StringBuilder code, Pattern pattern, CodeOutline outline) {
        pattern.matcher(outline.bare()).results().forEach(it -> SourceText.blank(code, it.start(), it.end()));
    }
}
