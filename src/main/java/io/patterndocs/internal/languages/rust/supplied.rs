// The node types that online judges supply. RustCrate.java brings them into the scope of each fence.
use std::{cell::RefCell, rc::Rc};

#[derive(PartialEq, Eq, Clone, Debug)]
pub struct ListNode {
    pub val: i32,
    pub next: Option<Box<ListNode>>,
}

#[derive(PartialEq, Eq, Debug)]
pub struct TreeNode {
    pub val: i32,
    pub left: Option<Rc<RefCell<TreeNode>>>,
    pub right: Option<Rc<RefCell<TreeNode>>>,
}

#[derive(PartialEq, Eq, Debug)]
pub struct Node {
    pub val: i32,
    pub children: Vec<Option<Rc<RefCell<Node>>>>,
}

impl ListNode {
    pub fn new(val: i32) -> Self {
        Self { val, next: None }
    }
}

impl TreeNode {
    pub fn new(val: i32) -> Self {
        Self { val, left: None, right: None }
    }
}

impl Node {
    pub fn new(val: i32) -> Self {
        Self { val, children: Vec::new() }
    }
}

patterndocs_node!(ListNode, val, next);
patterndocs_node!(TreeNode, val, left, right);
patterndocs_node!(Node, val, children);
