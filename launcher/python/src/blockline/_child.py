"""One running `blockline serve`."""

import io
import os
import subprocess
import sys
import tempfile
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import IO, cast

from . import _wire
from ._wire import Message

PROGRAM = Path(__file__).parent / "program"
GRACE_SECONDS = 3
HOW_TO_GET_JAVA = (
    "Blockline needs Java 17 or newer. Get it with one of:\n"
    "    conda install -c conda-forge openjdk\n"
    "    sudo apt install default-jre-headless\n"
    "    brew install --cask temurin\n"
    "    winget install EclipseAdoptium.Temurin.21.JRE"
)


class Child:
    """The process and its pipes. One thread at a time may use it."""

    def __init__(self, plugins: tuple[str, ...]) -> None:
        script = [PROGRAM / "bin/blockline.cmd"] if os.name == "nt" else ["/bin/sh", PROGRAM / "bin/blockline"]
        # A notebook's kernel often runs without its environment on the PATH, where conda has put Java.
        path = os.pathsep.join([os.environ.get("PATH", os.defpath), str(Path(sys.prefix, "bin"))])
        # A file never fills up as a pipe would, so no thread has to read it.
        self._log = tempfile.TemporaryFile("a+b", buffering=0)  # noqa: SIM115
        self._logged = 0
        self._process = subprocess.Popen(
            [*map(str, script), "serve", *(f"--plugins={folder}" for folder in plugins)],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            env={**os.environ, "PATH": path},
            # Ctrl-C goes to a whole group of processes, and must not end this one.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._requests = cast(IO[bytes], self._process.stdin)
        self._replies = io.BufferedReader(cast(io.FileIO, self._process.stdout))
        self._greeted = False
        self._between_messages = True
        self.released: deque[str] = deque()
        """The results that Python no longer holds. The next request tells the process."""

    @property
    def usable(self) -> bool:
        """Whether it still runs, and is this process's own."""
        return not self._requests.closed and self._process.poll() is None

    def exchange(self, request: Message, on_progress: Callable[[str, float], None]) -> Message:
        """The reply to a request. If this is interrupted, the call is cancelled, or else the process is stopped."""
        release = [self.released.popleft() for _ in range(len(self.released))]
        pieces = _wire.encode(Message({**request.fields, "release": release}, request.arrays))
        try:
            self._between_messages = False
            if not self._greeted:
                self._greet()
            _wire.write(self._requests, pieces)
            while (reply := self._next()).fields["status"] == "progress":
                self._between_messages = True
                on_progress(reply.fields["stage"], reply.fields.get("share", 0))
        except (EOFError, BrokenPipeError):
            raise self._death() from None
        except BaseException:
            self._cancel()
            raise
        # Plug-ins may print.
        if printed := self._printed():
            print(printed, file=sys.stderr)
        return reply

    def _greet(self) -> None:
        protocol = _wire.read(self._replies).fields["protocol"]
        if protocol != _wire.PROTOCOL:
            raise RuntimeError(f"{PROGRAM} speaks protocol {protocol}, not {_wire.PROTOCOL}. Install blockline again.")
        self._greeted = True

    def _next(self) -> Message:
        # Waiting takes nothing from the pipe, so an interruption there leaves the next message whole.
        self._between_messages = True
        self._replies.peek(1)
        self._between_messages = False
        return _wire.read(self._replies)

    def _cancel(self) -> None:
        settled = False
        try:
            with suppress(EOFError, OSError):
                if self._between_messages:
                    _wire.write(self._requests, _wire.encode(Message({"call": "cancel"})))
                    # Progress keeps coming, so even a plug-in that never stops cannot block this.
                    deadline = time.monotonic() + GRACE_SECONDS
                    while not settled and time.monotonic() < deadline:
                        fields = self._next().fields
                        settled = fields["status"] != "progress"
                        if "result" in fields:
                            self.released.append(fields["result"])
        finally:
            if not settled:
                self.stop()

    def _death(self) -> RuntimeError:
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(GRACE_SECONDS)
        said = self._printed().removeprefix("blockline: ")
        self.stop()
        if self._greeted:
            status = self._process.returncode
            return RuntimeError(f"Blockline ended with status {status}. The next call starts it again. {said}".strip())
        return RuntimeError(f"{said}\n{HOW_TO_GET_JAVA}" if "Java 17" in said else f"Blockline does not start: {said}")

    def _printed(self) -> str:
        self._log.seek(self._logged)
        content = self._log.read()
        self._logged += len(content)
        return content.decode(errors="replace").strip()

    def stop(self) -> None:
        """Ends the process. It leaves by itself when its input ends, and removes its temporary files."""
        self._close()
        try:
            self._process.wait(GRACE_SECONDS)
        except subprocess.TimeoutExpired:
            self._process.kill()
            self._process.wait()

    def disown(self) -> None:
        """In a fork, leaves the process to the parent. An open pipe here would keep it alive."""
        self._close()
        self._process.returncode = 0

    def _close(self) -> None:
        # The raw files have no lock that another thread could hold.
        for stream in (self._requests, self._replies.raw, self._log):
            stream.close()
