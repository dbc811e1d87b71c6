package io.patterndocs.markdown;

import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CPlusPlusTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CSSTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CSharpTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DartTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.DockerTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.GoTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.GroovyTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.IniTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JavaScriptTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JavaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JsonTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.KotlinTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LatexTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LuaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.MakefileTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PowerShellTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PythonTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.RubyTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.RustTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.SQLTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.ScalaTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.TypeScriptTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.XMLTokenMaker;
import org.jspecify.annotations.Nullable;

/**
 * RSyntaxTextArea's lexers, by the names that fences use. Those that call its {@code RSyntaxUtilities}, such as HTML's,
 * are left out: that class loads AWT's native library.
 */
final class TokenMakers {
    private TokenMakers() {}

    /** A new one each time, since a lexer keeps state. */
    static @Nullable TokenMaker of(String language) {
        return switch (language) {
            case "python", "py", "python3", "py3", "pycon" -> new PythonTokenMaker();
            case "java" -> new JavaTokenMaker();
            case "c", "h" -> new CTokenMaker();
            case "cpp", "c++", "cc", "cxx", "hpp" -> new CPlusPlusTokenMaker();
            case "csharp", "cs", "c#" -> new CSharpTokenMaker();
            case "javascript", "js", "jsx", "mjs", "node" -> new JavaScriptTokenMaker();
            case "typescript", "ts", "tsx" -> new TypeScriptTokenMaker();
            case "go", "golang" -> new GoTokenMaker();
            case "rust", "rs" -> new RustTokenMaker();
            case "kotlin", "kt" -> new KotlinTokenMaker();
            case "scala" -> new ScalaTokenMaker();
            case "dart" -> new DartTokenMaker();
            case "groovy", "gradle" -> new GroovyTokenMaker();
            case "ruby", "rb" -> new RubyTokenMaker();
            case "lua" -> new LuaTokenMaker();
            case "powershell", "pwsh", "ps1" -> new PowerShellTokenMaker();
            case "json", "jsonc", "json5", "jsonl" -> new JsonTokenMaker();
            case "ini", "cfg" -> new IniTokenMaker();
            case "xml", "svg", "html", "htm" -> new XMLTokenMaker();
            case "css" -> new CSSTokenMaker();
            case "sql", "mysql", "postgresql", "sqlite" -> new SQLTokenMaker();
            case "dockerfile", "docker" -> new DockerTokenMaker();
            case "makefile", "make" -> new MakefileTokenMaker();
            case "latex", "tex" -> new LatexTokenMaker();
            default -> null;
        };
    }
}
