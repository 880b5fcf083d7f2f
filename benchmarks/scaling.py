"""Growth with the number of agents, whole-process times and start-up. Prints Markdown."""

import argparse
import json
import math
import subprocess
import sys
import time
from statistics import linear_regression, median

from ladder_trial import PRODUCT, Trial, measure, tree_megabytes

THEOREMS = {"4.10": "positive_pf => be_core", "5.7": "flipped_mnw => completion_core"}
AGENTS = (5, 10, 20, 30, 40, 50)
SMALL_CLAIM = ("positive_pf => ifs",)
CLAIMS = (
    ("flipped_mnw => sifs", "--on", "private"),
    SMALL_CLAIM,
    ("positive_pf => be_core",),
    ("flipped_mnw => completion_core",),
    ("completion_core => ifs",),
    ("pareto and sifs => completion_core",),
    ("be_core => sifs and completion_core", "--on", "axes_cutting"),
    ("be_core => pf",),
)
SEARCHER = [sys.executable, "-m", "searcher"]
REFERENCE = "import z3, pysmt.shortcuts, numpy"


def growth(sizes: tuple[int, ...], limit: float) -> None:
    print("| theorem | agents | verdict | evidence | time | peak memory |\n|" + " --- |" * 6)
    exponents = []
    for number, claim in THEOREMS.items():
        runs = {n: measure(Trial(claim, "general", n, "any", PRODUCT, limit)) for n in sizes}
        for n, run in runs.items():
            print(
                f"| {number} | {n} | {run.verdict} | {run.note} | {run.seconds:.2f} s"
                f" | {run.megabytes:.0f} MB |"
            )
        if all(run.settled for run in runs.values()):
            logs = [math.log(n) for n in runs], [math.log(run.seconds) for run in runs.values()]
            exponents.append(f"Theorem {number} as n^{linear_regression(*logs).slope:.1f}")
    if exponents:
        print(f"\nBy a least-squares fit, time grows for {' and for '.join(exponents)}.")


def wall_time(command: list[str], repeats: int) -> tuple[float, str]:
    """The median time of the whole process, and what it printed."""
    times = []
    for _ in range(repeats):
        began = time.perf_counter()
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        times.append(time.perf_counter() - began)
        if done.returncode not in (0, 3):
            sys.exit(f"{command} failed:\n{done.stderr}")
    return median(times), done.stdout


def peak_megabytes(command: list[str]) -> float:
    """Sampled in a run of its own, as sampling takes time."""
    peak = 0.0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as child:
        while child.poll() is None:
            peak = max(peak, tree_megabytes(child.pid))
            time.sleep(0.005)
    return peak


def whole_processes(claims: tuple[tuple[str, ...], ...], repeats: int) -> None:
    print("\n| `searcher ask` | verdict | whole process | peak memory |\n|" + " --- |" * 4)
    for arguments in claims:
        command = [*SEARCHER, "ask", *arguments, "--json"]
        seconds, output = wall_time(command, repeats)
        print(
            f"| `{' '.join(arguments)}` | {json.loads(output)['verdict']} | {seconds:.2f} s"
            f" | {peak_megabytes(command):.0f} MB |"
        )


def start_up(repeats: int) -> None:
    print("\n| command | whole process | relative |\n|" + " --- |" * 3)
    commands = {
        f'python -c "{REFERENCE}"': [sys.executable, "-c", REFERENCE],
        "searcher --help": [*SEARCHER, "--help"],
        f'searcher ask "{SMALL_CLAIM[0]}"': [*SEARCHER, "ask", *SMALL_CLAIM],
    }
    times = [wall_time(command, repeats)[0] for command in commands.values()]
    for name, seconds in zip(commands, times, strict=True):
        print(f"| `{name}` | {seconds:.2f} s | {seconds / times[0]:.1f}× |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--limit", type=float, default=120.0, help="seconds per theorem (120)")
    parser.add_argument("--quick", action="store_true", help="two sizes, two claims, no repeats")
    options = parser.parse_args()
    some, repeats = (2, 1) if options.quick else (None, 5)
    growth(AGENTS[:some], options.limit)
    whole_processes(CLAIMS[:some], repeats)
    start_up(repeats)


if __name__ == "__main__":
    main()
