package io.patterndocs.markdown;

import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.jspecify.annotations.Nullable;

/** RSyntaxTextArea's lexers, by the names that fences use. Each is loaded only when it is first asked for. */
final class TokenMakers {
    private TokenMakers() {}

    /** A new one each time, since a lexer keeps state. */
    static @Nullable TokenMaker of(String language) {
        String name = className(language);
        if (name.isEmpty()) {
            return null;
        }
        try {
            return Class.forName("org.fife.ui.rsyntaxtextarea.modes." + name + "TokenMaker")
                    .asSubclass(TokenMaker.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("no lexer for " + language, e);
        }
    }

    private static String className(String language) {
        return switch (language) {
            case "python", "py", "python3", "py3", "pycon" -> "Python";
            case "java" -> "Java";
            case "c", "h" -> "C";
            case "cpp", "c++", "cc", "cxx", "hpp" -> "CPlusPlus";
            case "csharp", "cs", "c#" -> "CSharp";
            case "javascript", "js", "jsx", "mjs", "node" -> "JavaScript";
            case "typescript", "ts", "tsx" -> "TypeScript";
            case "go", "golang" -> "Go";
            case "rust", "rs" -> "Rust";
            case "kotlin", "kt" -> "Kotlin";
            case "scala" -> "Scala";
            case "dart" -> "Dart";
            case "groovy", "gradle" -> "Groovy";
            case "ruby", "rb" -> "Ruby";
            case "lua" -> "Lua";
            case "bash", "sh", "shell", "zsh" -> "UnixShell";
            case "powershell", "pwsh", "ps1" -> "PowerShell";
            case "batch", "bat", "cmd" -> "WindowsBatch";
            case "json", "jsonc", "json5", "jsonl" -> "Json";
            case "ini", "cfg" -> "Ini";
            case "xml", "svg" -> "XML";
            case "html", "htm" -> "HTML";
            case "css" -> "CSS";
            case "sql", "mysql", "postgresql", "sqlite" -> "SQL";
            case "dockerfile", "docker" -> "Docker";
            case "makefile", "make" -> "Makefile";
            case "latex", "tex" -> "Latex";
            default -> "";
        };
    }
}
