"""Sizes seeded random buildings to the whole verdict, and times that against their verdicts.

Each result is judged again by `verdict`, and then under records that the sizing never saw, if there are any.
"""

import argparse
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from random_buildings import PERIODS, SPECTRA, Json, coupled_wall, light_frame, rocking_wall

KINDS = ["rocking", "rocking", "rocking", "force", "rocking", "hybrid", "rocking", "coupled"]


@dataclass
class Outcome:
    answer: Json
    refusal: str
    seconds: float
    processor_seconds: float


def run(cli: str, *arguments: str) -> Outcome:
    before, start = os.times(), time.perf_counter()
    done = subprocess.run([cli, *arguments, "--json"], capture_output=True, text=True, check=False)
    seconds, after = time.perf_counter() - start, os.times()
    used = after.children_user + after.children_system - before.children_user - before.children_system
    answer = json.loads(done.stdout) if done.returncode == 0 else {}
    return Outcome(answer, "" if answer else done.stderr.strip().splitlines()[-1], seconds, used)


def wall_types(rng: random.Random, kind: str, heights: list[float]) -> list[Json]:
    count = rng.randint(1, 3)
    if kind == "coupled":
        return [coupled_wall(rng, len(heights)) for _ in range(min(count, 2))]
    if kind == "hybrid":
        return [rocking_wall(rng, heights), light_frame(rng, len(heights))]
    return [rocking_wall(rng, heights, dissipates=kind != "force") for _ in range(count)]


def random_building(seed: int) -> Json:
    """Its walls stand in the bays of the two outer lines each way, and have not been designed."""
    rng = random.Random(seed)
    kind = KINDS[seed % len(KINDS)]
    storeys = rng.randint(*{"hybrid": (2, 5), "coupled": (5, 14)}.get(kind, (2, 14)))
    heights = [round(rng.uniform(3.2, 4.5), 1)] + [round(rng.uniform(2.9, 3.6), 1)] * (storeys - 1)
    eastern = rng.random() < (0.7 if kind == "force" else 0.3)
    strength = rng.uniform(0.5, 1.2)
    types = {f"W{i + 1}": wall for i, wall in enumerate(wall_types(rng, kind, heights))}
    names = list(types)
    bays = max(len(names), rng.randint(2, 4))
    bay = 26 if kind == "coupled" else rng.uniform(9, 13)
    side = bays * bay
    walls = []
    for i in range(bays):
        for edge in (0, side):
            walls.append({"type": names[i % len(names)], "direction": "x", "x": bay * (i + 0.5), "y": edge})
            walls.append({"type": names[i % len(names)], "direction": "y", "x": edge, "y": bay * (i + 0.5)})
    mass = 2 * bays * rng.uniform(25e3, 60e3)
    return {
        "format": "rockwood",
        "version": 1,
        "name": kind,
        "storeys": [{"height": height, "mass": mass} for height in heights],
        "plan": {"outline": [[0, 0], [side, 0], [side, side], [0, side]]},
        "site": {"spectrum": {"periods": PERIODS, "sa_g": [strength * sa for sa in SPECTRA[eastern]]}},
        "wall_types": types,
        "walls": walls,
        "design": {"method": "force" if kind == "force" else "ddbd", "coupling": {"ratio": 0.25}},
    }


def margin_in_hand(verdict: Json) -> float:
    return min((1 / float(c["ratio"]) for c in verdict["checks"] if c["name"] == "collapse_margin"), default=0.0)


def margin_under(cli: str, project: str, records: Path) -> float:
    any_factor = ["--set", "/suite/least_scale=0.01", "--set", "/suite/most_scale=100"]
    return margin_in_hand(run(cli, "verdict", project, "--records", str(records), *any_factor).answer)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cli")
    parser.add_argument("--seeds", type=int, nargs=2, default=[0, 40], metavar=("FIRST", "END"))
    parser.add_argument("--records", type=Path, help="those that the sizing never sees")
    parser.add_argument("--set", action="append", default=[], help="as for the command line")
    parser.add_argument("--keep", type=Path, help="a folder for the buildings")
    args = parser.parse_args()
    overrides = [word for assignment in args.set for word in ("--set", assignment)]
    multiples, processor_multiples, unseen, failures = [], [], [], 0
    with tempfile.TemporaryDirectory() as scratch:
        folder = args.keep or Path(scratch)
        for seed in range(*args.seeds):
            project = random_building(seed)
            drawn, sized = folder / f"{seed}.json", str(folder / f"{seed}.rockwood")
            drawn.write_text(json.dumps(project), encoding="utf-8")
            head = (
                f"{seed:3} {project['name']:8} {len(project['storeys']):2} storeys, {len(project['wall_types'])} types:"
            )
            sizing = run(args.cli, "size", str(drawn), "-o", sized, *overrides)
            if not sizing.answer:
                print(head, f"{sizing.processor_seconds:.0f} s,", sizing.refusal, flush=True)
                continue
            verdict = run(args.cli, "verdict", sized)
            failures += not verdict.answer["pass"]
            multiples.append(sizing.seconds / verdict.seconds)
            processor_multiples.append(sizing.processor_seconds / verdict.processor_seconds)
            words = f"cost {sizing.answer['cost']:.0f}, {sizing.answer['options'][0]['governing']}, "
            words += f"{sizing.processor_seconds:.1f} s or {processor_multiples[-1]:.1f} verdicts, "
            words += f"margin {margin_in_hand(verdict.answer):.2f} of the least"
            if args.records:
                unseen.append(margin_under(args.cli, sized, args.records))
                words += f", and {unseen[-1]:.2f} under the records"
            print(head, words, flush=True)
    print(f"{len(multiples)} of {len(range(*args.seeds))} were sized, and {failures} of those fail their verdict.")
    if multiples:
        print(
            f"The median is {statistics.median(multiples):.1f} verdicts by the clock, and "
            f"{statistics.median(processor_multiples):.1f} in processor time."
        )
    if unseen:
        print(
            f"{sum(margin >= 1 for margin in unseen)} of {len(unseen)} reach the acceptable margin under the records."
        )
    sys.exit(failures > 0)


if __name__ == "__main__":
    main()
