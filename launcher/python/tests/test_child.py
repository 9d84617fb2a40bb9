"""The Java process: plug-ins, interruptions, crashes, threads and forks."""

import gc
import io
import multiprocessing
import os
import shutil
import signal
import subprocess
import sys
import threading
import time
import zipfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import networkx as nx
import pytest

import blockline
from blockline import _child, _progress, _session
from blockline._wire import Message

IDS = ("plain", "crashing", "throwing", "talking", "waiting", "deaf")
PATIENCE_SECONDS = 120


@dataclass
class Probe:
    """A folder of plug-ins with Probe.java in it."""

    folder: Path

    def install(self, runs: int) -> None:
        with zipfile.ZipFile(self.folder / "probe.new", "w") as jar:
            jar.writestr(
                "META-INF/MANIFEST.MF",
                "Bundle-ManifestVersion: 2\nBundle-SymbolicName: probe\nService-Component: OSGI-INF/*.xml\n"
                "Import-Package: org.blockline.model,org.blockline.stage,\n org.blockline.partitioner\n",
            )
            for compiled in self.folder.glob("probe/*.class"):
                jar.write(compiled, f"probe/{compiled.name}")
            for name in IDS:
                properties = {"id": name, "runs": runs, "signals": self.folder}
                jar.writestr(
                    f"OSGI-INF/{name}.xml",
                    f'<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="{name}">'
                    + "".join(f'<property name="{key}" value="{value}"/>' for key, value in properties.items())
                    + '<service><provide interface="org.blockline.partitioner.Partitioner"/></service>'
                    '<implementation class="probe.Probe"/></scr:component>',
                )
        (self.folder / "probe.new").replace(self.folder / "probe.jar")

    def detect(self, partitioner: str = "plain") -> blockline.Result:
        return blockline.detect(nx.ring_of_cliques(6, 8), partitioner=partitioner, plugins=self.folder)

    def child(self) -> _child.Child:
        with _session.turn((str(self.folder),)) as child:
            return child

    def await_beginning(self) -> None:
        wait_until((self.folder / "begun").exists)

    def let_go(self) -> None:
        (self.folder / "go").mkdir(exist_ok=True)

    def interrupt(self, partitioner: str) -> None:
        def press_ctrl_c() -> None:
            self.await_beginning()
            signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGINT)

        # A shell makes its background jobs ignore the signal.
        signal.signal(signal.SIGINT, signal.default_int_handler)
        threading.Thread(target=press_ctrl_c).start()
        with pytest.raises(KeyboardInterrupt):
            self.detect(partitioner)


def wait_until(holds: Callable[[], bool]) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not holds():
        assert time.monotonic() < deadline
        time.sleep(0.01)


@pytest.fixture(scope="module")
def compiled(tmp_path_factory: pytest.TempPathFactory) -> Probe:
    folder = tmp_path_factory.mktemp("plugins").resolve()
    javac = shutil.which("javac", path=Path(os.environ.get("JAVA_HOME", "none"), "bin")) or "javac"
    options = ["-J-XX:TieredStopAtLevel=1", "-proc:none", "-nowarn", "-cp", _child.PROGRAM / "api/*", "-d", folder]
    subprocess.run([javac, *options, Path(__file__).with_name("Probe.java")], check=True)
    return Probe(folder)


@pytest.fixture
def probe(compiled: Probe) -> Probe:
    for name in ("begun", "go"):
        shutil.rmtree(compiled.folder / name, ignore_errors=True)
    compiled.install(runs=6)
    return compiled


def test_a_replaced_jar_is_used_by_the_next_call_of_the_same_child(probe: Probe) -> None:
    assert probe.detect().count == 6
    child = probe.child()
    probe.install(runs=3)
    assert probe.detect().count == 3
    assert probe.child() is child


def test_changed_defaults_are_used_by_the_next_call(probe: Probe, cliques: nx.Graph) -> None:
    probe.install(runs=2)
    assert blockline.detect(cliques, plugins=probe.folder).count == 6
    defaults = probe.folder / "org.blockline.cfg"
    defaults.write_text("partitioner = plain\n")
    assert blockline.detect(cliques, plugins=probe.folder).count == 2
    defaults.unlink()
    assert blockline.detect(cliques, plugins=probe.folder).count == 6


