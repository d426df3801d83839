"""Times Rockwood beside OpenSeesPy, xara and pyrotd, in turn and on the same core. Linux only."""

import argparse
import json
import math
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
CLI = str(ROOT / "build/bin/rockwood-cli")
PROJECT = str(ROOT / "resources/examples/ufp-6.json")
SCALES = ["0.5", "1", "1.5", "2"]
CORES = sorted(os.sched_getaffinity(0))

AS_XARA = """
import runpy, sys, types
import opensees.openseespy as ops
sys.modules["openseespy"] = types.ModuleType("openseespy")
sys.modules["openseespy"].opensees = sys.modules["openseespy.opensees"] = ops
runpy.run_path(sys.argv.pop(1), run_name="__main__")
"""

WITH_PYROTD = """
import json, pathlib, re, sys, time
import numpy, pyrotd
pyrotd.processes = 1
frequencies = 1 / numpy.array(sys.argv[2].split(","), float)
seconds = 0
for path in pathlib.Path(sys.argv[1]).glob("*.AT2"):
    lines = path.read_text("latin-1").splitlines()
    step, values = float(re.findall(r"\\d*\\.?\\d+", lines[3])[1]), numpy.array(" ".join(lines[4:]).split(), float)
    started = time.perf_counter()
    pyrotd.calc_spec_accels(step, values, frequencies)
    seconds += time.perf_counter() - started
print(json.dumps({"solve_seconds": seconds}))
"""


def timed(command: list[str], cores: list[int] = CORES[:1]) -> dict[str, Any]:
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as errors:
        started = time.perf_counter()
        child = subprocess.Popen(command, stdout=out, stderr=errors, preexec_fn=lambda: os.sched_setaffinity(0, cores))
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - started
        out.seek(0)
        errors.seek(0)
        if status:
            raise RuntimeError((errors.read().strip().splitlines() or ["it crashed"])[-1])
        return {**json.load(out), "process_seconds": seconds, "megabytes": usage.ru_maxrss / 1024}


