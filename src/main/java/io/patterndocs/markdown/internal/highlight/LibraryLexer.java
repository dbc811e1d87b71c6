package io.patterndocs.markdown.internal.highlight;

import io.patterndocs.markdown.internal.syntax.Chars;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenMakerFactory;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** Highlights a programming language with one of RSyntaxTextArea's lexers, which work a line at a time. */
final class LibraryLexer {
    /** Some of the lexers take quadratic time in a line, so a longer one stays plain. */
    static final int MAX_LINE = 1000;

    private static final Set<String> DEFINERS =
            Set.of("def", "class", "func", "fn", "fun", "function", "struct", "interface");
    private static final Set<String> CONSTANTS = Set.of("true", "false", "null", "undefined");

    private static final Map<String, Class<? extends TokenMaker>> MAKERS = new ConcurrentHashMap<>();

    private final String code;
    private final TokenWriter tokens;
    private final boolean python;
    private boolean defining;

    private LibraryLexer(String code, TokenWriter tokens, boolean python) {
        this.code = code;
        this.tokens = tokens;
        this.python = python;
    }

    /** @param syntax the library's name for the language */
    static void highlight(String code, String syntax, TokenWriter tokens) {
        TokenMaker maker = newMaker(syntax);
        char[] chars = LexerWorkarounds.apply(code, syntax).toCharArray();
        LibraryLexer lexer = new LibraryLexer(code, tokens, syntax.equals("python"));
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

    /** Some lexers keep state, so each fence gets a new one. The library's factory would look its class up each time. */
    private static TokenMaker newMaker(String syntax) {
        Class<? extends TokenMaker> type = MAKERS.computeIfAbsent(
                syntax,
                unused -> TokenMakerFactory.getDefaultInstance()
                        .getTokenMaker("text/" + syntax)
                        .getClass());
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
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
                if (start < end) {
                    tokens.add(start, end, style(last, start, end));
                }
            }
        }
        return last;
    }

    private TokenStyle style(int type, int start, int end) {
        boolean named = defining && (type == TokenTypes.IDENTIFIER || type == TokenTypes.FUNCTION);
        defining = false;
        if (named) {
            return TokenStyle.FUNCTION;
        }
        return switch (type) {
            case TokenTypes.RESERVED_WORD, TokenTypes.RESERVED_WORD_2, TokenTypes.DATA_TYPE ->
                word(type, code.substring(start, end));
            case TokenTypes.IDENTIFIER -> overlooked(code.substring(start, end));
            case TokenTypes.FUNCTION ->
                Character.isUpperCase(code.charAt(start)) ? TokenStyle.TYPE : TokenStyle.FUNCTION;
            default -> style(type);
        };
    }

    private TokenStyle word(int type, String word) {
        defining = DEFINERS.contains(word);
        if (CONSTANTS.contains(word)) {
            return TokenStyle.CONSTANT;
        }
        if (python && word.equals("print")) {
            return TokenStyle.FUNCTION;
        }
        return type == TokenTypes.DATA_TYPE ? TokenStyle.TYPE : TokenStyle.KEYWORD;
    }

    /** Styles the keywords that the library's lexers do not know. */
    private TokenStyle overlooked(String name) {
        return switch (name) {
            case "async", "await", "nonlocal", "with" -> python ? TokenStyle.KEYWORD : TokenStyle.NONE;
            case "constexpr" -> TokenStyle.KEYWORD;
            case "bool" -> TokenStyle.TYPE;
            case "nullptr" -> TokenStyle.CONSTANT;
            default -> TokenStyle.NONE;
        };
    }

    private static TokenStyle style(int type) {
        return switch (type) {
            case TokenTypes.COMMENT_EOL,
                    TokenTypes.COMMENT_MULTILINE,
                    TokenTypes.COMMENT_DOCUMENTATION,
                    TokenTypes.COMMENT_KEYWORD,
                    TokenTypes.COMMENT_MARKUP,
                    TokenTypes.MARKUP_COMMENT -> TokenStyle.COMMENT;
            case TokenTypes.LITERAL_BOOLEAN,
                    TokenTypes.LITERAL_NUMBER_DECIMAL_INT,
                    TokenTypes.LITERAL_NUMBER_FLOAT,
                    TokenTypes.LITERAL_NUMBER_HEXADECIMAL,
                    TokenTypes.MARKUP_ENTITY_REFERENCE -> TokenStyle.CONSTANT;
            case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
                    TokenTypes.LITERAL_CHAR,
                    TokenTypes.LITERAL_BACKQUOTE,
                    TokenTypes.REGEX,
                    TokenTypes.MARKUP_TAG_ATTRIBUTE_VALUE -> TokenStyle.STRING;
            case TokenTypes.VARIABLE, TokenTypes.MARKUP_TAG_ATTRIBUTE -> TokenStyle.VARIABLE;
            case TokenTypes.ANNOTATION,
                    TokenTypes.PREPROCESSOR,
                    TokenTypes.MARKUP_DTD,
                    TokenTypes.MARKUP_PROCESSING_INSTRUCTION -> TokenStyle.ANNOTATION;
            case TokenTypes.MARKUP_TAG_DELIMITER, TokenTypes.MARKUP_TAG_NAME -> TokenStyle.TAG;
            default -> TokenStyle.NONE;
        };
    }
}
