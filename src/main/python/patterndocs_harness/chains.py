"""In the browser, frees long chains of objects one link at a time.

Python frees a chain by recursion, and the browser's stack overflows after some 2,000 links.
"""
import builtins
from typing import Any

from . import values

_links: list[dict[str, Any]] = []


def guard_nodes() -> None:
    """Covers the supplied nodes, and each later class whose name ends in Node."""
    build = builtins.__build_class__

    def build_class(*arguments: Any, **named: Any) -> Any:
        return _guarded(build(*arguments, **named))

    setattr(builtins, "__build_class__", build_class)
    for node in (values.ListNode, values.TreeNode, values.NaryNode):
        _guarded(node)


def _guarded(made: Any) -> Any:
    if type(made) is type and made.__name__.endswith("Node") and made.__dictoffset__:
        setattr(made, "__del__", getattr(made, "__del__", _unlink))
    return made


def _unlink(node: Any) -> None:
    """The outermost call frees the members of all the nodes that are freed meanwhile."""
    is_outermost = not _links
    _links.append(dict(vars(node)))
    vars(node).clear()
    if is_outermost:
        for members in _links:
            members.clear()
        _links.clear()


def release(error: BaseException) -> None:
    """Frees a traceback from its innermost frame."""
    chain = [error.__traceback__]
    while chain[-1] is not None:
        chain.append(chain[-1].tb_next)
    while chain:
        if (link := chain.pop()) is not None:
            link.tb_next = None