def test_what_plugins_do_wrong_or_print_reaches_python(probe: Probe, capsys: pytest.CaptureFixture[str]) -> None:
    with pytest.raises(RuntimeError, match=r"throwing.*out of order"):
        probe.detect("throwing")
    (probe.folder / "text.jar").write_text("Not found")
    with pytest.warns(blockline.BlocklineWarning, match=r"text\.jar is no jar"):
        assert probe.detect("talking").count == 6
    (probe.folder / "text.jar").unlink()
    assert "chatter" in capsys.readouterr().err


def test_ctrl_c_cancels_the_call_and_keeps_the_child(probe: Probe, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(_child, "GRACE_SECONDS", PATIENCE_SECONDS)
    child = probe.child()
    probe.interrupt("waiting")
    assert probe.detect().count == 6
    assert probe.child() is child


def test_ctrl_c_ends_a_child_that_does_not_listen(probe: Probe, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(_child, "GRACE_SECONDS", 0.1)
    child = probe.child()
    probe.interrupt("deaf")
    assert not child.usable
    assert probe.detect().count == 6


def test_after_a_crash_results_are_made_again_unless_they_would_differ(probe: Probe) -> None:
    same, changed = probe.detect(), probe.detect()
    with pytest.raises(RuntimeError, match="ended with status 7"):
        probe.detect("crashing")
    assert len(same.communities) == 6
    probe.install(runs=3)
    with pytest.raises(RuntimeError, match="finds another result"):
        changed.save("nodes.csv")


def test_a_long_call_shows_progress(probe: Probe, monkeypatch: pytest.MonkeyPatch) -> None:
    class Screen(io.StringIO):
        def flush(self) -> None:
            probe.let_go()

    screen = Screen()
    monkeypatch.setattr(_progress, "FIRST_LOGGED_SECONDS", 0)
    monkeypatch.setattr(sys, "stderr", screen)
    probe.detect("waiting")
    assert screen.getvalue().startswith("blockline: ")
    assert "%" in screen.getvalue()


def test_a_result_that_python_drops_is_released(probe: Probe) -> None:
    found = probe.detect()
    request = Message({"call": "summary", "result": found._run.reply.fields["result"]})
    assert _session.call(probe.child(), request, quiet=True).fields["summary"]
    del found
    gc.collect()
    with pytest.raises(ValueError, match="There is no result"):
        _session.call(probe.child(), request, quiet=True)


def count_cliques(count: int) -> int:
    return blockline.detect(nx.ring_of_cliques(count, 8)).count


def test_each_thread_gets_its_own_answer() -> None:
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(count_cliques, range(3, 11))) == list(range(3, 11))


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_fork_works_even_while_a_thread_is_in_a_call(probe: Probe) -> None:
    with ThreadPoolExecutor(1) as threads:
        waiting = threads.submit(probe.detect, "waiting")
        try:
            probe.await_beginning()
            with multiprocessing.get_context("fork").Pool(1) as forks:
                assert forks.apply_async(count_cliques, [4]).get(PATIENCE_SECONDS) == 4
        finally:
            probe.let_go()
        assert waiting.result().count == 6


def test_the_child_ends_with_a_python_that_is_killed_during_a_call(probe: Probe, tmp_path: Path) -> None:
    code = "import blockline, numpy, sys; blockline.detect(1 - numpy.eye(9), partitioner='deaf', plugins=sys.argv[1])"
    temporary = tmp_path / "java"
    temporary.mkdir()
    with subprocess.Popen(
        [sys.executable, "-c", code, probe.folder], env={**os.environ, "TMPDIR": temporary}
    ) as python:
        try:
            probe.await_beginning()
            assert list(temporary.iterdir())
        finally:
            python.kill()
    # Java removes its folder as the last thing that it does.
    wait_until(lambda: not list(temporary.iterdir()))


def test_without_java_the_message_says_how_to_get_it(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(RuntimeError, match=r"(?s)has no bin/java.*conda install -c conda-forge openjdk"):
        blockline.detect(nx.path_graph(3), plugins=tmp_path)
