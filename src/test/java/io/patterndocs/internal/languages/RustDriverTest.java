package io.patterndocs.internal.languages;

import static io.patterndocs.internal.languages.Bench.call;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.patterndocs.runner.internal.calls.Call;
import io.patterndocs.runner.internal.process.Executables;
import io.patterndocs.runner.internal.toolchains.InstalledTool;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The causes, the kinds of argument and the imports of Rust. */
class RustDriverTest {
    private static final Call ONE = call("f", "1");
    private static final Call LIST = call("f", "[4,5]", "list_node");
    private static final String HEAD = "fn f(a: Option<Box<ListNode>>) -> i32 { a.unwrap().val }\n";
    private static final String TREE = "Option<Rc<RefCell<TreeNode>>>";
    private static final String ORDER =
            "impl PartialOrd for ListNode { fn partial_cmp(&self, _: &Self) -> Option<std::cmp::Ordering> { None } }";

    @TempDir
    Path root;

    @Test
    void causes() {
        causes(new Bench(root, "rust", "")).check();
    }

    @Test
    void values() {
        values(new Bench(root, "rust", "")).check();
    }

    @Test
    void imports() {
        imports(new Bench(root, "rust", "")).check();
    }

    @Test
    void aLetChainGetsTheEditionThatHasIt() throws IOException {
        assumeTrue(!Executables.locate("rustc", root).isEmpty(), "rustc is not installed");
        String version = new String(
                new ProcessBuilder("rustc", "--version")
                        .start()
                        .getInputStream()
                        .readAllBytes(),
                UTF_8);
        assumeTrue(new InstalledTool("rustc", version).number() >= 188, "this rustc has no let chains");
        new Bench(root, "rust", "")
                .expect("[1]", "fn f(n: i32) -> i32 { if let Some(k) = Some(n) && k > 0 { k } else { 0 } }", ONE)
                .expect("[1]", "fn f(n: i32) -> i32 { if n > 0 && let Some(k) = Some(n) { k } else { 0 } }", ONE)
                .expect("[1]", "fn f(gen: i32) -> i32 { gen }", ONE)
                .check();
    }

    @Test
    void rust175() {
        imports(values(causes(new Bench(root, "rust", "rustc = '" + Bench.tool("RUST175") + "'"))))
                .expect("TOO_OLD@1 rustc 1.75*", "fn f(n: i32) -> bool { [n].is_sorted() }", ONE)
                .expect("TOO_OLD@1 rustc 1.75*", "fn f(n: u32) -> bool { n.is_multiple_of(2) }", ONE)
                .expect("TOO_OLD@1 rustc 1.75*", "fn f(n: i32) { if let Some(k) = Some(n) && k > 0 {} }", ONE)
                .expect("TOO_OLD@1 rustc 1.75*", "fn f(n: i32) { std::iter::repeat_n(n, 2); }", ONE)
                .expect("COMPILE@1 *", "fn f(n: i32) -> bool { [n].is_sortd() }", ONE)
                .check();
    }

    private static Bench causes(Bench bench) {
        return bench.expect("ASSERTION@2 *left: 1, right: 2", "fn f(n: i32) {\n assert_eq!(n, 2) }", ONE)
                .expect("THROWN@2 *index out of bounds*", "fn f(n: usize) -> i32 {\n vec![0][n] }", ONE)
                .expect("THROWN@2 *None*", "fn f(n: i32) -> i32 {\n None.unwrap() }", ONE)
                .expect("EXHAUSTED@0 *stack overflow", "fn f(n: i32) -> i32 { f(n) + 1 }", ONE)
                .expect("EXHAUSTED@0 *memory", "fn f(n: usize) -> u8 { vec![1; n << 60][9] }", ONE)
                .expect("[1]", "fn f(n: i32) -> i32 { std::thread::spawn(|| loop {}); n }", ONE)
                .expect("CRASHED@0 *status 3", "fn f(n: i32) { std::process::exit(3) }", ONE)
                .expect("NO_INPUT@0 *", "fn f(n: i32) { std::io::stdin().lines().next().unwrap(); }", ONE)
                .expect("NO_FILE@0 *", "fn f(n: i32) { std::fs::read(\"no\").unwrap(); }", ONE)
                .expect("COMPILE@2 mismatched types: expected `i32`*", "fn f(n: i32) -> i32 {\n \"a\" }", ONE)
                .expect("COMPILE@2 *moved*", "fn f(n: String) -> String {\n drop(n); n }", ONE)
                .expect("COMPILE@*unclosed*", "fn f(n: i32) -> i32 {\n n", ONE)
                .expect("COMPILE@2 *", "fn f(n: i32) {\n println!(\"{}\", vec![n]) }", ONE)
                .expect("UNDEFINED@1 *Node*", "fn f(n: i32) { Node::new(n); }", ONE)
                .expect("[-2147483648]", "fn f(n: i32) -> i32 { i32::MAX + n }", ONE)
                .expect(
                        "THROWN@2 *overflow",
                        "fn main() { let n = std::env::args().count() as u8;\n n + 255; }",
                        Call.MAIN)
                .expect("THROWN@0 Error: 7", "fn main() -> Result<(), i32> { Err(7) }", Call.MAIN)
                .expect(
                        "100000",
                        "fn f(n: i32) -> i32 { if n == 0 { 0 } else { 1 + f(n - 1) } }\nfn main() { print!(\"{}\", f(100000)) }",
                        Call.MAIN);
    }

