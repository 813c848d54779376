#!/usr/bin/env python3
# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

"""Turns the CSV files of test/benchmark/report into the manual's tables and plot.

Usage: render.py PART CSV_FOLDER
"""

import csv
import math
import re
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[2] / "doc"))
import fill

NOTICE = "Written by test/benchmark/report; do not edit."


@dataclass(frozen=True)
class Row:
    algorithm: str
    graph: str
    scale: int
    name: str
    seconds: float
    ratio: float
    bits: float
    size: int

    def cell(self) -> str:
        return f"{short(self.ratio)} ({short(self.bits)})"


def short(x: float) -> str:
    return f"{x:.2f}" if x < 10 else f"{x:.1f}" if x < 100 else f"{x:.0f}"


def read(path: Path) -> list[Row]:
    with path.open(newline="") as file:
        return [
            Row(a, g, int(scale), name, float(seconds), float(ratio), float(bits), int(size))
            for a, g, scale, name, seconds, ratio, bits, size in list(csv.reader(file))[1:]
        ]


Table = tuple[str, str]  # its place in the manual, and its text


def table(tag: str, widths: str, head: list[str], body: Iterable[list[str]]) -> Table:
    lines = [" ".join("|" + cell for cell in row) for row in [head, *body]]
    return tag, "\n".join([f'[%header,cols="{widths}"]', "|===", *lines, "|===", ""])


def pivot(rows: list[Row], field: str, values: list[object]) -> list[list[str]]:
    """One line for each implementation, and one cell for each of the field's values."""
    cells: dict[tuple[str, str], dict[object, str]] = {}
    baselines: dict[str, str] = {}
    for row in rows:
        is_baseline = baselines.setdefault(row.algorithm, row.name) == row.name
        text = f"{short(row.seconds)} s ({short(row.bits)})" if is_baseline else row.cell()
        cells.setdefault((row.algorithm, row.name), {})[getattr(row, field)] = text
    return [
        [f"*{algorithm}*" if baselines[algorithm] == name else "", name]
        + [found.get(value, "") for value in values]
        for (algorithm, name), found in cells.items()
    ]


def graphs_table(tag: str, rows: list[Row]) -> Table:
    graphs = list(dict.fromkeys(r.graph for r in rows))
    return table(tag, "3,3" + ",2" * len(graphs), ["Algorithm", "Run by", *graphs], pivot(rows, "graph", [*graphs]))


def ratios_table(tag: str, rows: list[Row]) -> Table:
    """The same for short runs, in milliseconds and without their memory."""
    graphs = list(dict.fromkeys(r.graph for r in rows))
    cells = {(r.algorithm, r.name, r.graph): f"{short(1000 * r.seconds)} ms" if r.name == "BGL" else short(r.ratio)
             for r in rows}
    body = ([f"*{a}*" if name == "BGL" else "", name] + [cells.get((a, name, g), "") for g in graphs]
            for a, name in dict.fromkeys((r.algorithm, r.name) for r in rows))
    return table(tag, "3,3" + ",2" * len(graphs), ["Algorithm", "Run by", *graphs], body)


def counts_table(rows: list[Row]) -> Table:
    graphs = list(dict.fromkeys(r.graph for r in rows))
    cells = {(r.algorithm, r.name, r.graph): r.cell() for r in rows}
    body = ([f"*{a}*" if name == "fast" else "", name] + [cells[a, name, g] for g in graphs]
            for a, name in dict.fromkeys((r.algorithm, r.name) for r in rows))
    return table("counts", "3,3" + ",2" * len(graphs), ["Algorithm", "Policy", *graphs], body)


def twins_table(tag: str, rows: list[Row], bits_on: str | None = None) -> Table:
    """With `bits_on`, two more columns have the bits per vertex on that graph."""
    graphs = list(dict.fromkeys(r.graph for r in rows))
    cells = {(r.algorithm, r.graph, r.name): r for r in rows}
    bits = {"twin": "Bits", "BGL": "BGL's bits"} if bits_on else {}
    body = ([a, *(short(cells[a, g, "twin"].ratio) for g in graphs),
             *(short(cells[a, bits_on, name].bits) for name in bits)]
            for a in dict.fromkeys(r.algorithm for r in rows))
    return table(tag, "3" + ",1" * (len(graphs) + len(bits)), ["Twin", *graphs, *bits.values()], body)


def cgal_table(path: Path) -> Table:
    with path.open(newline="") as file:
        body = [[f"`{name}`", f"{peak} MB", f"{our_peak} MB", f"{short(float(time))} s", f"{short(float(our_time))} s"]
                for name, peak, time, our_peak, our_time in csv.reader(file)]
    return table("cgal", "3,1,1,1,1", ["Function", "Peak before", "Peak after", "Time before", "Time after"], body)


