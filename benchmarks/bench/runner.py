"""Times programs, each in a process of its own under caps. A failure is a result, not an error."""

import contextlib
import json
import multiprocessing
import os
import resource
import signal
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from multiprocessing.connection import Connection
from pathlib import Path

from bench import exchange
from bench.cases import Case, Table
from bench.results import OURS, Row, Timing

ROOT = Path(__file__).resolve().parents[2]
JAR = ROOT / "benchmarks" / "target" / "benchmarks.jar"
JAVA = str(Path(os.environ["JAVA_HOME"], "bin", "java")) if os.getenv("JAVA_HOME") else "java"
MEMORY_GB = 8
THREADS = 2
OUT_OF_TIME = "not run: no time left"

# A peer's call gives its answer, and its own time if only a part of the call is to count.
Call = Callable[[], Table | tuple[Table, float]]


@dataclass
class Outcome:
    """A timing and, if the program finished, its answer."""

    timing: Timing
    answer: Table | None = None


def compared(
    label: str, ours: Outcome, peers: dict[str, Outcome], same: Callable[[Table, Table], bool]
) -> Row:
    """Returns the row of these outcomes, with each peer's answer checked against ours."""
    for peer in peers.values():
        if ours.answer is not None and peer.answer is not None:
            peer.timing.agrees = same(ours.answer, peer.answer)
    return Row(label, {OURS: ours.timing} | {name: peer.timing for name, peer in peers.items()})


@dataclass
class Runner:
    """Runs the programs of one section, none of them past the deadline (on time.monotonic)."""

    data: Path
    scratch: Path
    quick: bool
    deadline: float

    def command(
        self,
        command: Sequence[str | Path],
        cap: float,
        parse: Callable[[str], Table] | None = None,
        repeat_for: float = 0,
        most_runs: int = 5,
    ) -> Outcome:
        """Times a whole process, again and again while the runs so far took under `repeat_for`."""
        timing, output = self.output(command, cap, MEMORY_GB)
        while 0 < len(timing.seconds) < most_runs and sum(timing.seconds) < repeat_for:
            again, _ = self.output(command, max(cap, 3 * timing.median), MEMORY_GB)
            if not again.seconds:
                break
            timing.seconds += again.seconds
            timing.peak_bytes = max(timing.peak_bytes or 0, again.peak_bytes or 0)
        return Outcome(timing, parse(output) if parse and timing.seconds else None)

    def output(
        self, command: Sequence[str | Path], cap: float, memory_gb: int = 0
    ) -> tuple[Timing, str]:
        """Runs a command once, and returns whatever it printed, even if it was cut short."""
        cap = self._within_deadline(cap)
        if not cap:
            return Timing(failure=OUT_OF_TIME), ""
        report, out, err = (self.scratch / name for name in ("report", "out", "err"))
        launch = [sys.executable, "-I", "-S", str(Path(__file__).with_name("launch.py"))]
        arguments = [*launch, *map(str, [report, cap, memory_gb << 30, *command])]
        with out.open("wb") as stdout, err.open("wb") as stderr:
            launcher = subprocess.Popen(
                arguments,
                stdin=subprocess.DEVNULL,
                stdout=stdout,
                stderr=stderr,
                cwd=ROOT / "benchmarks",
                start_new_session=True,
            )
            try:
                launcher.wait()
            finally:
                _end_group(launcher.pid)
        if launcher.returncode:
            return Timing(failure="not installed"), ""
        seconds, peak, code = json.loads(report.read_text())
        if code == 0:
            timing = Timing([seconds], peak_bytes=peak)
        elif seconds >= cap:
            timing = Timing(over=cap)
        else:
            timing = Timing(failure=_diagnosis(err.read_text(errors="replace"), code))
        return timing, out.read_text(errors="replace")

    def java(
        self, task: str, cap: float = 60, heap_gb: int = MEMORY_GB, **settings: object
    ) -> Outcome:
        """Times a task of the Java class Worker in a warm JVM."""
        answer = self.scratch / "answer"
        pace = {"warm": 4, "measure": 0.3, "runs": 3, "patience": 3, "threads": THREADS}
        hurry = {"warm": 0, "measure": 0, "runs": 1} if self.quick else {}
        named = pace | settings | hurry | {"task": task, "answer": answer}
        worker = [JAVA, f"-Xmx{heap_gb}g", "-cp", str(JAR), "org.newvr.benchmarks.Worker"]
        timing, output = self.output([*worker, *(f"{k}={v}" for k, v in named.items())], cap)
        if not timing.seconds:
            return Outcome(timing)
        lines = [line.partition(" ") for line in output.splitlines()]
        seconds = [float(value) for name, _, value in lines if name == "seconds"]
        peak = next(int(value) for name, _, value in lines if name == "peak")
        return Outcome(Timing(seconds, peak_bytes=peak), exchange.read_table(answer))

    def java_on(
        self, task: str, case: Case, cap: float = 60, heap_gb: int = MEMORY_GB, **settings: object
    ) -> Outcome:
        """Times a task of the Java class Worker on points or a matrix."""
        exchange.write_table(self.input, case.rows)
        options = {"kind": case.kind, "dimension": case.dimension, "threshold": case.threshold}
        return self.java(task, cap, heap_gb, input=self.input, **options, **settings)

    @property
    def input(self) -> Path:
        """The file for a Java task's input."""
        return self.scratch / "input"

    def python(self, call: Call, cap: float, repeat_for: float = 1) -> Outcome:
        """Times a peer's call in a fork of this process, where its package is already imported."""
        cap = self._within_deadline(cap)
        if not cap:
            return Outcome(Timing(failure=OUT_OF_TIME))
        context = multiprocessing.get_context("fork")
        receiver, sender = context.Pipe(duplex=False)
        child = context.Process(target=_serve, args=(call, 0 if self.quick else repeat_for, sender))
        child.start()
        sender.close()
        try:
            return _collect(receiver, cap)
        finally:
            _end_group(child.pid or 0)
            child.kill()
            child.join()
            receiver.close()

    def _within_deadline(self, cap: float) -> float:
        left = self.deadline - time.monotonic()
        return min(cap, left) if left > 1 else 0


