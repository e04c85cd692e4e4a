"""Runs a command under caps and writes its time, peak memory and exit code as JSON.

Usage: launch.py REPORT SECONDS BYTES COMMAND...

Linux counts a parent's memory in its child's peak, so the measuring is left to this small process.
"""

import json
import os
import resource
import signal
import sys
import time


def main(report: str, cap: str, memory: str, *command: str) -> None:
    if int(memory):
        resource.setrlimit(resource.RLIMIT_DATA, (int(memory), int(memory)))
    start = time.perf_counter()
    child = os.posix_spawnp(command[0], command, os.environ)
    signal.signal(signal.SIGALRM, lambda *_: os.kill(child, signal.SIGKILL))
    signal.setitimer(signal.ITIMER_REAL, float(cap))
    _, status, usage = os.wait4(child, 0)
    signal.setitimer(signal.ITIMER_REAL, 0)
    seconds = time.perf_counter() - start
    with open(report, "w", encoding="utf-8") as out:
        json.dump([seconds, 1024 * usage.ru_maxrss, os.waitstatus_to_exitcode(status)], out)


if __name__ == "__main__":
    main(*sys.argv[1:])
