"""Converts between JSON and Python's arguments and results. ValueType.java names the types."""
from typing import Any, Iterable

from . import script
from .exchange import Failure, Json

NODES = {"list_node": ("ListNode", ["next"]), "tree_node": ("TreeNode", ["left", "right"])}
MOST_NODES = 300_000


class ListNode:
    def __init__(self, val: Any = 0, next: Any = None) -> None:
        self.val, self.next = val, next


class TreeNode:
    def __init__(self, val: Any = 0, left: Any = None, right: Any = None) -> None:
        self.val, self.left, self.right = val, left, right


class NaryNode:
    def __init__(self, val: Any = None, children: Any = None) -> None:
        self.val, self.children = val, children or []


def type_of(value: Any) -> str:
    """What JSON cannot tell about a value, such as "tree_node" or "float[]"; otherwise empty."""
    if isinstance(value, (list, tuple)):
        return next((found + "[]" for found in map(type_of, value) if found), "")
    if hasattr(value, "val") and isinstance(getattr(value, "children", None), list):
        return "nary_node"
    return next((kind for kind, (name, _) in NODES.items() if type(value).__name__ == name),
                "float" if isinstance(value, float) else "")


def decode(value: Any, kind: str, names: Json) -> Any:
    if kind.endswith("[]") and isinstance(value, list):
        return [decode(item, kind[:-2], names) for item in value]
    if kind == "nary_node" and isinstance(value, list):
        nodes = [names["Node"](item, []) for item in value[:1]]
        parents = iter(nodes)  # It sees the nodes that are added meanwhile.
        for item in value[1:]:
            if item is None:
                parent = next(parents)
            else:
                nodes.append(names["Node"](item, []))
                parent.children.append(nodes[-1])
        return nodes[0] if nodes else None
    if kind not in NODES or not isinstance(value, list):
        return float(value) if kind == "float" and type(value) is int else value
    name, links = NODES[kind]
    unset = [None] * (script.parameters(names[name].__init__)[1] - 1)
    nodes = [None if item is None else names[name](item, *unset) for item in value]
    children = iter(nodes[1:])
    for node in [it for it in nodes if it is not None]:
        for link in links:
            setattr(node, link, next(children, None))
    return nodes[0] if nodes else None


def encode(value: Any, seen: list[int]) -> Any:
    """A linked list or a tree becomes its values in level order. `seen` collects the nodes' ids."""
    if value is None or isinstance(value, (int, float, str)):
        return value
    if hasattr(value, "tolist"):  # NumPy's numbers and arrays.
        return encode(value.tolist(), seen)
    if isinstance(value, dict):
        return {str(key): encode(item, seen) for key, item in value.items()}
    if type_of(value) == "nary_node":
        order = [value, None]
        for node in order:
            order += [] if node is None or len(order) > MOST_NODES else [*node.children, None]
        return _values(order, seen)
    if type_of(value) not in NODES:
        if not isinstance(value, Iterable):
            raise Failure("skip", f"a {type(value).__name__} cannot be written as a plain value")
        return [encode(item, seen) for item in value]
    return _values(_level_order(value), seen)


def node_with(value: Any, root: Any) -> Any:
    nodes = _level_order(root) if type_of(root) in NODES else []
    found = [node for node in nodes if node is not None and _held(node) == value]
    if len(found) != 1:
        raise Failure("skip", f"{len(found)} nodes have the value {value!r}", cause="unfit")
    return found[0]


def _level_order(root: Any) -> list[Any]:
    order, links = [root], NODES[type_of(root)][1]
    for node in order:
        if node is not None and len(order) <= MOST_NODES:
            order += [getattr(node, link, None) for link in links]
    return order


def _values(order: list[Any], seen: list[int]) -> list[Any]:
    if len(order) > MOST_NODES:
        raise Failure("error", "the result has a cycle", cause="thrown")
    while order[-1] is None:
        order.pop()
    seen += [id(node) for node in order if node is not None]
    return [None if node is None else _held(node) for node in order]


def _held(node: Any) -> Any:
    """A fence's own node class may call its value something else."""
    for name in ("val", "value", "data", "key"):
        if hasattr(node, name):
            return getattr(node, name)
    raise Failure("skip", f"a {type(node).__name__} has no val")
