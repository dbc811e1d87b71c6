package io.patterndocs.markdown;

import io.patterndocs.markdown.Paint.Ink;
import java.util.Set;

/** Paints shell commands. RSyntaxTextArea's lexer for them loads AWT's native library. */
final class ShellLexer {
    /** A command follows each of these. */
    private static final Set<String> LEADING =
            Set.of("if", "then", "else", "elif", "while", "until", "do", "time", "!");

    private static final Set<String> KEYWORDS =
            Set.of("fi", "for", "done", "case", "esac", "function", "select", "return", "export", "local");
    private static final String OPERATORS = "|&;(){}<>`";

    private final String code;
    private final Paint paint;
    private boolean atCommand = true;

    private ShellLexer(String code, Paint paint) {
        this.code = code;
        this.paint = paint;
    }

    static void paint(String code, Paint paint) {
        ShellLexer lexer = new ShellLexer(code, paint);
        int at = 0;
        while (at < code.length()) {
            at = lexer.token(at);
        }
    }

    /** A transcript: only what follows a prompt is a command. */
    static void session(String code, Paint paint) {
        int start = 0;
        while (start < code.length()) {
            int end = Chars.lineEnd(code, start);
            if (code.startsWith("$ ", start)) {
                ShellLexer lexer = new ShellLexer(code, paint);
                int at = start;
                while (at < end) {
                    at = lexer.token(at);
                }
                end = Chars.lineEnd(code, at);
            }
            start = end + 1;
        }
    }

    private int token(int at) {
        char c = code.charAt(at);
        if (c == '\\') {
            return at + 2;
        }
        if (c == '#' && Chars.isSpace(Chars.at(code, at - 1))) {
            return fill(at, Chars.lineEnd(code, at), Ink.COMMENT);
        }
        if (c == '"' || c == '\'') {
            return string(at);
        }
        if (c == '$') {
            return variable(at);
        }
        if (Chars.isSpace(c) || OPERATORS.indexOf(c) >= 0) {
            atCommand |= "\n|;(".indexOf(c) >= 0 || code.startsWith("&&", at);
            return at + 1;
        }
        return word(at);
    }

    private int word(int at) {
        int end = at + 1;
        while (!Chars.isSpace(Chars.at(code, end)) && (OPERATORS + "\"'$=").indexOf(code.charAt(end)) < 0) {
            end++;
        }
        if (!atCommand || code.charAt(at) == '=') {
            return end;
        }
        if (Chars.at(code, end) == '=') {
            return fill(at, end, Ink.VARIABLE);
        }
        String word = code.substring(at, end);
        atCommand = LEADING.contains(word);
        if (atCommand || KEYWORDS.contains(word)) {
            return fill(at, end, Ink.KEYWORD);
        }
        return Chars.isLetter(code.charAt(at)) || code.charAt(at) == '.' ? fill(at, end, Ink.FUNCTION) : end;
    }

    private int variable(int at) {
        boolean braced = Chars.at(code, at + 1) == '{';
        int end = braced ? at + 2 : at + 1;
        while (Chars.isLetterOrDigit(Chars.at(code, end)) || "_@?#".indexOf(Chars.at(code, end)) >= 0) {
            end++;
        }
        return end == at + 1 ? end : fill(at, braced && Chars.at(code, end) == '}' ? end + 1 : end, Ink.VARIABLE);
    }

    /** A string may run over several lines; an apostrophe inside a word, as in pasted output, starts none. */
    private int string(int at) {
        char quote = code.charAt(at);
        if (quote == '\'' && Chars.isLetter(Chars.at(code, at - 1)) && Chars.isLetter(Chars.at(code, at + 1))) {
            return at + 1;
        }
        int start = at;
        int end = at + 1;
        while (end < code.length() && code.charAt(end) != quote) {
            if (code.charAt(end) == '\n') {
                start = fill(start, end, Ink.STRING) + 1;
            }
            end += quote == '"' && Chars.isEscape(code, end) ? 2 : 1;
        }
        return fill(start, Math.min(end + 1, code.length()), Ink.STRING);
    }

    private int fill(int start, int end, Ink ink) {
        paint.fill(start, end, ink);
        return end;
    }
}
