"""Shares the child among threads, starts it when it is missing, and turns its replies into Python's terms."""

import atexit
import os
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from ._advice import warn, worded
from ._child import Child
from ._progress import Progress
from ._wire import Message

FAILURES = {"refused": ValueError, "memory": MemoryError}

_children: dict[tuple[str, ...], Child] = {}
_turn = threading.RLock()
# A fork in the middle of a start would inherit pipes that it cannot know of.
_starting = threading.RLock()


@contextmanager
def turn(plugins: tuple[str, ...]) -> Iterator[Child]:
    """The child that has these folders of plug-ins, for this thread alone."""
    with _turn:
        child = _children.get(plugins)
        if child and not child.usable:
            child.stop()
        if not child or not child.usable:
            with _starting:
                child = _children[plugins] = Child(plugins)
        yield child


def call(child: Child, request: Message, quiet: bool, warns: bool = True) -> Message:
    """The reply, after its warnings have been given. A failure is raised."""
    with closing(Progress(quiet)) as progress:
        reply = child.exchange(Message({"folder": str(Path.cwd()), **request.fields}, request.arrays), progress.show)
    status = reply.fields["status"]
    if status == "memory":
        # The next call then starts with the heap that the message asks for.
        child.stop()
    try:
        for warning in reply.fields["warnings"] if warns else []:
            warn(worded(warning))
    except Warning:
        if "result" in reply.fields:
            child.released.append(reply.fields["result"])
        raise
    if status != "done":
        raise FAILURES.get(status, RuntimeError)(worded(reply.fields["message"]))
    return reply


@atexit.register
def _stop_all() -> None:
    for child in list(_children.values()):
        child.stop()


def _start_afresh() -> None:
    global _turn, _starting
    _turn, _starting = threading.RLock(), threading.RLock()
    for child in _children.values():
        child.disown()


if hasattr(os, "register_at_fork"):
    # Lambdas, since a fork has new locks.
    os.register_at_fork(
        before=lambda: _starting.acquire(), after_in_parent=lambda: _starting.release(), after_in_child=_start_afresh
    )
