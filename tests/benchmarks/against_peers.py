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
        used = usage.ru_utime + usage.ru_stime
        out.seek(0)
        errors.seek(0)
        if status:
            raise RuntimeError((errors.read().strip().splitlines() or ["it crashed"])[-1])
        return {**json.load(out), "process_seconds": seconds, "cpu_seconds": used, "megabytes": usage.ru_maxrss / 1024}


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
        task = ["example:coupled-20", *strong_pair(scratch, 600)]  # six seconds, because the peer is slow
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


def least_cpu(command: list[str], repeats: int) -> dict[str, Any]:
    return min((timed(command) for _ in range(repeats)), key=lambda run: run["cpu_seconds"])


def strong_pair(folder: str, samples: int) -> list[str]:
    along = (0.25 * math.sin(i / 40) + 0.15 * math.sin(i / 7) for i in range(samples))
    (Path(folder) / "along").write_text("\n".join(map(str, along)))
    (Path(folder) / "across").write_text("\n".join(str(0.25 * math.sin(i / 31)) for i in range(samples)))
    return [f"--record={folder}/along", f"--across={folder}/across", "--record-dt=0.01", "--units=g"]


def peer_step(args: argparse.Namespace, model: list[str]) -> float:
    """Seconds a step of the exported script, over two seconds of motion."""
    with tempfile.TemporaryDirectory() as scratch:
        motion = [*strong_pair(scratch, 200), "--set=/pushover/drift=0.001"]
        if "--3d" not in model:
            motion = [option for option in motion if not option.startswith("--across")]
        timed([CLI, "export", *model, *motion, f"--opensees={scratch}/model.py", "--json"])
        run = timed([args.python, f"{scratch}/model.py"])
        return float(run["solve_seconds"] / run["steps"])


def every_model(args: argparse.Namespace) -> None:
    """The processor time of `stripes` for each kind of model, over that of the model it is measured against."""
    wall = "--set=/wall_types/W1/"
    columns = 'boundary_columns={"depth": 0.4, "width": 0.4, "E": 12e9, "G": 750e6}'
    office = str(SHARED / "data/projects/l-shaped-office.rockwood")
    rows = [
        ("ufp-6", "ufp-6", [PROJECT]),
        ("ufp-6 in 3D", "ufp-6", [PROJECT, "--3d"]),
        ("A foundation", "ufp-6", [PROJECT, wall + 'foundation={"modulus": 5e9, "yield_pressure": 6e6}']),
        ("An upper joint", "ufp-6", [PROJECT, wall + 'upper_joints=[{"floor": 3}]']),
        ("Boundary columns", "ufp-6", [PROJECT, wall + columns]),
        ("coupled-20, planar", "ufp-6", ["example:coupled-20", "--set=/analysis/three_dimensional=false"]),
        ("coupled-20 in 3D", "ufp-6", ["example:coupled-20", "--3d"]),
        ("The office", "The office", [office]),
        ("The office in 3D", "The office", [office, "--3d"]),
    ]
    seconds: dict[str, float] = {}
    task = ["--records", str(args.records), "--scales=1", "--threads=1", "--json"]
    # The models take turns, so that a slow spell of the machine does not fall on one alone.
    rounds = [{name: timed([CLI, "stripes", *model, *task]) for name, _, model in rows} for _ in range(args.repeats)]
    for name, against, model in rows:
        run = min((runs[name] for runs in rounds), key=lambda each: each["cpu_seconds"])
        seconds[name] = run["cpu_seconds"]
        step = seconds[name] / sum(each["steps"] for each in run["runs"])
        line = f"{name}: {seconds[name]:.2f} s, {seconds[name] / seconds[against]:.1f} times {against}"
        line += f", {1e6 * step:.2f} µs a step"
        if args.sample:
            line += f", {peer_step(args, model) / step:.0f} times faster than OpenSeesPy"
        print(line, flush=True)