def middle(command: list[str], repeats: int, cores: list[int] = CORES[:1]) -> dict[str, Any]:
    return sorted((timed(command, cores) for _ in range(repeats)), key=lambda run: run["process_seconds"])[repeats // 2]


def stripes(folder: Path, threads: int = 1) -> list[str]:
    options = ["--scales", ",".join(SCALES), "--threads", str(threads), "--json"]
    return [CLI, "stripes", PROJECT, "--records", str(folder), *options]


def one_history(args: argparse.Namespace, record: Path) -> None:
    task = ["history", PROJECT, "--record", str(record), "--json"]
    ours, theirs = (middle([*program, *task], 3) for program in ([CLI], [args.python, args.model]))
    print(
        f"One history: {1e6 * ours['solve_seconds'] / ours['steps']:.1f} µs a step,"
        f" {theirs['solve_seconds'] / ours['solve_seconds']:.0f} times faster than OpenSeesPy;"
        f" {theirs['process_seconds'] / ours['process_seconds']:.0f} times as a whole process"
    )


def many_histories(args: argparse.Namespace, records: list[Path]) -> None:
    one = middle(stripes(args.records), 7)
    ours = one["process_seconds"] / sum(run["steps"] for run in one["runs"])
    print(
        f"Stripes: {len(one['runs'])} runs in {one['process_seconds']:.2f} s as a process, {1e6 * ours:.2f} µs a step"
    )
    sample = [(records[i * len(records) // args.sample], SCALES[i % len(SCALES)]) for i in range(args.sample)]
    for name, peer in (("OpenSeesPy", [args.python, args.model]), ("xara", [args.python, "-c", AS_XARA, args.model])):
        try:
            runs = [timed([*peer, "history", PROJECT, "--record", str(f), "--scale", s, "--json"]) for f, s in sample]
        except RuntimeError as error:
            print(f"  {name} does not run the model: {error}")
            continue
        theirs = sum(run["solve_seconds"] for run in runs) / sum(run["steps"] for run in runs)
        print(
            f"  {name}: {1e6 * theirs:.0f} µs a step over {len(runs)} of those runs; {theirs / ours:.0f} times slower"
        )


def scaling(args: argparse.Namespace, records: list[Path]) -> None:
    def speed_up(folder: Path, repeats: int) -> float:
        return float(
            statistics.median(
                timed(stripes(folder))["process_seconds"] / timed(stripes(folder, 2), CORES[:2])["process_seconds"]
                for _ in range(repeats)
            )
        )

    print(f"Two threads over one: {speed_up(args.records, 11):.2f}")
    with tempfile.TemporaryDirectory() as scratch:
        for name, count in (("tenfold", 10 * len(records)), ("eighty", 80)):
            (Path(scratch) / name).mkdir()
            for i in range(count):
                shutil.copy(records[i % len(records)], Path(scratch) / name / f"{i}.AT2")
        long, short = (middle(stripes(f), 3)["process_seconds"] for f in (Path(scratch) / "tenfold", args.records))
        print(f"Ten times the records: {long / short:.1f} times as long", end="; ")
        print(f"two threads over one: {speed_up(Path(scratch) / 'tenfold', 3):.2f}")
        ida = timed([CLI, "ida", PROJECT, "--records", f"{scratch}/eighty", "--json"], CORES)
        print(f"IDA of 80 records on {len(CORES)} cores: {ida['process_seconds']:.1f} s, {ida['megabytes']:.0f} MB")


def spectra(args: argparse.Namespace) -> None:
    periods = ",".join(f"{0.01 * 1000 ** (i / 99):.5f}" for i in range(100))
    ours = middle([CLI, "record", str(args.records), "--periods", periods, "--json"], 5)["solve_seconds"]
    theirs = timed([args.python, "-c", WITH_PYROTD, str(args.records), periods])["solve_seconds"]
    print(f"Spectra at 100 periods from 0.01 to 10 s: {ours:.3f} s, which is {ours / theirs:.3f} of pyrotd's time")


def tall_buildings(args: argparse.Namespace) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        # Six strong seconds, because the peer is slow.
        values = (0.25 * math.sin(i / 40) + 0.15 * math.sin(i / 7) for i in range(600))
        (Path(scratch) / "along").write_text("\n".join(map(str, values)))
        (Path(scratch) / "across").write_text("\n".join(str(0.25 * math.sin(i / 31)) for i in range(600)))
        task = [
            "example:coupled-20",
            f"--record={scratch}/along",
            f"--across={scratch}/across",
            "--record-dt=0.01",
            "--units=g",
        ]
        timed([CLI, "export", *task, f"--opensees={scratch}/model.py", "--json"])
        ours, theirs = middle([CLI, "history", *task, "--json"], 5), timed([args.python, f"{scratch}/model.py"])
        step = ours["solve_seconds"] / ours["steps"]
        print(f"coupled-20 in 3D: {1e6 * step:.0f} µs a step,", end=" ")
        print(f"{theirs['solve_seconds'] / theirs['steps'] / step:.0f} times faster than OpenSeesPy")
        for storeys in (10, 20, 40):
            shape = ["--set=/storeys=" + json.dumps([{"height": 3, "mass": 2e5}] * storeys)]
            run = middle([CLI, "history", *task, *shape, "--json"], 5)
            step = run["solve_seconds"] / run["steps"]
            print(f"  {storeys} storeys: {1e6 * step:.0f} µs a step, {run['megabytes']:.0f} MB")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--python", default=sys.executable, help="an interpreter with openseespy, xara and pyrotd")
    parser.add_argument("--model", default=str(SHARED / "reference/opensees_model.py"))
    parser.add_argument("--records", type=Path, default=SHARED / "data/records/far-field")
    parser.add_argument("--sample", type=int, default=8, help="how many of the stripes' runs each peer does")
    args = parser.parse_args()
    records = sorted(args.records.glob("*.AT2"))
    if not records or not Path(args.model).exists():
        sys.exit("Name the OpenSeesPy model with --model, and a folder of PEER records with --records.")
    one_history(args, records[0])
    many_histories(args, records)
    scaling(args, records)
    spectra(args)
    tall_buildings(args)


if __name__ == "__main__":
    main()
