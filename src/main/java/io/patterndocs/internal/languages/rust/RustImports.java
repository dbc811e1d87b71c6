package io.patterndocs.internal.languages.rust;

import io.patterndocs.internal.syntax.CodeOutline;
import io.patterndocs.internal.syntax.Declaration;
import io.patterndocs.internal.syntax.SourceText;
import io.patterndocs.runner.internal.calls.CallResult.Failed;
import io.patterndocs.runner.internal.calls.Cause;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes out of one program's sources what they import from their own repository, so that the supplied types take its place. */
final class RustImports {
    private static final String SUPPLIED = "(?:ListNode|TreeNode|Solution)\\b";
    private static final Pattern ROOT = Pattern.compile("\\buse\\s++(?:::)?(?:(crate|super)::)?(\\w*+)");
    private static final Pattern LEAF = Pattern.compile("(\\w++|\\*)\\s*+[,;}]");

    /** An inner attribute. Rust allows these, and inner doc comments, only at the start of a file. */
    private static final Pattern INNER = Pattern.compile("(?m)^#!\\[.*]");

    private static final Pattern INNER_DOC = Pattern.compile("(?m)(?<=^[ \\t]{0,8}/[/*])!");
    private static final Pattern FROM_ROOT = Pattern.compile("(?<![\\w$])crate::(?:(?:\\w++::)++(?=" + SUPPLIED
            + "))?|(?<=^|[^\\w:])super::(?:\\w++::)++(?=" + SUPPLIED + ")");

    private Optional<Failed> named = Optional.empty();
    private Optional<Failed> glob = Optional.empty();

    /**
     * A source as a file that can be included. Its lines keep their numbers.
     *
     * @param isLast whether it is the fence itself. An earlier one lends only its imports from the standard library
     * @param module the path of its module, which stands in for the root of its crate
     */
    String file(CodeOutline outline, int source, boolean isLast, String module) {
        StringBuilder code = new StringBuilder(SourceText.without(INNER_DOC, outline.code()));
        INNER.matcher(outline.bare()).results().forEach(it -> SourceText.blank(code, it.start(), it.end()));
        Set<String> seen = new HashSet<>();
        for (Declaration it : outline.declarations()) {
            String text = outline.bare().substring(it.start(), it.end());
            Matcher root = ROOT.matcher(text);
            if (it.kind() != Declaration.Kind.IMPORT || !root.find()) {
                continue;
            }
            boolean isMet = (root.group(1) == null && root.group(2).matches("std|core|alloc|self|"))
                    || Pattern.compile("\\b(?:mod " + root.group(2) + "\\s*+\\{|enum " + root.group(2) + "\\b)")
                            .matcher(outline.bare())
                            .find();
            List<String> lacking = LEAF.matcher(text)
                    .results()
                    .map(leaf -> leaf.group(1))
                    .filter(leaf -> !leaf.matches(SUPPLIED))
                    .toList();
            // Another crate is left for the compiler to report. A repository's own helpers may serve only its tests.
            boolean isDropped = !isMet && (!isLast || root.group(1) != null || lacking.isEmpty());
            if (!seen.add(text) || isDropped) {
                SourceText.blank(code, it.start(), it.end());
            }
            if (isDropped && isLast && !lacking.isEmpty()) {
                String message = "`" + text.strip().replaceAll("\\s+", " ") + "` names code that is not installed";
                Optional<Failed> failed = Optional.of(
                        new Failed(Cause.NOT_INSTALLED, message, "", source, outline.lineAt(it.start()), 0));
                glob = lacking.contains("*") ? glob.or(() -> failed) : glob;
                named = lacking.equals(List.of("*")) ? named : named.or(() -> failed);
            }
        }
        List<MatchResult> paths = FROM_ROOT.matcher(outline.bare()).results().toList();
        for (int i = paths.size() - 1; i >= 0; i--) {
            if (code.charAt(paths.get(i).start()) != ' ') {
                code.replace(paths.get(i).start(), paths.get(i).end(), module + "::");
            }
        }
        // Online judges end their templates with a doc comment, which needs an item after it.
        return code + "\nconst _: () = ();\n";
    }

    /**
     * The import that was taken out, if that may be why the compiler gave this error.
     *
     * @param lacksAMethod whether the error is about a method, which an imported trait may have given
     */
    Failed explain(Failed error, boolean lacksAMethod) {
        return error.cause() == Cause.UNDEFINED
                ? named.or(() -> glob).orElse(error)
                : named.filter(it -> lacksAMethod).orElse(error);
    }
}
