package io.patterndocs.markdown;

import io.patterndocs.markdown.Paint.Ink;
import java.util.Set;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.jspecify.annotations.Nullable;

/** Paints a programming language with one of RSyntaxTextArea's lexers, which work a line at a time. */
final class CodeLexer {
    /** Some of the lexers take quadratic time in a line, so a longer one stays plain. */
    static final int MAX_LINE = 1000;

    private static final Set<String> DEFINERS =
            Set.of("def", "class", "func", "fn", "fun", "function", "struct", "interface");
    private static final Set<String> CONSTANTS = Set.of("true", "false", "null", "undefined");

    private final String code;
    private final Paint paint;
    private final boolean python;
    private boolean defining;

    private CodeLexer(String code, Paint paint, boolean python) {
        this.code = code;
        this.paint = paint;
        this.python = python;
    }

    static void paint(String code, String language, Paint paint) {
        TokenMaker maker = TokenMakers.of(language);
        if (maker == null) {
            return;
        }
        char[] chars = switch (maker.getClass().getSimpleName()) {
            case "RustTokenMaker" -> Disguises.rustLifetimes(code);
            case "GoTokenMaker" -> Disguises.goRawStrings(code);
            case "JavaScriptTokenMaker", "TypeScriptTokenMaker" -> Disguises.scriptSlashes(code);
            default -> code.toCharArray();
        };
        CodeLexer lexer = new CodeLexer(code, paint, language.startsWith("py"));
        int state = TokenTypes.NULL;
        int start = 0;
        while (start < code.length()) {
            int end = Chars.lineEnd(code, start);
            if (end > start && end - start <= MAX_LINE) {
                state = lexer.line(maker, new Segment(chars, start, end - start), state);
            }
            start = end + 1;
        }
    }

    /** Returns the state in which the next line starts. */
    private int line(TokenMaker maker, Segment line, int state) {
        int lineEnd = line.offset + line.count;
        Token first;
        try {
            first = maker.getTokenList(line, state, line.offset);
        } catch (RuntimeException | Error e) {
            // A generated lexer throws a plain Error at a character that it has no rule for.
            if (e instanceof OutOfMemoryError memory) {
                throw memory;
            }
            return TokenTypes.NULL;
        }
        int last = TokenTypes.NULL;
        defining = false;
        for (Token token = first; token != null; token = token.getNextToken()) {
            last = token.getType();
            if (last > TokenTypes.NULL && last != TokenTypes.WHITESPACE) {
                int start = token.getOffset();
                int end = Math.min(lineEnd, start + token.length());
                Ink ink = start < end ? ink(last, start, end) : null;
                if (ink != null) {
                    paint.fill(start, end, ink);
                }
            }
        }
        return last;
    }

    private @Nullable Ink ink(int type, int start, int end) {
        boolean named = defining && (type == TokenTypes.IDENTIFIER || type == TokenTypes.FUNCTION);
        defining = false;
        if (named) {
            return Ink.FUNCTION;
        }
        return switch (type) {
            case TokenTypes.RESERVED_WORD, TokenTypes.RESERVED_WORD_2, TokenTypes.DATA_TYPE ->
                word(type, code.substring(start, end));
            case TokenTypes.IDENTIFIER -> overlooked(code.substring(start, end));
            case TokenTypes.FUNCTION -> Character.isUpperCase(code.charAt(start)) ? Ink.TYPE : Ink.FUNCTION;
            default -> ink(type);
        };
    }

    private Ink word(int type, String word) {
        defining = DEFINERS.contains(word);
        if (CONSTANTS.contains(word)) {
            return Ink.CONSTANT;
        }
        if (python && word.equals("print")) {
            return Ink.FUNCTION;
        }
        return type == TokenTypes.DATA_TYPE ? Ink.TYPE : Ink.KEYWORD;
    }

    /** Words that are newer than the lexers. */
    private @Nullable Ink overlooked(String name) {
        return switch (name) {
            case "async", "await", "nonlocal", "with" -> python ? Ink.KEYWORD : null;
            case "constexpr" -> Ink.KEYWORD;
            case "bool" -> Ink.TYPE;
            case "nullptr" -> Ink.CONSTANT;
            default -> null;
        };
    }

    private static @Nullable Ink ink(int type) {
        return switch (type) {
            case TokenTypes.COMMENT_EOL,
                    TokenTypes.COMMENT_MULTILINE,
                    TokenTypes.COMMENT_DOCUMENTATION,
                    TokenTypes.COMMENT_KEYWORD,
                    TokenTypes.COMMENT_MARKUP,
                    TokenTypes.MARKUP_COMMENT -> Ink.COMMENT;
            case TokenTypes.LITERAL_BOOLEAN,
                    TokenTypes.LITERAL_NUMBER_DECIMAL_INT,
                    TokenTypes.LITERAL_NUMBER_FLOAT,
                    TokenTypes.LITERAL_NUMBER_HEXADECIMAL,
                    TokenTypes.MARKUP_ENTITY_REFERENCE -> Ink.CONSTANT;
            case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
                    TokenTypes.LITERAL_CHAR,
                    TokenTypes.LITERAL_BACKQUOTE,
                    TokenTypes.REGEX,
                    TokenTypes.MARKUP_TAG_ATTRIBUTE_VALUE -> Ink.STRING;
            case TokenTypes.VARIABLE, TokenTypes.MARKUP_TAG_ATTRIBUTE -> Ink.VARIABLE;
            case TokenTypes.ANNOTATION,
                    TokenTypes.PREPROCESSOR,
                    TokenTypes.MARKUP_DTD,
                    TokenTypes.MARKUP_PROCESSING_INSTRUCTION -> Ink.ANNOTATION;
            case TokenTypes.MARKUP_TAG_DELIMITER, TokenTypes.MARKUP_TAG_NAME -> Ink.TAG;
            default -> null;
        };
    }
}