def everyday_tables(rows: list[Row]) -> list[Table]:
    return [
        twins_table("everyday", [r for r in rows if "," not in r.algorithm]),
        twins_table("everyday-other", [r for r in rows if "," in r.algorithm]),
    ]


def compressed_table(rows: list[Row]) -> Table:
    graphs = list(dict.fromkeys(r.graph for r in rows))
    kept = [r for r in rows if r.name != "BGL on CSR"]
    cells = {(r.algorithm, r.name, r.graph): short(r.ratio) for r in kept}
    lines = dict.fromkeys((r.algorithm, r.name) for r in kept)
    body = ([a.replace("compressed ", "time of "), name] + [cells.get((a, name, g), "") for g in graphs]
            for a, name in lines)
    return table("compressed", "2,2" + ",1" * len(graphs), ["Measure", "Graph type", *graphs], body)


def growth_tables(growth: list[Row], tradeoff: list[Row]) -> list[Table]:
    minimal = sorted((r for r in [*tradeoff, *growth] if r.name == "minimal(1)"), key=lambda r: r.scale)
    return [
        table("growth", "3,3,2,2", ["Algorithm", "Run by", "2^20^ vertices", "2^24^ vertices"],
              pivot(growth, "scale", [20, 24])),
        table("flat", "1,1", ["Vertices", "Nanoseconds per arc"],
              ([f"2^{r.scale}^", f"{r.seconds * 1e9 / (16 << r.scale):.0f}"] for r in minimal)),
        table("tradeoff", "1,1,1", ["Policy", "Time against BGL", "Bytes beyond _n_ log~2~ 3 bits"],
              ([r.name, short(r.ratio), f"{r.size - 2**r.scale * math.log2(3) / 8:.0f}"]
               for r in tradeoff if r.name.startswith("minimal"))),
    ]


def other_tables(other: list[Row]) -> list[Table]:
    return [
        table("other", "3,2,3,2,2", ["Task", "Input", "Run by", "Seconds", "Bits per vertex"],
              ([r.algorithm, r.graph, r.name, short(r.seconds), short(r.bits)]
               for r in other if r.graph != "MB/s")),
        table("parse", "1,1", ["File", "MB/s"],
              ([r.name, f"{r.ratio:.0f}"] for r in other if r.graph == "MB/s")),
    ]


def lists_table(path: Path) -> Table:
    """One line for each type and graph, with the worse figure of the two orders of insertion."""
    with path.open(newline="") as file:
        head, *rows = csv.reader(file)
    worst: dict[str, dict[str, list[float]]] = {}
    for kind, graph, _, *figures in rows:
        known = worst.setdefault(kind, {}).setdefault(graph, [0.0] * len(figures))
        known[:] = map(max, known, map(float, figures))
    body = ([f"*{kind}*" if k == 0 else "", graph, *map(short, figures[:-1]),
             "" if graph.startswith("parallel") or graph == "path:2" else short(figures[-1])]
            for kind, graphs in worst.items() for k, (graph, figures) in enumerate(graphs.items()))
    return table("lists", "2,2" + ",1" * len(head[3:]), ["Type", "Graph", *head[3:]], body)


def compile_table(path: Path) -> Table:
    with path.open(newline="") as file:
        body = list(csv.reader(file))
    return table("compile", "3,1,1,1", ["Call", "Baseline, seconds", "Ours, seconds", "Ratio"], body)


