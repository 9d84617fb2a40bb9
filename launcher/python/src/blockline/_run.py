"""A request that was answered, and the result that the child keeps of it."""

import weakref
from collections.abc import Hashable
from typing import Any

from . import _session
from ._child import Child
from ._wire import Message


class Run:
    """Keeps its request, so that it can have the result made again after a crash, a fork or a pickle."""

    def __init__(
        self,
        request: Message,
        nodes: list[Hashable],
        labels: dict[str, Hashable],
        plugins: tuple[str, ...],
        quiet: bool,
    ) -> None:
        self._request, self._plugins, self._quiet = request, plugins, quiet
        self._handle = ""
        with _session.turn(plugins) as child:
            self.reply = self._send(child, warns=True)
        self._child: Child | None = child
        self.nodes = nodes + _nodes_in(self.reply)[len(nodes) :]
        """The caller's own nodes, and then those that came from a file."""
        names = self.reply.fields.get("names")
        self.labels = None if names is None else [None, *(labels.get(name, name) for name in names)]
        """For a partition that was judged, the caller's label of each community by its number."""

    def _send(self, child: Child, warns: bool) -> Message:
        reply = _session.call(child, self._request, self._quiet, warns)
        if "result" in reply.fields:
            self._handle = reply.fields["result"]
            weakref.finalize(self, child.released.append, self._handle)
        return reply

    def ask(self, call: str, **fields: Any) -> Message:
        """The reply to a call about the result."""
        with _session.turn(self._plugins) as child:
            if child is not self._child:
                again = self._send(child, warns=False)
                if _answer(again) != _answer(self.reply):
                    raise RuntimeError(
                        "Blockline was started again, and now finds another result: the file, a plug-in or a"
                        " default has changed. Repeat the call that gave this result."
                    )
                self._child = child
            return _session.call(child, Message({"call": call, "result": self._handle, **fields}), self._quiet)

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_child": None}


def _answer(reply: Message) -> tuple[Any, ...]:
    return reply.fields.get("ids"), reply.fields.get("modularity"), reply.arrays["community"].entries.tobytes()


def _nodes_in(reply: Message) -> list[Hashable]:
    ids: list[Hashable] = reply.fields.get("ids", [])
    return ids if len(set(ids)) == len(ids) else list(zip(ids, reply.arrays["mode"].decoded(), strict=True))
