package io.patterndocs.internal.languages;

import static io.patterndocs.internal.languages.Bench.call;
import static io.patterndocs.internal.languages.Bench.invoke;
import static io.patterndocs.internal.languages.Bench.on;

import io.patterndocs.runner.internal.calls.Call;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The causes, the kinds of argument and the imports of Go. */
class GoDriverTest {
    private static final Call ONE = call("f", "1");
    private static final Call LIST = call("f", "[4,5]", "list_node");
    private static final String RANGE = "func f(n int) (s int) {\n for i := range n + 2 { s += i }\n return }";
    private static final String KEYS = "func f(n int) []int { return slices.Sorted(maps.Keys(map[int]int{n: 0})) }";

    @TempDir
    Path root;

    @Test
    void causes() {
        causes(new Bench(root, "go", "")).check();
    }

    @Test
    void values() {
        values(new Bench(root, "go", "")).check();
    }

    @Test
    void imports() {
        imports(new Bench(root, "go", "")).check();
    }

    @Test
    void go121() {
        imports(values(causes(new Bench(root, "go", "go = '" + Bench.tool("GO121") + "'"))))
                .expect("TOO_OLD@2 Go 1.21 *", RANGE, ONE)
                .expect("TOO_OLD@1 Go 1.21 *", KEYS, ONE)
                .expect("TOO_OLD@1 Go 1.21 *", "import \"iter\"\nfunc f(n iter.Seq[int]) {}", ONE)
                .expect("COMPILE@1 *", "func f(n []int) { slices.Srot(n) }", ONE)
                .check();
    }

    private static Bench causes(Bench bench) {
        return bench.expect("ASSERTION@2 panic: no", "func f(n int) {\n if n != 2 { panic(\"no\") } }", ONE)
                .expect("THROWN@2 *index out of range*", "func f(n int) int {\n return []int{}[n] }", ONE)
                .expect("THROWN@2 *negative Repeat*", "func f(n int) string {\n return strings.Repeat(\"\", -n) }", ONE)
                .expect("THROWN@2 panic: 1", "func f(n int) {\n go func() { panic(n) }()\n select {} }", ONE)
                .expect("THROWN@0 *error: no", "func f(n int) (int, error) { return 0, errors.New(\"no\") }", ONE)
                .expect("WRONG_TYPE@1 *nil pointer*", "func f(a *ListNode) int { return a.Next.Next.Val }", LIST)
                .expect("EXHAUSTED@1 *stack overflow", "func f(n int) int { return f(n) + 1 }", ONE)
                .expect("CRASHED@2 *deadlock*", "func f(n int) int {\n return <-make(chan int) }", ONE)
                .expect("[1]", "func f(n int) int { go func() { for {} }(); return n }", ONE)
                .expect("CRASHED@0 *status 3", "func f(n int) { os.Exit(3) }", ONE)
                .expect("NO_INPUT@0 *", "func f(n int) int { var k int; fmt.Scan(&k); return n / k }", ONE)
                .expect("NO_FILE@0 *", "func f(n int) { if _, e := os.Open(\"no\"); e != nil { panic(e) } }", ONE)
                .expect("COMPILE@2 *not used*", "func f(n int) int {\n k := 1\n return n }", ONE)
                .expect("COMPILE@*unexpected EOF*", "func f(n int) int {\n return n", ONE)
                .expect("UNDEFINED@1 *Node", "func f(n int) int { return Node{}.Val }", ONE)
                // Another program in the batch defines g, and another has a variable that cannot be computed.
                .expect("UNDEFINED@1 undefined: g", "func h(n int) int { return g(n) }", call("h", "1"))
                .expect("[1]", "func g(n int) int { return n }", call("g", "1"))
                .expect("THROWN@1 *", "var k = strings.Repeat(\"\", -1)\nfunc f(n int) int { return n }", ONE)
                .expect("THROWN@2 *", "var k []int\nvar first = k[0]\nfunc f(n int) int { return n }", ONE)
                .expect("[3]", "var k int\nfunc init() { k = 3 }\nfunc f(n int) int { return k }", ONE)
                .expect(
                        "main.T",
                        "type T int\nfunc main() { go func() { for {} }(); fmt.Printf(\"%T\", T(1)) }",
                        Call.MAIN)
                .expect("COMPILE@2 *not used*", "package main\nimport \"os\"\nfunc main() {}", Call.MAIN);
    }