def _serve(call: Call, repeat_for: float, sender: Connection) -> None:
    os.setsid()
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_GB << 30, MEMORY_GB << 30))
    sender.send(None)
    began = time.perf_counter()
    try:
        for _ in range(5):
            start = time.perf_counter()
            result = call()
            now = time.perf_counter()
            sender.send(result if isinstance(result, tuple) else (result, now - start))
            if now - began >= repeat_for:
                break
        sender.send("")
    except BaseException as error:  # noqa: BLE001 - a Rust panic is no Exception
        sender.send(_diagnosis(f"{type(error).__name__}: {error}", 1))


def _collect(receiver: Connection, cap: float) -> Outcome:
    """Receives (answer, seconds) for each call, then a failure, which is empty if there is none."""
    outcome = Outcome(Timing())
    failure = ""
    try:
        receiver.recv()
        while receiver.poll(cap):
            message = receiver.recv()
            if isinstance(message, str):
                failure = message
                break
            outcome.answer = message[0]
            outcome.timing.seconds.append(message[1])
    except EOFError:
        failure = "crashed"
    if outcome.timing.seconds:
        return outcome
    return Outcome(Timing(failure=failure) if failure else Timing(over=cap))


def _diagnosis(errors: str, code: int) -> str:
    """Names a failure in a few words for the tables, and shows the whole of it on the terminal."""
    if any(sign in errors for sign in ("MemoryError", "bad_alloc", "TooLargeException")):
        return "out of memory"
    if "ModuleNotFoundError" in errors:
        return "not installed"
    print(f"Exit code {code}: {errors[-2000:]}", file=sys.stderr)
    return "crashed" if code < 0 else "failed"


def _end_group(leader: int) -> None:
    """Ends the process group that a child of ours leads, so that none of its workers outlives it."""
    if leader:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(leader, signal.SIGKILL)
