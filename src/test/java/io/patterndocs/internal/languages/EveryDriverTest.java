package io.patterndocs.internal.languages;

import static io.patterndocs.internal.languages.Bench.call;
import static io.patterndocs.internal.languages.Bench.invoke;
import static io.patterndocs.internal.languages.Bench.on;

import io.patterndocs.runner.internal.calls.Call;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The causes and the kinds of argument of the drivers' protocol. */
class EveryDriverTest {
    private static final Call ONE = call("f", "1");
    private static final Call DEEP = call("f", "100000");
    private static final Call[] TOO_LARGE_THEN_SMALL = {call("f", "9007199254740993"), call("f", "2")};
    private static final Call ROUND_TRIP = on("", invoke("encode", "7"), invoke("decode", "null", "previous"));
    private static final Call[] BY_VALUE = {
        call("f", "[1,2,3,3],2", "tree_node", "tree_node"),
        call("f", "[1,2,3,3],3", "tree_node", "tree_node"),
        call("f", "[1],4", "tree_node", "tree_node")
    };
    private static final String FOUND = "[[2,3]] | UNFIT@0 3 is not* | UNFIT@0 4 is not*";
    private static final Call NARY = call("f", "[1,null,3,2,4,null,5,6,null,null,7]", "nary_node");
    private static final String UNDER_A_NEW_ROOT = "[[0,null,1,null,3,2,4,null,5,6,null,null,7]]";
    private static final Call LIST = call("f", "[4,5]", "list_node");

    @TempDir
    Path root;

    @Test
    void java() {
        String main = "class M { public static void main(String[] a) throws Exception {\n%s } }";
        new Bench(root, "java", "")
                .expect("ASSERTION@2 *", "int f(int n) {\n assert n == 2; return n; }", ONE)
                .expect("EXHAUSTED@1 StackOverflowError", "int f(int n) { return f(n) + 1; }", ONE)
                .expect("WRONG_TYPE@1 NullPointer*", "int f(int n) { int[] a = null; return a[0]; }", ONE)
                .expect("WRONG_TYPE@1 ClassCast*", "String f(Object n) { return (String) n; }", ONE)
                .expect("THROWN@1 Arithmetic*", "int f(int n) { return n / 0; }", ONE)
                .expect("NO_INPUT@1 *", "int f(int n) { return new Scanner(System.in).nextInt(); }", ONE)
                .expect("NO_FILE@1 *", "int f(int n) throws Exception { return new FileReader(\"no\").read(); }", ONE)
                .expect("NOT_INSTALLED@1 *", "import org.example.X;\nclass A {}")
                .expect("UNFIT@0 * | [2]", "int f(int n) { return n; }", TOO_LARGE_THEN_SMALL)
                .expect("[100000]", "int f(int n) { return n == 0 ? 0 : 1 + f(n - 1); }", DEEP)
                .expect(
                        "[\"7\",7]",
                        "String encode(int n) { return \"\" + n; }\nint decode(String s) { return Integer.parseInt(s); }",
                        ROUND_TRIP)
                .expect(FOUND, "TreeNode f(TreeNode root, TreeNode p) { return root.left == p ? p : null; }", BY_VALUE)
                .expect(UNDER_A_NEW_ROOT, "Node f(Node root) { return new Node(0, List.of(root)); }", NARY)
                .expect("UNDEFINED@1 *", "int f(int n) { return new Node(n).val; }", ONE)
                .expect(
                        "[[5]]",
                        "class ListNode { int data; ListNode next; }\nListNode f(ListNode a) { return a.next; }",
                        LIST)
                .expect(
                        "UNSUPPORTED@0 *",
                        "class ListNode { int x; ListNode next; }\nint f(ListNode a) { return a.x; }",
                        LIST)
                .expect("ASSERTION@2 *", main.formatted("new Thread(() -> { assert false; }).start();"), Call.MAIN)
                .expect(
                        "100000",
                        main.formatted(
                                "System.out.print(f(100000)); } static int f(int n) { return n == 0 ? 0 : 1 + f(n - 1);"),
                        Call.MAIN)
                .check();
    }

    @Test
    void gcc() {
        cpp(new Bench(root, "cpp", "")
                .expect("TOO_OLD@1 *", "int f(int n) { int a[9] = {[0 ... 8] = -1}; return a[n]; }", ONE)
                .expect("COMPILE@1 *", "int f(int n) { int a[9] = {1 2}; return a[n]; }", ONE));
    }