    private static Bench values(Bench bench) {
        return bench.expect(
                        "UNFIT@0 * | [2]",
                        "func f(n int32) int32 { return n }",
                        call("f", "4000000000"),
                        call("f", "2"))
                .expect("[9007199254740993]", "func f(n int) int { return n }", call("f", "9007199254740993"))
                .expect("[[\"é\"]]", "func f(c rune) []rune { return []rune{c} }", call("f", "\"é\""))
                .expect("[[1,true]]", "func f(n int) (int, bool) { return n, true }", ONE)
                .expect("[{\"1\":2}]", "func f(n int) map[int]int { return map[int]int{n: 2} }", ONE)
                .expect("[2]", "func f(n ...int) int { return len(n) }", call("f", "[7,8]"))
                .expect("[\"+Inf\"]", "func f(n int) float64 { return math.Inf(n) }", ONE)
                .expect(
                        "[true] | [true]",
                        "func f(n int64) bool { return rand.Int() == rand.New(rand.NewSource(n)).Int() }",
                        ONE,
                        call("f", "9").withSeed(9))
                .expect(
                        "[\"7\",7]",
                        "func a(n int) string { return fmt.Sprint(n) }\nfunc b(s string) int { return int(s[0] - '0') }",
                        on("", invoke("a", "7"), invoke("b", "null", "previous")))
                .expect(
                        "[[2,3]] | UNFIT@0 3 is not*",
                        "func f(root, p *TreeNode) *TreeNode { if root.Left == p { return p }; return nil }",
                        call("f", "[1,2,3,3],2"),
                        call("f", "[1,2,3,3],3"))
                .expect(
                        "[[0,null,1,null,3,2,4,null,5,6,null,null,7]]",
                        "func f(root *Node) *Node { return &Node{0, []*Node{root}} }",
                        call("f", "[1,null,3,2,4,null,5,6,null,null,7]", "nary_node"))
                .expect(
                        "[[5]]",
                        "type ListNode struct { data int; next *ListNode }\nfunc f(a *ListNode) *ListNode { return a.next }",
                        LIST)
                .expect(
                        "UNSUPPORTED@0 *",
                        "type ListNode struct { x int }\nfunc f(a *ListNode) int { return a.x }",
                        LIST)
                .expect(
                        "[4]",
                        "func (a *ListNode) get() int { return a.Val }\nfunc f(a *ListNode) int { return a.get() }",
                        LIST)
                .expect(
                        "[5]",
                        "func (a *ListNode) get() int { return 5 }\nfunc g(a *ListNode) int { return a.get() }",
                        call("g", "[4]"))
                .expect("THROWN@0 *cycle", "func f(a *ListNode) *ListNode { a.Next = a; return a }", LIST);
    }

    private static Bench imports(Bench bench) {
        String file = "//go:build ignore\n\npackage leetcode\n\nimport (\n \"os\"\n \"example.org/x/structures\"\n)\n";
        return bench.expect(
                        "[4]",
                        file + "type ListNode = structures.ListNode\nfunc f(a *ListNode) int { return a.Val }",
                        LIST)
                .expect("[[4,5]]", file + "func f(a *structures.TreeNode) *structures.TreeNode { return a }", LIST)
                .expect("[4]", "import . \"example.org/x\"\nfunc f(a *ListNode) int { return a.Val }", LIST)
                .expect("[4]", "import n \"notes/kit\"\nfunc f(a *n.ListNode) int { return a.Val }", LIST)
                .expect(
                        "NOT_INSTALLED@7 *example.org/x/structures*",
                        file + "func f(a *structures.ListNode) { structures.Print(a) }",
                        LIST)
                .expect("NOT_INSTALLED@1 *notes/kit*", "import \"notes/kit\"\nfunc f(n int) { kit.Print(n) }", ONE)
                .expect("NOT_INSTALLED@1 *", "import \"C\"\nfunc f(n int) { C.puts(nil) }", ONE)
                .expect(
                        "NOT_INSTALLED@1 *treemap*",
                        "var m *treemap.Map\nfunc f(n int) { m = treemap.NewWith(nil) }",
                        ONE)
                .expect("[5]", "func f(n int) float64 { return cmplx.Abs(3 + 4i) }", ONE)
                .expect("NOT_INSTALLED@1 *treemap*", "func f(n int) { treemap.NewWithIntComparator() }", ONE)
                .expect(
                        "[\"MQ==\"]",
                        "import b \"encoding/base64\"\nfunc f(n int) string { return b.StdEncoding.EncodeToString([]byte{'1'}) }",
                        ONE)
                .expect("[4]", "func f(list *ListNode) int { return list.Val }", LIST)
                .expect("[1]", "func f(n int) int { list := list.New(); list.PushBack(n); return list.Len() }", ONE);
    }
}
