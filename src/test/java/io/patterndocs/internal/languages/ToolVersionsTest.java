package io.patterndocs.internal.languages;

import static io.patterndocs.internal.languages.Bench.call;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.patterndocs.runner.internal.calls.Call;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Code that only some versions of a toolchain can run. */
class ToolVersionsTest {
    private static final Call ONE = call("f", "1");
    private static final String ENUM =
            "enum E {\n\n  A,\n\n  B }\n\nfunction f(n: number) {\n\n  throw new Error(E[n]); }";
    private static final String PROPERTY = "class A { constructor(public n: number) {} }\nconst f = (n) => new A(n).n;";
    private static final String CAST = "const f = (n: unknown) => <number>n;";
    private static final String MISTAKE = "function f(n: number) {\n  const x: = 1;\n}";

    @TempDir
    Path root;

    @Test
    void typeScriptThatNeedsATransform() {
        new Bench(root, "ts", "")
                .expect("THROWN@9 Error: B", ENUM, ONE)
                .expect("[1]", PROPERTY, ONE)
                .expect("[1]", CAST, ONE)
                .expect("[1]", "namespace N { export function f(n: number) { return n; } }", call("N.f", "1"))
                .expect("COMPILE@2 *", MISTAKE, ONE)
                .check();
    }

    @Test
    void typeScriptWithoutATransform() {
        new Bench(root, "ts", "node = '" + Bench.tool("NODE26") + "'")
                .expect("TOO_OLD@1 Node.js 26*enum*", ENUM, ONE)
                .expect("TOO_OLD@1 Node.js 26*", PROPERTY, ONE)
                .expect("TOO_OLD@1 Node.js 26*", CAST, ONE)
                .expect("COMPILE@2 Unexpected token*", MISTAKE, ONE)
                .check();
    }

    @Test
    void node18() {
        new Bench(root, "js", "node = '" + Bench.tool("NODE18") + "'")
                .expect("TOO_OLD@1 Node.js 18*toSorted*", "const f = (n) => [n].toSorted();", ONE)
                .expect("TOO_OLD@1 Node.js 18*", "const f = (n) => Object.groupBy([n], String);", ONE)
                .expect("TOO_OLD@1 Node.js 18*", "const f = (n) => new Set([n]).keys().map(String);", ONE)
                .expect("TOO_OLD@1 Node.js 18*", "const f = (n) => /a/v.test(n);", ONE)
                .expect("WRONG_TYPE@1 *", "const f = (n) => [n].toSortd();", ONE)
                .check();
    }

    @Test
    void clangWithoutGnuExtensions() throws IOException {
        new Bench(root, "cpp", Bench.script(root, "cxx", "exec " + Bench.tool("CLANG") + " -stdlib=libc++ \"$@\""))
                .expect("TOO_OLD@1 *clang version*", "int f(int n) { return bitset<4>(n)._Find_first(); }", ONE)
                .expect("TOO_OLD@1 *clang version*", "int f(int n) { int a[n] = {1}; return a[0]; }", ONE)
                .expect("TOO_OLD@1 *", "#include <ext/pb_ds/assoc_container.hpp>\nint f(int n) { return n; }", ONE)
                .check();
    }

    @Test
    void jdk17() {
        assumeTrue(Runtime.version().feature() == 17, "this is not JDK 17");
        String old = "TOO_OLD@1 JDK 17 *";
        new Bench(root, "java", "")
                .expect(old, "int f(int n) { return List.of(n).getLast(); }", ONE)
                .expect(old, "int f(int n) { List<Integer> a = List.of(n); return a.reversed().get(0); }", ONE)
                .expect(old, "int f(int n) { return Math.clamp(n, 0, 1); }", ONE)
                .expect(old, "int f(Object n) { return switch (n) { case Integer i -> i; default -> 0; }; }", ONE)
                .expect(old, "int f(Object n) { record P(int x) {} return n instanceof P(int x) ? x : 0; }", ONE)
                .expect(old, "int f(int n) { int _ = n; return n; }", ONE)
                .expect(old, "void main() { IO.println(1); }", Call.MAIN)
                .expect("TOO_OLD@0 JDK 17 *", "class A { void main() {} }", Call.MAIN)
                .expect("UNDEFINED@1 *", "int f(int n) { return List.of(n).getLst(); }", ONE)
                .expect("UNDEFINED@1 *", "int f(int n) { return Set.of(n).getLast(); }", ONE)
                .check();
    }

    @Test
    void jdk25() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(Bench.tool("JDK25"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        OnJdk25.class.getName(),
                        root.toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
    }

    /** Java is run with the JDK that runs the program, so this part needs a JVM of its own. */
    static final class OnJdk25 {
        private OnJdk25() {}

        public static void main(String[] arguments) {
            new Bench(Path.of(arguments[0]), "java", "")
                    .expect("1", "void main() { IO.println(1); }", Call.MAIN)
                    .expect("2", "class A { int n = 2; void main(String[] a) { IO.println(n); } }", Call.MAIN)
                    .expect("3", "class A { static void main() { IO.println(3); } }", Call.MAIN)
                    .expect(
                            "PT4S",
                            "int n = 4;\nrecord R(int n) {}\nvoid main() { IO.println(Duration.ofSeconds(new R(n).n())); }",
                            Call.MAIN)
                    .expect("[1]", "int f(int n) { return List.of(n).getLast(); }", ONE)
                    .check();
        }
    }
}
