"""Runs notebooks in the kernel "java" and checks what they show. notebooks/run starts this."""

# Jupyter is installed in notebooks/.venv, not where the type checker runs.
# mypy: disable-error-code="import-not-found"

import argparse
import re
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from queue import Empty
from typing import IO, Any

import nbformat
from jupyter_client.kernelspec import get_kernel_spec
from jupyter_client.manager import start_new_kernel
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError

HERE = Path(__file__).resolve().parent
PATIENCE_SECONDS = 600
PNG_IN_BASE64 = "iVBORw0KGgo"

# A cell with this tag ends in a result, which only JJava draws.
DRAWN_BY_JJAVA = "drawn-by-jjava"

# The Euler curve of so large a random graph would take years.
ENDLESS_WORK = """
%classpath ../vr-cli/target/newvr.jar
import static org.newvr.plot.jupyter.Notebook.*;
var random = new Random(1);
var distances = new double[600][600];
for (int i = 0; i < 600; i++)
    for (int j = 0; j < i; j++) distances[i][j] = distances[j][i] = random.nextDouble();
var rips = org.newvr.Rips.ofDistances(distances);
var ended = new CountDownLatch(1);
try { watch(progress -> rips.progress(progress).eulerCurve()); } finally { ended.countDown(); }
"""
AFTERWARDS = 'ended.await(); System.out.println("Vertices: " + rips.simplexCounts(0)[0]);'


class CheckError(Exception):
    """Something that a user would miss."""


def check_pictures(notebook: Any, is_jjava: bool) -> int:
    """Returns the number of pictures, if every cell has as many as its source asks for."""
    total = 0
    for cell in (cell for cell in notebook.cells if cell.cell_type == "code"):
        wanted = len(re.findall(r"^show\(", cell.source, re.MULTILINE))
        wanted += is_jjava and DRAWN_BY_JJAVA in cell.metadata.get("tags", [])
        found = sum(
            output.get("data", {}).get("image/png", "").startswith(PNG_IN_BASE64)
            for output in cell.outputs
        )
        if found < wanted:
            raise CheckError(f"This cell shows {found} of {wanted} pictures:\n{cell.source}")
        total += found
    if total == 0:
        raise CheckError("It shows no picture.")
    return total


def first_error(notebook: Any) -> str:
    """Returns an error as a cell shows it. The kernel's reply leaves out the compiler's message."""
    for cell in notebook.cells:
        for output in cell.get("outputs", []):
            if output.output_type == "error":
                shown = re.sub(r"\x1b\[[\d;]*m", "", "\n".join(output.traceback))
                return f"This cell fails:\n{cell.source}\n\n{shown}"
    return ""


def save(notebook: Any, path: Path) -> None:
    """Replaces the file, unless an output names a folder of this machine."""
    notebook.metadata.language_info.pop("version", None)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    for output in outputs:
        text = output.get("text", "") + output.get("data", {}).get("text/plain", "")
        if any(f"{folder}/" in text for folder in (HERE.parent, Path.home())):
            raise CheckError(f"It is not saved, since an output holds a local path:\n{text}")
    draft = path.with_name(f".{path.name}.new")
    nbformat.write(notebook, draft)
    draft.replace(path)


def run_notebook(path: Path, keep_outputs: bool, log: IO[str]) -> str:
    """Runs one notebook from a fresh kernel, and returns a line for the report."""
    notebook = nbformat.read(path, as_version=4)
    client = NotebookClient(
        notebook,
        kernel_name="java",
        timeout=PATIENCE_SECONDS,
        startup_timeout=PATIENCE_SECONDS,
        record_timing=False,
        coalesce_streams=True,
    )
    is_jjava = "jjava" in " ".join(get_kernel_spec("java").argv).lower()
    try:
        client.execute(cwd=str(path.parent), stderr=log)
    except CellExecutionError as error:
        raise CheckError(first_error(notebook) or str(error)) from error
    pictures = check_pictures(notebook, is_jjava)
    if keep_outputs:
        save(notebook, path)
    return f"{pictures} pictures"


def outputs_of(client: Any, request: str) -> Iterator[str]:
    """Yields the text of each output of a request, until the kernel is idle again."""
    while True:
        message = client.get_iopub_msg(timeout=PATIENCE_SECONDS)
        content = message["content"]
        if message["parent_header"].get("msg_id") != request:
            continue
        if content.get("execution_state") == "idle":
            return
        yield content.get("text") or content.get("data", {}).get("text/plain", "")


def try_stop_button(log: IO[str]) -> str:
    """Interrupts work that has shown progress, and sees it end and the kernel go on."""
    manager, client = start_new_kernel(
        PATIENCE_SECONDS, kernel_name="java", cwd=str(HERE), stderr=log
    )
    try:
        outputs = outputs_of(client, client.execute(ENDLESS_WORK))
        if not any(re.search(r": [1-9]\d*%", text) for text in outputs):
            raise CheckError("Long work showed no progress.")
        start = time.monotonic()
        manager.interrupt_kernel()
        list(outputs)
        seconds = time.monotonic() - start
        if "Vertices: 600" not in "".join(outputs_of(client, client.execute(AFTERWARDS))):
            raise CheckError("The kernel did not go on after the interrupt.")
        return f"the cell ended {seconds:.2f} s after it"
    finally:
        client.stop_channels()
        manager.shutdown_kernel()


def passes(path: Path | None, keep_outputs: bool) -> bool:
    """Checks a notebook, or with none the stop button, and reports it."""
    name = path.name if path else "stop button"
    with tempfile.TemporaryFile("w+") as log:
        try:
            result = run_notebook(path, keep_outputs, log) if path else try_stop_button(log)
        except CheckError as error:
            print(f"FAIL  {name}: {error}", flush=True)
        except (Empty, OSError, RuntimeError) as error:  # A missing file, or a dead or mute kernel.
            log.seek(0)
            print(f"FAIL  {name}: {error!r}\n{log.read()}", flush=True)
        else:
            print(f"ok    {name}: {result}", flush=True)
            return True
    return False


def main() -> int:
    """Runs the checks, and returns the exit status."""
    parser = argparse.ArgumentParser(prog="notebooks/run")
    parser.add_argument("--check", action="store_true")
    parser.add_argument("--save", action="store_true")
    parser.add_argument("notebooks", nargs="*", type=Path)
    arguments = parser.parse_args()
    checks: list[Path | None] = arguments.notebooks or [*sorted(HERE.glob("*.ipynb")), None]
    failed = sum(not passes(path, arguments.save) for path in checks)
    print(f"notebooks: {len(checks) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