def ring_of_walls(count: int) -> list[str]:
    """ufp-6 with its walls each on a line of its own, and its masses in proportion to their number."""
    side = 4 * count
    places = [8 * i + 4 for i in range(count // 2)]
    walls = [{"type": "W1", "direction": "x", "x": side / 4, "y": at} for at in places]
    walls += [{"type": "W1", "direction": "y", "x": at, "y": side / 2} for at in places]
    storeys = json.loads(Path(PROJECT).read_text())["storeys"]
    heavier = [{"height": storey["height"], "mass": 3e4 * count} for storey in storeys]
    outline = [[0, 0], [side, 0], [side, side], [0, side]]
    changes = {"/walls": walls, "/storeys": heavier, "/plan/outline": outline}
    return [PROJECT, "--3d", *(f"--set={pointer}={json.dumps(value)}" for pointer, value in changes.items())]


def many_walls(args: argparse.Namespace, records: list[Path]) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        for record in records[:4]:
            shutil.copy(record, scratch)
        task = ["--records", scratch, "--scales=1", "--threads=1", "--json"]
        few, many = (least_cpu([CLI, "stripes", *ring_of_walls(n), *task], args.repeats) for n in (10, 100))
        print(f"100 walls in 3D: {many['cpu_seconds'] / few['cpu_seconds']:.1f} times 10 walls", flush=True)
        groups = [{"z": 3 * floor + 1.5, "count": 5} for floor in range(60)]
        tall = [
            "--set=/storeys=" + json.dumps([{"height": 3, "mass": 1e5}] * 60),
            "--set=/wall_types/W1/ufps/groups=" + json.dumps(groups),
            "--set=/wall_types/W1/panel_length=6",
        ]
        run = timed([CLI, "stripes", *ring_of_walls(100), *tall, *short_records(scratch, records[0])])
        steps = sum(each["steps"] for each in run["runs"])
        print(f"60 storeys with 100 walls: {run['megabytes']:.0f} MB, {run['cpu_seconds']:.0f} s for {steps} steps")


def short_records(folder: str, record: Path) -> list[str]:
    """Options for one run of a record's first 200 values, at a step that keeps its free vibration short too."""
    lines = record.read_text("latin-1").splitlines()
    values = " ".join(lines[4:]).split()[:200]
    (Path(folder) / "short").mkdir()
    (Path(folder) / "short/short.AT2").write_text("\n".join([*lines[:3], "NPTS= 200, DT= .0100 SEC", *values]))
    return ["--records", f"{folder}/short", "--scales=1", "--dt=0.02", "--threads=1", "--json"]


def verdict(args: argparse.Namespace) -> None:
    ours = least_cpu([CLI, "verdict", "example:ufp-6", "--json"], args.repeats)["cpu_seconds"]
    theirs = least_cpu([args.release or CLI, "ida", "example:ufp-6", "--json"], args.repeats)["cpu_seconds"]
    print(f"The verdict of ufp-6: {ours:.2f} s, {ours / theirs:.2f} of an IDA by {args.release or 'this program'}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--python", default=sys.executable, help="an interpreter with openseespy, xara and pyrotd")
    parser.add_argument("--model", default=str(SHARED / "reference/opensees_model.py"))
    parser.add_argument("--records", type=Path, default=SHARED / "data/records/far-field")
    parser.add_argument("--sample", type=int, default=8, help="how many of the stripes' runs each peer does")
    parser.add_argument("--release", help="an earlier rockwood-cli, whose IDA the verdict is measured against")
    parser.add_argument("--repeats", type=int, default=3, help="of each timing in processor time; the least counts")
    parser.add_argument("--models", action="store_true", help="only the ratios between models; --sample=0 skips peers")
    args = parser.parse_args()
    records = sorted(args.records.glob("*.AT2"))
    if not records or not Path(args.model).exists():
        sys.exit("Name the OpenSeesPy model with --model, and a folder of PEER records with --records.")
    verdict(args)
    every_model(args)
    many_walls(args, records)
    if args.models:
        return
    one_history(args, records[0])
    many_histories(args, records)
    scaling(args, records)
    spectra(args)
    tall_buildings(args)


if __name__ == "__main__":
    main()