    @Test
    void clangWithItsOwnLibrary() throws IOException {
        cpp(new Bench(
                root, "cpp", Bench.script(root, "cxx", "exec " + Bench.tool("CLANG") + " -stdlib=libc++ \"$@\"")));
    }

    private static void cpp(Bench bench) {
        bench.expect("ASSERTION@2 *n == 2*", "int f(int n) {\n assert(n == 2); return n; }", ONE)
                .expect("EXHAUSTED@0 *stack overflow", "int f(int n) { return f(n) + 1; }", ONE)
                .expect("EXHAUSTED@0 *memory", "int f(int n) { return *new char[size_t(n) << 60]; }", ONE)
                .expect("CRASHED@0 *segmentation*", "int f(int n) { return *(volatile int*)nullptr; }", ONE)
                .expect("THROWN@0 *out_of_range*", "int f(int n) { return vector<int>().at(n); }", ONE)
                .expect("NO_INPUT@0 *", "int f(int n) { cin >> n; assert(cin); return n; }", ONE)
                .expect("NO_FILE@0 *", "int f(int n) { return filesystem::file_size(\"no\"); }", ONE)
                .expect("NOT_INSTALLED@1 *", "#include <example/no.h>\nint f(int n) { return n; }", ONE)
                .expect("UNDEFINED@0 'g' is never defined", "int g(int);\nint f(int n) { return g(n); }", ONE)
                .expect("COMPILE@1 *", "int f(int n) { return string().contans('a'); }", ONE)
                .expect("UNFIT@0 * | [2]", "int f(int n) { return n; }", TOO_LARGE_THEN_SMALL)
                .expect("[9007199254740993] | [2]", "long long f(long long n) { return n; }", TOO_LARGE_THEN_SMALL)
                .expect(
                        "[100000]",
                        "int f(int n) { function<int(int)> g = [&](int k) { return k ? 1 + g(k - 1) : 0; }; return g(n); }",
                        DEEP)
                .expect(
                        "[true] | [true]",
                        "bool f(int n) { int a = rand(); srand(n); return a == rand(); }",
                        ONE,
                        call("f", "9").withSeed(9))
                .expect(
                        "[\"7\",7]",
                        "string encode(int n) { return to_string(n); }\nint decode(string s) { return stoi(s); }",
                        ROUND_TRIP)
                .expect(
                        FOUND,
                        "TreeNode* f(TreeNode* root, TreeNode* p) { return root->left == p ? p : nullptr; }",
                        BY_VALUE)
                .expect(UNDER_A_NEW_ROOT, "Node* f(Node* root) { return new Node(0, {root}); }", NARY)
                .expect("UNDEFINED@1 *", "int f(int n) { Node a; return n; }", ONE)
                .expect(
                        "[[5]]",
                        "struct ListNode { int data; ListNode* next; };\nListNode* f(ListNode* a) { return a->next; }",
                        LIST)
                .expect(
                        "UNSUPPORTED@0 *",
                        "struct ListNode { int x; ListNode* next; };\nint f(ListNode* a) { return a->x; }",
                        LIST)
                .expect(
                        "[1]",
                        "namespace lc { struct S { int f(int n) { return n; } }; }",
                        on("lc.S", invoke("f", "1")))
                .expect("[1]", "namespace lc { int f(int n) { return n; } }", call("lc.f", "1"))
                .expect(
                        "[[false,true]]",
                        "vector<bool> f(vector<bool> a) { a.flip(); return a; }",
                        call("f", "[true,false]"))
                .expect(
                        "[[2,3,1]]",
                        "vector<int> f(int n) { return {__gcd(4, 6), __lg(8), string(\"ab\").contains('b')}; }",
                        ONE)
                .expect(
                        "[true]",
                        "bool f(vector<int>& a) { return span<int>(a).size() < DBL_MAX && complex<double>(1, 2).imag() == 2 && sizeof(regex); }",
                        call("f", "[1]"));
        cppPrograms(bench);
    }

