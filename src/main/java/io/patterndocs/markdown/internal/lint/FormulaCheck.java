package io.patterndocs.markdown.internal.lint;

import io.patterndocs.markdown.internal.syntax.Chars;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the faults in a page's formulas that are certain without running KaTeX: unknown names, groups that do not pair,
 * and characters where they cannot stand. A formula that it passes may still be wrong.
 */
final class FormulaCheck {
    private static final Pattern TOKEN =
            Pattern.compile("\\\\(begin|end)\\s*+\\{([^{}]*+)}|\\\\[a-zA-Z]++|\\\\(?s:.)?|%.*+|\\{#\\p{XDigit}++}|\\S");
    private static final Pattern DEFINITION =
            Pattern.compile("\\\\(?:[gex]?def|let|(?:re)?newcommand|providecommand)\\s*+\\{?\\s*+(\\\\[a-zA-Z]++)");
    private static final Pattern VERBATIM = Pattern.compile("\\\\(?:verb|url|href|char|includegraphics)");
    private static final Pattern TEXT = Pattern.compile("\\\\(?:text(?:rm|it|bf|sf|tt|md|up|normal)?|emph|hbox)");
    private static final Pattern DISPLAY_ONLY = Pattern.compile("(?:align|alignat|gather|equation)\\*?|split|CD");

    private final Set<String> macros = new HashSet<>();
    private final Deque<Group> open = new ArrayDeque<>();

    /** The marks {@code ^} and {@code _} that the last atom has. */
    private String scripts = "";

    /**
     * A group that is still open.
     *
     * @param scripts what {@link #scripts} becomes when it closes
     */
    private record Group(String opener, String closer, boolean text, String scripts) {}

    /** The first fault of the page's next formula. */
    Optional<String> fault(String tex, boolean display) {
        if (tex.indexOf('\\') >= 0
                && (definesMacros(tex) || VERBATIM.matcher(tex).find())) {
            return Optional.empty();
        }
        open.clear();
        open.push(new Group("", "", false, ""));
        scripts = "";
        String before = "";
        for (Matcher token = TOKEN.matcher(tex); token.find(); ) {
            String text = token.group(1) == null ? token.group() : "\\" + token.group(1) + "{" + token.group(2) + "}";
            if (macros.contains(text)) {
                return Optional.empty();
            }
            if (!text.startsWith("%")) {
                String fault = "begin".equals(token.group(1)) ? begin(token.group(2), display) : step(before, text);
                if (!fault.isEmpty()) {
                    return Optional.of(fault);
                }
                before = text;
            }
        }
        if (isScript(before)) {
            return Optional.of("nothing follows " + before);
        }
        return open.size() > 1
                ? Optional.of(
                        open.element().opener() + " has no " + open.element().closer())
                : Optional.empty();
    }

    private boolean definesMacros(String tex) {
        List<String> defined =
                DEFINITION.matcher(tex).results().map(macro -> macro.group(1)).toList();
        macros.addAll(defined);
        return !defined.isEmpty();
    }

    private String begin(String environment, boolean display) {
        if (!KatexNames.isEnvironment(environment)) {
            return "it has no environment " + environment;
        }
        push("\\begin{" + environment + "}", "\\end{" + environment + "}", false, "");
        return !display && DISPLAY_ONLY.matcher(environment).matches()
                ? environment + " works only in display math"
                : "";
    }

    /** Reads one token, and returns its fault or an empty string. */
    private String step(String before, String token) {
        Group group = open.element();
        if (isScript(before) && (isScript(token) || token.equals("}"))) {
            return "nothing follows " + before;
        }
        if (token.equals(group.closer())) {
            scripts = open.pop().scripts();
        } else if (token.equals("}") || token.equals("\\right") || token.startsWith("\\end{")) {
            return open.size() > 1 ? group.opener() + " has no " + group.closer() : token + " closes nothing";
        } else if (token.equals("{")) {
            push("{", "}", group.text() || TEXT.matcher(before).matches(), isScript(before) ? scripts : "");
        } else if (token.equals("\\left")) {
            push(token, "\\right", false, "");
        } else if (group.text() && (token.equals("$") || token.equals("\\("))) {
            push(token, token.equals("$") ? "$" : "\\)", false, "");
        } else if (isScript(token)) {
            return script(token, group);
        } else {
            scripts = isScript(before) ? scripts : "";
            return atom(token);
        }
        return "";
    }

    private String script(String mark, Group group) {
        if (group.text()) {
            return mark + " cannot stand in text; write " + (mark.equals("_") ? "\\_" : "\\textasciicircum");
        }
        boolean repeated = scripts.contains(mark);
        scripts += mark;
        return repeated ? "a second " + mark + " needs braces around the first" : "";
    }

    private String atom(String token) {
        if (token.equals("#") || token.equals("$") || (token.equals("&") && open.size() == 1)) {
            return token + " cannot stand here; write \\" + token;
        }
        boolean named = token.length() > 1 && token.startsWith("\\") && Chars.isLetter(token.charAt(1));
        boolean unknown = named
                ? !KatexNames.isCommand(token.substring(1))
                : token.startsWith("\\") && "0123456789*+-/?<[]".contains(token.substring(1));
        return unknown ? "it has no command " + token : "";
    }

    private void push(String opener, String closer, boolean text, String after) {
        open.push(new Group(opener, closer, text, after));
        scripts = "";
    }

    private static boolean isScript(String token) {
        return token.equals("^") || token.equals("_");
    }
}
