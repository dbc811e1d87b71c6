package io.patterndocs.markdown.internal.highlight;

import static io.patterndocs.markdown.internal.highlight.RegexLexer.rule;

/** Lexers made from a comment syntax and keywords, for languages that RSyntaxTextArea lacks or reads only with AWT. */
final class KeywordGrammars {
    private static final String SLASHES = "//.*+|/\\*(?s:.*?)(?:\\*/|\\z)";

    static final RegexLexer SWIFT = grammar(SLASHES, "@\\w++|#\\w++", """
            actor any as associatedtype async await break case catch class continue default defer deinit do else enum
            extension fallthrough fileprivate final for func guard if import in indirect init inout internal is lazy let
            mutating open operator override private protocol public repeat rethrows return self some static struct
            subscript super switch throw throws try typealias unowned var weak where while""");

    static final RegexLexer PHP = grammar(SLASHES + "|#(?!\\[).*+", "<\\?php|\\?>", """
            abstract and array as bool break case catch class clone const continue declare default do echo else elseif
            enum extends final finally float fn for foreach function global if implements include instanceof int
            interface list match namespace new or private protected public readonly require return self static string
            switch throw trait try use var void while xor yield""");

    static final RegexLexer NIM = grammar("#\\[(?s:.*?)(?:]#|\\z)|#.*+", "\\{\\.[^}\\n]*+}", """
            and as block bool break case char const continue discard distinct div elif else enum except export finally
            float for from func if import in include int is iterator let macro method mod not notin object of or proc
            raise ref result return seq shl shr string template try tuple type var when while xor yield""");

    static final RegexLexer CANGJIE = grammar(SLASHES, "@\\w++", """
            abstract as break case catch class const continue do else enum extend finally for foreign func if import in
            init interface is let macro main match mut open operator override package private prop protected public
            return spawn static struct super this throw try type unsafe var where while""");

    static final RegexLexer HASKELL = grammar("--.*+|\\{-(?!#)(?s:.*?)(?:-}|\\z)", "\\{-#.*?#-}", """
            case class data deriving do else forall if import in infix infixl infixr instance let module newtype of
            qualified then type where""");

    private KeywordGrammars() {}

    private static RegexLexer grammar(String comment, String annotation, String keywords) {
        return new RegexLexer(
                true,
                rule("(" + comment + ")|(" + annotation + ")", TokenStyle.COMMENT, TokenStyle.ANNOTATION),
                rule(
                        "(\"{3}(?s:.*?)(?:\"{3}|\\z)|\"(?:[^\"\\\\\\n]|\\\\.)*+\"?|'(?:[^'\\\\\\n]|\\\\.)*+')",
                        TokenStyle.STRING),
                rule("(\\$\\w++)", TokenStyle.VARIABLE),
                rule("(\\d\\w*+(?:\\.\\d\\w*+)?|(?:true|false|nil|null)\\b)", TokenStyle.CONSTANT),
                rule("(?=[a-z])(?<!\\.)(" + keywords.replaceAll("\\s", "|") + ")\\b", TokenStyle.KEYWORD),
                rule("([A-Z]\\w*+)|(\\w++)(?=\\()|\\w++'*+", TokenStyle.TYPE, TokenStyle.FUNCTION));
    }
}