    private static void cppPrograms(Bench bench) {
        bench.expect(
                        "7",
                        "int main() { mt19937 r; r(); this_thread::sleep_for(1ms); cout << setw(3) << 7; }",
                        Call.MAIN)
                .expect("COMPILE@*must return*", "#define int long long\nint main() {}", Call.MAIN)
                .expect("COMPILE@1 *", "int main() { asm(\"nonsense\"); }", Call.MAIN)
                .expect("UNDEFINED@0 'main'*", "int mian() { return 0; }", Call.MAIN)
                .expect("ASSERTION@2 *", "int main() {\n thread([] { assert(false); }).join(); }", Call.MAIN)
                .expect(
                        "100000",
                        "int f(int n) { volatile char pad[200]; return n ? 1 + f(n - 1) : 0; }\nint main() { cout << f(100000); }",
                        Call.MAIN)
                .check();
    }

    @Test
    void node() {
        javascript(new Bench(root, "js", ""));
    }

    @Test
    void node18() {
        javascript(new Bench(root, "js", "node = '" + Bench.tool("NODE18") + "'"));
    }

    @Test
    void node26() {
        javascript(new Bench(root, "js", "node = '" + Bench.tool("NODE26") + "'"));
    }

    private static void javascript(Bench bench) {
        bench.expect("ASSERTION@2 *", "function f(n) {\n console.assert(n === 2); }", ONE)
                .expect("EXHAUSTED@1 *call stack*", "function f(n) { return f(n) + 1; }", ONE)
                .expect("WRONG_TYPE@1 *", "function f(n) { return n.next.val; }", ONE)
                .expect("DRIVER@0 *not a constructor", "const A = () => 1;", on("A", invoke("f", "1")))
                .expect("THROWN@0 no", "function f(n) { throw 'no'; }", ONE)
                .expect("NO_INPUT@1 *", "const f = () => JSON.parse(require('fs').readFileSync(0, 'utf8'));", ONE)
                .expect("NO_FILE@1 *", "const f = () => require('fs').readFileSync('no');", ONE)
                .expect("NOT_INSTALLED@1 *", "const f = () => new MinPriorityQueue();", ONE)
                .expect("UNFIT@0 * | [2]", "const f = (n) => n;", TOO_LARGE_THEN_SMALL)
                .expect("[9007199254740993]", "const f = (n) => n;", call("f", "9007199254740993", "bigint"))
                .expect("[100000]", "const f = (n) => n && [n - 1].map(f)[0] + 1;", DEEP)
                .expect("[\"7\",7]", "const encode = (n) => `${n}`, decode = (s) => +s;", ROUND_TRIP)
                .expect(FOUND, "const f = (root, p) => root.left === p && p;", BY_VALUE)
                .expect(UNDER_A_NEW_ROOT, "const f = (root) => root instanceof Node && new _Node(0, [root]);", NARY)
                .expect("UNDEFINED@1 *", "const f = (n) => new Node(n);", ONE)
                .expect("[[5]]", "class ListNode { data; next; }\nconst f = (a) => a.data && a.next;", LIST)
                .expect(
                        "[4]",
                        "class Node { constructor(v) { this.value = v; this.next = null; } }\nconst f = (a) => a.value;",
                        LIST)
                .expect("UNSUPPORTED@0 *", "class ListNode { val; link; }\nconst f = (a) => a.link;", LIST)
                .expect("[1]", "module.exports = function f(n) { return n; };", ONE)
                .expect("[1]", "exports.f = (n) => n;", ONE)
                .expect("[1]", "module.exports = { f(n) { return this.g(n); }, g: (n) => n };", ONE)
                .expect("[1]", "export default function f(n) { return n; }", ONE)
                .expect("[1]", "export default function (n) { return n; }", call("exports", "1"))
                .expect("[1]", "module.exports = (n) => n;", call("exports", "1"))
                .expect(
                        "[true]",
                        "const f = (n) => structuredClone({ a: new Set([[n]]) }).a.keys().next().value instanceof Array;",
                        ONE)
                .expect("[\"MQ==\"]", "const f = (n) => queueMicrotask && setInterval && URL && btoa(n);", ONE)
                .expect("ASSERTION@2 *", "setTimeout(async () => {\n require('assert').ok(false); }, 1);", Call.MAIN)
                .expect("CRASHED@0 *status 3", "process.exitCode = 3;", Call.MAIN)
                .expect("CRASHED@0 *status 1", "require('node:test')('t', () => { throw 1; });", Call.MAIN)
                .expect("100000", "const f = (n) => n && 1 + f(n - 1);\nconsole.log(f(100000));", Call.MAIN)
                .check();
    }
}