    private static Bench values(Bench bench) {
        return bench.expect("UNFIT@0 * | [2]", "fn f(n: i32) -> i32 { n }", call("f", "4000000000"), call("f", "2"))
                .expect("[9007199254740993]", "fn f(n: i64) -> i64 { n }", call("f", "9007199254740993"))
                .expect(
                        "[[\"b\",2]]",
                        "fn f<'a>(s: &'a str, n: &[i32]) -> (&'a str, usize) { (&s[1..], n.len()) }",
                        call("f", "\"ab\",[7,8]"))
                .expect(
                        "[null] | [7]",
                        "fn f(n: &mut [i32]) -> Option<i32> { n.first().copied() }",
                        call("f", "[]"),
                        call("f", "[7]"))
                .expect("[\"inf\"]", "fn f(n: f64) -> f64 { n / 0.0 }", ONE)
                .expect("UNSUPPORTED@0 *", "fn f(n: fn()) {}", ONE)
                .expect(
                        "[true] | UNFIT@0 3 is not*",
                        "fn f(a: " + TREE + ", p: " + TREE
                                + ") -> bool { Rc::ptr_eq(a.unwrap().borrow().left.as_ref().unwrap(), &p.unwrap()) }",
                        call("f", "[1,2,3,3],2"),
                        call("f", "[1,2,3,3],3"))
                .expect(
                        "[4]",
                        "fn f(a: " + TREE + ") -> i32 { Rc::try_unwrap(a.unwrap()).unwrap().into_inner().val }",
                        LIST)
                .expect(
                        "THROWN@0 *cycle",
                        "fn f(a: " + TREE + ") -> " + TREE + " { a.as_ref()?.borrow_mut().left = a.clone(); a }",
                        LIST)
                .expect(
                        "[[0,null,1,null,3,2,4,null,5,6,null,null,7]]",
                        "fn f(a: Option<Rc<RefCell<Node>>>) -> Node { Node { val: 0, children: vec![a] } }",
                        call("f", "[1,null,3,2,4,null,5,6,null,null,7]", "nary_node"))
                .expect(
                        "[[5]]",
                        "struct ListNode { data: i64, next: Option<Box<ListNode>> }\nfn f(a: Option<Box<ListNode>>) -> Option<Box<ListNode>> { a?.next }",
                        LIST)
                .expect("UNSUPPORTED@0 *", "struct ListNode { x: i32 }\nfn f(a: Option<Box<ListNode>>) {}", LIST)
                .expect(
                        "UNSUPPORTED@0 *",
                        "struct ListNode { val: i32, x: i32, next: Option<Box<ListNode>> }\n" + HEAD,
                        LIST)
                .expect("[4]", HEAD + ORDER, LIST)
                .expect("[4]", ORDER + HEAD, LIST);
    }

    private static Bench imports(Bench bench) {
        String tests = "#[cfg(test)]\nmod tests { use super::*; use rand::Rng; #[test] fn t() { to_list(); } }";
        return bench.expect(
                        "[4]",
                        "//! A file.\n#![allow(unused)]\npub struct Solution;\nuse crate::kit::{ListNode, TreeNode};\n"
                                + HEAD,
                        LIST)
                .expect(
                        "[4]",
                        "use super::kit::list::{to_list, ListNode};\nuse super::Solution;\n" + HEAD + tests,
                        LIST)
                .expect("[4]", "use crate::*;\nuse prelude::ListNode;\n" + HEAD, LIST)
                .expect("[4]", HEAD.replace("ListNode", "crate::kit::ListNode"), LIST)
                .expect(
                        "[1]",
                        "mod a { pub fn g() -> i32 { crate::ONE } }\nconst ONE: i32 = 1;\nuse crate::a::g;\nfn f(n: i32) -> i32 { g() }",
                        ONE)
                .expect("[1]", "mod a { pub fn f(n: i32) -> i32 { n } }", call("a.f", "1"))
                .expect(
                        "NOT_INSTALLED@1 *crate::kit::Heap*",
                        "use crate::kit::Heap;\nfn f(n: i32) { Heap::new(); }",
                        ONE)
                .expect(
                        "NOT_INSTALLED@1 *itertools*",
                        "use itertools::Itertools;\nfn f(n: i32) { (0..n).sorted(); }",
                        ONE)
                .expect("NOT_INSTALLED@1 *rand*", "fn f(n: i32) -> i32 { rand::random() }", ONE)
                .expect("NOT_INSTALLED@1 *rand*", "extern crate rand;\nfn f(n: i32) {}", ONE)
                .expect("NOT_INSTALLED@1 *", "mod elsewhere;\nfn f(n: i32) {}", ONE)
                .expect("COMPILE@1 *HashMop*", "use std::collections::HashMop;\nfn f(n: i32) {}", ONE)
                .expect("COMPILE@2 *", "use super::*;\nfn f(n: i32) -> i32 { n.abss() }", ONE);
    }
}
