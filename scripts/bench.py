"""Time each job in a process of its own, and print the table that docs/performance.md holds."""

from __future__ import annotations

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def in_qgis(job: str, folder: Path) -> float:
    """Seconds for the job alone, with QGIS already started, as a user has it."""
    import processing
    from qgis.core import QgsRectangle, QgsVectorLayer

    pipes, roads = str(folder / "pipes.gpkg"), str(folder / "roads.gpkg")
    if job == "click":
        from pipeline_crossings.core.inputs.basis import Basis
        from pipeline_crossings.core.report.record import record_of
        from pipeline_crossings.ui.spot import check_in

        layers = {"pipes": QgsVectorLayer(pipes), "roads": QgsVectorLayer(roads)}
        crossings, times = QgsVectorLayer(str(folder / "qgis.gpkg")), []
        for fid in range(1, crossings.featureCount(), crossings.featureCount() // 30):
            point, start = crossings.getFeature(fid).geometry().asPoint(), time.perf_counter()
            area = QgsRectangle(point, point).buffered(20)
            record_of(check_in(area, crossings.crs(), layers, Basis())[0].checked(), 0)
            times.append(time.perf_counter() - start)
        return max(times)

    start = time.perf_counter()
    if job == "native":
        processing.run(
            "native:lineintersections", {"INPUT": pipes, "INTERSECT": roads, "OUTPUT": str(folder / "native.gpkg")}
        )
    else:
        processing.run(
            "pipelinecrossings:checkcrossings",
            {"PIPELINES": pipes, "ROADS": roads, "OUTPUT": str(folder / "qgis.gpkg")},
        )
    return time.perf_counter() - start


def timed(command: list[str], repeats: int) -> tuple[float, float, str]:
    """The median seconds, the peak memory in GB, and what the command printed."""
    seconds, peak, printed = [], 0.0, ""
    for _ in range(repeats):
        start = time.perf_counter()
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as process:
            printed = process.stdout.read().strip() if process.stdout else ""
            _, status, usage = os.wait4(process.pid, 0)
        if status:
            sys.exit(f"Failed: {' '.join(command)}")
        seconds.append(float(printed) if "--job" in command else time.perf_counter() - start)
        peak = max(peak, usage.ru_maxrss / 2**20)
    return statistics.median(seconds), peak, printed


def main(folder: Path, repeats: int) -> None:
    full, tenth = folder / "full", folder / "tenth"
    if not full.exists():  # in its own process, since a child's peak memory starts from its parent's
        subprocess.run([sys.executable, __file__, "--job", "generate", "--folder", str(folder)], check=True)

    def qgis(job: str) -> list[str]:
        return [sys.executable, __file__, "--job", job, "--folder", str(full)]

    def check(pipes: Path, output: str = "cli.gpkg") -> list[str]:
        roads = str(pipes.parent / "roads.gpkg")
        return [
            "pipeline-crossings",
            "check",
            "--pipelines",
            str(pipes),
            "--roads",
            roads,
            "-o",
            str(pipes.parent / output),
        ]

    def report(checked: Path, sheets: str) -> list[str]:
        return [
            "pipeline-crossings",
            "report",
            str(checked),
            "--sheets",
            sheets,
            "-o",
            str(checked.with_suffix(".html")),
        ]

    native = 0.0
    print("| Job | Seconds | Share of QGIS's tool | Peak GB | Result |\n|---|---|---|---|---|")
    for title, command in {
        "`native:lineintersections`": qgis("native"),
        "`checkcrossings`": qgis("ours"),
        "Command line": check(full / "pipes.gpkg"),
        "A tenth of the network": check(tenth / "pipes.gpkg"),
        "One line of 200,000 vertices": check(full / "whole.gpkg", "whole-out.gpkg"),
        "The same in 1,000 pieces": check(full / "pieces.gpkg", "pieces-out.gpkg"),
        "A short line against all the roads": check(full / "short.gpkg", "short-out.gpkg"),
        "The slowest of 30 right-clicks": qgis("click"),
        "1.4 % of the network": check(folder / "small" / "pipes.gpkg"),
        "Its HTML report, with every sheet": report(folder / "small" / "cli.gpkg", "all"),
        "The whole network's HTML summary": report(full / "cli.gpkg", "none"),
    }.items():
        seconds, peak, printed = timed(command, repeats)
        native = native or seconds
        result = "" if "--job" in command else printed.split(":")[0]
        result = f"{Path(command[-1]).stat().st_size / 1e6:.1f} MB" if "report" in command else result
        print(f"| {title} | {seconds:.2f} | {seconds / native:.2f} | {peak:.2f} | {result} |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--folder", type=Path, help="keep the generated network here")
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--job", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.job == "generate":
        import bench_data

        for name, share in (("full", 1), ("tenth", 0.1), ("small", 0.014)):
            bench_data.write_network(arguments.folder / name, share)
        bench_data.write_special_pipes(arguments.folder / "full")
    elif arguments.job:
        from headless import start_qgis

        with start_qgis():
            print(in_qgis(arguments.job, arguments.folder))
    else:
        with tempfile.TemporaryDirectory() as scratch:
            main(arguments.folder or Path(scratch), arguments.repeats)
