package io.patterndocs.markdown.internal.highlight;

import java.util.Set;

/** Chooses the lexer for a fence's language. */
public final class Lexers {
    /** RSyntaxTextArea's lexers, without those that load AWT's native library, as HTML's does. */
    private static final Set<String> LIBRARY = Set.of(("python java c cpp cs javascript typescript golang rust kotlin "
                    + "scala dart groovy ruby lua powershell json ini xml css sql dockerfile makefile latex delphi asm")
            .split(" ", -1));

    private Lexers() {}

    public static void highlight(String code, String language, TokenWriter tokens) {
        switch (language) {
            case "diff", "patch" -> Grammars.DIFF.highlight(code, tokens);
            case "bash", "sh", "shell", "zsh" -> Grammars.SHELL.highlight(code, tokens);
            case "console", "shell-session" -> Grammars.SESSION.highlight(code, tokens);
            case "yaml", "yml" -> Grammars.YAML.highlight(code, tokens);
            case "toml" -> Grammars.TOML.highlight(code, tokens);
            case "swift" -> KeywordGrammars.SWIFT.highlight(code, tokens);
            case "php" -> KeywordGrammars.PHP.highlight(code, tokens);
            case "nim" -> KeywordGrammars.NIM.highlight(code, tokens);
            case "cangjie", "cj" -> KeywordGrammars.CANGJIE.highlight(code, tokens);
            case "haskell", "hs" -> KeywordGrammars.HASKELL.highlight(code, tokens);
            default -> {
                if (LIBRARY.contains(libraryName(language))) {
                    LibraryLexer.highlight(code, libraryName(language), tokens);
                }
            }
        }
    }

    private static String libraryName(String language) {
        return switch (language) {
            case "py", "python3", "py3", "pycon" -> "python";
            case "h" -> "c";
            case "c++", "cc", "cxx", "hpp" -> "cpp";
            case "csharp", "c#" -> "cs";
            case "js", "jsx", "mjs", "node" -> "javascript";
            case "ts", "tsx" -> "typescript";
            case "go" -> "golang";
            case "rs" -> "rust";
            case "kt" -> "kotlin";
            case "gradle" -> "groovy";
            case "rb" -> "ruby";
            case "pwsh", "ps1" -> "powershell";
            case "jsonc", "json5", "jsonl" -> "json";
            case "cfg" -> "ini";
            case "svg", "html", "htm" -> "xml";
            case "mysql", "postgresql", "sqlite" -> "sql";
            case "docker" -> "dockerfile";
            case "make" -> "makefile";
            case "tex" -> "latex";
            case "pascal", "pas" -> "delphi";
            case "nasm" -> "asm";
            default -> language;
        };
    }
}