def plot(main: list[Row]) -> str:
    """Time against bits per vertex on the uniform graph, both on log scales."""
    def x(bits: float) -> float:
        return 70 + 640 * math.log(bits / 1.3) / math.log(700 / 1.3)

    def y(ratio: float) -> float:
        return 370 - 340 * math.log(ratio / 0.025) / math.log(25 / 0.025)

    def text(left: float, top: float, words: str, style: str = "") -> str:
        return f'<text x="{left:.0f}" y="{top:.0f}" {style}>{words}</text>'

    parts = [
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 740 420" width="740" '
        'font-family="sans-serif" font-size="12" fill="#333">',
        f"<!-- {NOTICE} -->",
        '<rect width="740" height="420" fill="#fff"/>',
        text(390, 410, "working memory, bits per vertex", 'text-anchor="middle"'),
        text(-200, 18, "time as a ratio to BGL", 'text-anchor="middle" transform="rotate(-90)"'),
    ]
    for bits in (2, 4, 8, 16, 32, 64, 128, 256, 512):
        parts.append(f'<path d="M{x(bits):.0f} 30V370" stroke="#e4e4e4"/>')
        parts.append(text(x(bits), 388, str(bits), 'text-anchor="middle"'))
    for ratio in (0.03, 0.1, 0.3, 1, 3, 10):
        parts.append(f'<path d="M70 {y(ratio):.0f}H710" stroke="{"#888" if ratio == 1 else "#e4e4e4"}"/>')
        parts.append(text(62, y(ratio) + 4, str(ratio), 'text-anchor="end"'))

    series = [
        ("BFS", "#0072b2", ["BFS distances"]),
        ("DFS", "#d55e00", ["DFS", "DFS by budget"]),
        ("strong components", "#009e73", ["strong components"]),
        ("Dijkstra", "#aa4499", ["Dijkstra"]),
    ]
    for place, (label, color, algorithms) in enumerate(series):
        rows = {r.name: r for r in reversed(main) if r.graph == "uniform" and r.algorithm in algorithms}
        bgl = rows.pop("BGL")
        line = sorted((r for r in rows.values() if r.name != "streamed"), key=lambda r: r.bits)
        points = " ".join(f"{x(r.bits):.0f},{y(r.ratio):.0f}" for r in line)
        parts.append(f'<polyline points="{points}" fill="none" stroke="{color}" stroke-width="1.5"/>')
        for r in rows.values():
            parts.append(f'<circle cx="{x(r.bits):.0f}" cy="{y(r.ratio):.0f}" r="4" fill="{color}"/>')
            if r.name in ("minimal(1)", "ternary", "streamed", "budget(2)") or (label, r.name) == ("BFS", "fast"):
                parts.append(text(x(r.bits) + 8, y(r.ratio) - 3, r.name.removesuffix("(1)"), f'fill="{color}"'))
        parts.append(f'<rect x="{x(bgl.bits) - 5:.0f}" y="{y(1) - 5:.0f}" width="10" height="10" '
                     f'fill="#fff" stroke="{color}" stroke-width="2"/>')
        parts.append(text(560, 52 + 18 * place, f"● {label}", f'fill="{color}"'))
    parts.append(text(560, 124, "□ the same in BGL"))
    return "\n".join([*parts, "</svg>", ""])


def render(part: str, results: Path) -> None:
    def rows(name: str) -> list[Row]:
        return read(results / f"{name}.csv")

    if part == "main":
        tables = [graphs_table(part, rows(part))]
        (fill.DOC / "time_against_space.svg").write_text(plot(rows(part)), encoding="utf-8")
    elif part == "real":
        thin = [r for r in rows(part) if r.graph in ("line", "broom", "strip", "chain", "uniform")]
        tables = [ratios_table(part, [r for r in rows(part) if r not in thin]), ratios_table("thin", thin),
                  ratios_table("grids", rows("grids"))]
    elif part == "bundles":
        tables = [table(part, "3,1", ["Measure", "compressed_graph"],
                        ([r.algorithm if r.seconds == 0 else f"{r.algorithm}, time against BGL", short(r.ratio)]
                         for r in rows(part) if r.name != "BGL"))]
    elif part == "loops":
        cells = {(r.name, r.graph, r.algorithm): short(r.ratio) for r in rows(part) if r.name != "BGL"}
        loops = list(dict.fromkeys(loop for _, _, loop in cells))
        tables = [table(part, "3,1" + ",1" * len(loops), ["Type", "Graph", *loops],
                        ([kind, g] + [cells[kind, g, loop] for loop in loops]
                         for kind, g in dict.fromkeys(cell[:2] for cell in cells)))]
    elif part == "opening":
        figures = {(r.algorithm, r.graph, r.name): short(r.ratio) for r in rows(part)}
        tables = [table(part, "1,1,1,1", ["File", "Graph", "Time against reading it", "MB/s"],
                        ([a, g, figures[a, g, "open"], figures[a, g, "MB/s"]] for a, g, name in figures if name == "open"))]
    elif part in ("sweeps", "queries", "family", "papers"):
        tables = [graphs_table(part, rows(part))]
    elif part == "counts":
        tables = [counts_table(rows(part))]
    elif part == "everyday":
        tables = everyday_tables(rows(part))
    elif part == "renamed":
        tables = [twins_table(part, rows(part), bits_on="FLA")]
    elif part == "cgal":
        tables = [cgal_table(results / "cgal.csv")]
    elif part == "lists":
        tables = [lists_table(results / "lists.csv")]
    elif part == "compressed":
        tables = [compressed_table(rows(part))]
    elif part == "growth":
        tables = growth_tables(rows("small") + rows("large"), rows("tradeoff"))
    elif part == "other":
        tables = other_tables(rows(part))
    else:
        tables = [compile_table(results / "compile.csv")]

    for place, text in tables:
        fill.write(place, text)


if __name__ == "__main__":
    render(sys.argv[1], Path(sys.argv[2]))
