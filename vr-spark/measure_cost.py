#!/usr/bin/env python3
"""Measure what the Spark job costs for each point, in local mode, from Spark's event log.

Usage: vr-spark/measure_cost.py POINTS...

The cloud is uniform on a sphere, with a threshold that gives 30 neighbours a point. It is read from
CSV, and its whole Euler curve is written to Parquet.
"""

import json
import math
import os
import random
import resource
import subprocess
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

NEIGHBOURS = 30
RUN = Path(__file__).resolve().parent / "run"


def write_sphere(file: Path, points: int) -> None:
    generator = random.Random(0)
    with file.open("w") as out:
        for _ in range(points):
            z = generator.uniform(-1, 1)
            angle = generator.uniform(0, math.tau)
            radius = math.sqrt(1 - z * z)
            out.write(f"{radius * math.cos(angle)},{radius * math.sin(angle)},{z}\n")


def run_job(folder: Path, points: int) -> float:
    """Return the CPU seconds of the whole process."""
    settings = {
        "master": "local[2]",
        "eventLog.enabled": "true",
        "eventLog.dir": str(folder),
        "eventLog.compress": "false",
        "eventLog.rolling.enabled": "false",
    }
    options = "-Xmx3g " + " ".join(f"-Dspark.{key}={value}" for key, value in settings.items())
    threshold = math.sqrt(4 * NEIGHBOURS / points)
    command = [
        str(RUN),
        "euler",
        "points.csv",
        f"--threshold={threshold}",
        "--output=curve.parquet",
    ]
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, cwd=folder, env=os.environ | {"NEWVR_JAVA_OPTS": options}, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def report_stages(log: Path, points: int) -> None:
    totals: defaultdict[int, Counter[str]] = defaultdict(Counter)
    for event in map(json.loads, log.read_text().splitlines()):
        if event["Event"] == "SparkListenerTaskEnd":
            metrics = event["Task Metrics"]
            totals[event["Stage ID"]].update(
                nanoseconds=metrics["Executor CPU Time"],
                shuffled=metrics["Shuffle Write Metrics"]["Shuffle Bytes Written"],
                collected=metrics["Result Size"],
            )
        elif event["Event"] == "SparkListenerStageCompleted":
            stage = event["Stage Info"]
            total = totals[stage["Stage ID"]]
            print(
                f"{total['nanoseconds'] / 1000 / points:7.2f} us a point"
                f"{total['shuffled'] / points:7.1f} bytes a point shuffled"
                f"{total['collected'] / 1000:7.0f} kB to the driver"
                f"{stage['Number of Tasks']:5} tasks  {stage['Stage Name']}"
            )


def main() -> None:
    if len(sys.argv) < 2 or not all(word.isdigit() and int(word) > 0 for word in sys.argv[1:]):
        sys.exit(__doc__)
    subprocess.run([RUN, "--version"], check=True)  # Any build happens here, and is not measured.
    for points in map(int, sys.argv[1:]):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            write_sphere(folder / "points.csv", points)
            print(f"{points} points: {run_job(folder, points):.1f} s of CPU in all")
            report_stages(next(folder.glob("local-*")), points)


if __name__ == "__main__":
    main()
