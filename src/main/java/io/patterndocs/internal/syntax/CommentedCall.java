package io.patterndocs.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A demonstration such as {@code twice(5); // 10}: a statement that only calls or prints a function, with a comment
 * after it on the same line or alone on the next.
 *
 * @param arguments the text between the parentheses
 * @param at the offset of the arguments
 */
public record CommentedCall(String function, String arguments, String comment, int at) {
    /** The line up to the arguments, such as {@code print(Solution().twice}. The group is the function's name. */
    private static final Pattern BEFORE = Pattern.compile(
            "\\s*+(?:(?:\\w+\\.)*(?:log|[Pp]rint\\w*)(?:!\\(\" *+,|\\()\\s*+)?(?:(?:new )?\\w++(?:\\(\\))?(?:\\.|::))?([\\w$]++)");

    private static final Pattern AFTER = Pattern.compile("\\)?;?[ \\t]*+(\\n[ \\t]*+)?");

    static List<CommentedCall> all(String text, String bare, Captures captures) {
        List<CommentedCall> found = new ArrayList<>();
        Set<Span> taken = new HashSet<>();
        for (Span call : captures.all(Role.ARGUMENTS).descendingSet()) {
            Span comment = captures.all(Role.COMMENT).ceiling(new Span(call.end(), Integer.MAX_VALUE));
            if (comment == null || !isDemonstration(call, text, captures)) {
                continue;
            }
            Matcher after = AFTER.matcher(text).region(call.end(), comment.start());
            Matcher before = BEFORE.matcher(bare).region(bare.lastIndexOf('\n', call.start()) + 1, call.start());
            if (after.matches()
                    && before.matches()
                    && (after.group(1) == null || !isAboveEach(call, text, captures))
                    && taken.add(comment)) {
                String arguments = text.substring(call.start() + 1, call.end() - 1);
                found.add(0, new CommentedCall(before.group(1), arguments, comment.of(text), call.start()));
            }
        }
        return found;
    }

    /** At the top level, or in {@code main}. */
    private static boolean isDemonstration(Span call, String text, Captures captures) {
        return captures.around(Role.FUNCTION, call)
                .map(function -> captures.first(Role.NAME, function)
                        .filter(name -> name.of(text).equals("main"))
                        .isPresent())
                .orElse(true);
    }

    /** Whether the lines up to the next blank one end with code. Comments there belong to the call below, not above. */
    private static boolean isAboveEach(Span call, String text, Captures captures) {
        int end = text.indexOf("\n\n", call.end());
        int last =
                text.substring(0, end < 0 ? text.length() : end).stripTrailing().length();
        return captures.around(Role.COMMENT, new Span(last - 1, last)).isEmpty();
    }
}
