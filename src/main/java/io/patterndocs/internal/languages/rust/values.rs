//! Turns JSON into a function's arguments, and its results back.
use crate::{driver::fail, json::Json};
use std::collections::{BTreeSet, HashSet, VecDeque};
use std::{any::Any, cell::RefCell, rc::Rc, rc::Weak};

/// Writes an argument as the call has left it.
pub type Watcher = Box<dyn Fn() -> Json>;

/// The shared nodes of the first argument, each with its value.
pub type Nodes = Vec<(Json, Box<dyn Any>)>;

pub trait Value: Sized {
    const IS_NODE: bool = false;
    fn read(from: &Json, nodes: &mut Nodes) -> Self;
    fn write(&self) -> Json;
    /// Only a reference or a shared node lets the caller see a change.
    fn watch(&mut self, _shares: bool) -> Option<Watcher> {
        None
    }
}

pub fn misfit(value: &Json) -> ! {
    fail("unfit", &format!("{:.40} does not fit its parameter's type", value.print()))
}

/// Implements `Value`. Each line has the type's parameters, the type, and then how to read and how to write it.
macro_rules! values {
    ($([$($generics:tt)*] $type:ty, |$from:ident, $nodes:pat_param| $read:expr, |$it:ident| $write:expr $(, { $($more:item)* })?;)*) => {$(
        impl<$($generics)*> Value for $type {
            fn read($from: &Json, $nodes: &mut Nodes) -> Self { $read }
            fn write(&self) -> Json { let $it = self; $write }
            $($($more)*)?
        }
    )*};
}

macro_rules! scalars {
    ($($type:ty)*) => { values! {$(
        [] $type, |from, _| from.text().parse().unwrap_or_else(|_| misfit(from)), |it| word(format!("{it:?}"));
    )*} };
}

macro_rules! patterndocs_node {
    ($type:ident, $($field:ident),*) => {
        impl $crate::values::Value for $type {
            const IS_NODE: bool = true;
            fn read(from: &$crate::json::Json, nodes: &mut $crate::values::Nodes) -> Self {
                let $crate::json::Json::Node(fields) = from else {
                    return $crate::values::Value::read(&from.linked(&[$(stringify!($field)),*]), nodes);
                };
                let mut fields = fields.iter();
                $type { $($field: $crate::values::Value::read(fields.next().unwrap(), nodes)),* }
            }
            fn write(&self) -> $crate::json::Json {
                $crate::json::Json::Node(vec![$($crate::values::Value::write(&self.$field)),*])
            }
        }
    };
}

scalars!(bool i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64);

values! {
    [] (), |from, _| misfit(from), |_it| word("null".to_string());
    [] char, |from, _| from.text().parse().unwrap_or_else(|_| misfit(from)), |it| Json::Text(it.to_string());
    [] String, |from, _| match from { Json::List(_) => misfit(from), _ => from.text().to_string() }, |it| Json::Text(it.clone());
    [] &str, |from, nodes| String::read(from, nodes).leak(), |it| Json::Text(it.to_string());
    [T: Value] Vec<T>, |from, nodes| items(from, nodes), |it| list(it);
    [T: Value] VecDeque<T>, |from, nodes| items(from, nodes).into(), |it| list(it);
    [T: Value + Ord] BTreeSet<T>, |from, nodes| items(from, nodes).into_iter().collect(), |it| list(it);
    [T: Value + Eq + std::hash::Hash] HashSet<T>, |from, nodes| items(from, nodes).into_iter().collect(), |it| list(it);
    [T: Value, const N: usize] [T; N], |from, nodes| items(from, nodes).try_into().unwrap_or_else(|_| misfit(from)), |it| list(it);
    [A: Value, B: Value] (A, B),
        |from, nodes| match from.items() { [a, b] => (A::read(a, nodes), B::read(b, nodes)), _ => misfit(from) },
        |it| Json::List(vec![it.0.write(), it.1.write()]);
    [T: Value] &[T], |from, nodes| items(from, nodes).leak(), |it| list(*it);
    [T: Value] &T, |from, nodes| Box::leak(Box::new(T::read(from, nodes))), |it| T::write(it);
    [T: Value + 'static] &mut [T], |from, nodes| items(from, nodes).leak(), |it| list(it.iter()), {
        fn watch(&mut self, _: bool) -> Option<Watcher> {
            let leaked: *const [T] = *self;
            // SAFETY: the slice is never freed, and is read only after the call has returned.
            Some(Box::new(move || list(unsafe { &*leaked })))
        }
    };
    [T: Value + 'static] &mut T, |from, nodes| Box::leak(Box::new(T::read(from, nodes))), |it| T::write(it), {
        fn watch(&mut self, _: bool) -> Option<Watcher> {
            let leaked: *const T = *self;
            // SAFETY: the value is never freed, and is read only after the call has returned.
            Some(Box::new(move || T::write(unsafe { &*leaked })))
        }
    };
    [T: Value] Box<T>, |from, nodes| Box::new(T::read(from, nodes)), |it| T::write(it), {
        const IS_NODE: bool = T::IS_NODE;
    };
    [T: Value] Option<T>,
        |from, nodes| {
            let is_empty = matches!(from, Json::List(items) | Json::Node(items) if items.is_empty());
            if from.is_null() || (T::IS_NODE && is_empty) { None } else { Some(T::read(from, nodes)) }
        },
        |it| match it { Some(it) => it.write(), None if T::IS_NODE => Json::Node(Vec::new()), None => ().write() }, {
        fn watch(&mut self, shares: bool) -> Option<Watcher> { self.as_mut()?.watch(shares) }
    };
    [T: Value + 'static] Rc<RefCell<T>>,
        |from, nodes| shared(from, nodes),
        |it| it.try_borrow_mut().unwrap_or_else(|_| fail("thrown", "the result has a cycle")).write(), {
        const IS_NODE: bool = T::IS_NODE;
        fn watch(&mut self, shares: bool) -> Option<Watcher> {
            let node = shares.then(|| self.clone())?;
            Some(Box::new(move || node.write()))
        }
    };
}

/// JSON has no infinity or NaN, so those are written as strings.
fn word(text: String) -> Json {
    if text.ends_with("inf") || text == "NaN" {
        Json::Text(text)
    } else {
        Json::Word(text)
    }
}

fn items<T: Value>(from: &Json, nodes: &mut Nodes) -> Vec<T> {
    let Json::List(items) = from else { misfit(from) };
    let mut read = Vec::new();
    for item in items {
        read.push(T::read(item, nodes));
    }
    read
}

fn list<'a, T: Value + 'a>(items: impl IntoIterator<Item = &'a T>) -> Json {
    let mut written = Vec::new();
    for item in items {
        written.push(item.write());
    }
    Json::List(written)
}

/// A new node, or the one among the earlier nodes that has this value.
fn shared<T: Value + 'static>(from: &Json, nodes: &mut Nodes) -> Rc<RefCell<T>> {
    if T::IS_NODE && !from.text().is_empty() {
        let mut found = nodes.iter().filter(|it| it.0 == *from);
        return match (found.next().and_then(|it| it.1.downcast_ref().and_then(Weak::upgrade)), found.next()) {
            (Some(node), None) => node,
            _ => fail("unfit", &format!("{} is not the value of exactly one node", from.print())),
        };
    }
    let node = Rc::new(RefCell::new(T::read(from, nodes)));
    nodes.extend(from.items().first().map(|value| (value.clone(), Box::new(Rc::downgrade(&node)) as _)));
    node
}
