# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

"""Usage: oracle.py TOOL [DATA_FOLDER]. Compares the tool's answers with networkx's, in the current folder."""

import collections
import csv
import io
import json
import random
import re
import subprocess
import sys
from pathlib import Path

import networkx as nx

tool = sys.argv[1]
rng = random.Random(1)


def run(*arguments):
    done = subprocess.run([tool, *map(str, arguments)], capture_output=True, text=True)
    assert done.returncode == 0, (arguments, done.stderr)
    return done.stdout


def result(*arguments):
    return json.loads(run(*arguments, "--json"))


def rows(*arguments):
    return [line.split("\t") for line in run(*arguments).splitlines()[1:]]


def read(path):
    lines = path.read_text().split("\n")
    if path.suffix != ".graph":
        g = nx.MultiDiGraph()
        for fields in (line.split() for line in lines if line and line[0] not in "#%"):
            g.add_edge(int(fields[0]), int(fields[1]), weight=float(fields[2]) if fields[2:] else 1)
        return g
    header, *lists = [[int(x) for x in line.split()] for line in lines if line[:1] != "%"]
    g = nx.MultiGraph()
    g.add_nodes_from(range(1, header[0] + 1))
    for u, numbers in enumerate(lists, 1):
        weighted = zip(numbers[::2], numbers[1::2]) if header[2:] == [1] else ((v, 1) for v in numbers)
        g.add_weighted_edges_from((u, v, w) for v, w in weighted if u < v)
    return g


def distances(g, sources, cutoff, weight):
    return nx.multi_source_dijkstra_path_length(g, set(sources), cutoff, weight)


def one(*_):
    return 1


def check_searches(file, g):
    for count, backwards in ((1, False), (3, False), (2, True)):
        sources = rng.sample([v for v in g if g.degree(v) > 2], count)
        h = g.reverse(copy=False) if backwards and g.is_directed() else g
        given = [file, *(x for s in sources for x in ("--source", s)), *["--reverse"] * backwards]
        hops = distances(h, sources, 2, one)
        sizes = collections.Counter(hops.values())
        assert result("bfs", *given, "--depth", 2)["level_sizes"] == [sizes[k] for k in sorted(sizes)]
        found = rows("bfs", *given, "--depth", 2, "-o", "-")
        assert {int(v): int(d) for v, _, d in found} == hops
        assert all(v == p or h.has_edge(int(p), int(v)) for v, p, _ in found)
        whole = distances(h, sources, None, "weight")
        assert result("dfs", *given)["reached"] == result("sssp", *given)["reached"] == len(whole)
        assert {int(v): float(d) for v, _, d in rows("sssp", *given, "-o", "-")} == whole
        if count == 1:
            assert result("dfs", *given, "--depth", 1)["reached"] == len(distances(h, sources, 1, one))
        limit = sorted(whole.values())[len(whole) // 2]
        found = rows("sssp", *given, "--within", repr(limit), "-o", "-")
        assert {int(v): float(d) for v, _, d in found} == {v: d for v, d in whole.items() if d <= limit}
    check_extract(g.subgraph(hops), *given, "--depth", 2)


def check_pairs(file, g):
    pairs = [rng.choices(list(g), k=2) for _ in range(25)]
    Path("pairs.csv").write_text("from,to\n" + "".join(f"{s},{t}\n" for s, t in pairs))
    found = rows("path", file, "--pairs", "pairs.csv")
    assert [[int(s), int(t)] for s, t, _ in found] == pairs
    for (s, t), (_, _, length) in zip(pairs, found):
        if length == "none":
            assert not nx.has_path(g, s, t)
        else:
            assert abs(float(length) - nx.bidirectional_dijkstra(g, s, t)[0]) < 1e-9


def check_extract(expected, file, *choice):
    def edges(triples):
        return sorted((u, v, w) if expected.is_directed() else (*sorted((u, v)), w) for u, v, w in triples)

    assert result("extract", file, "part.tsv", "--force", *choice)["vertices"] == len(expected)
    found = csv.DictReader(Path("part.tsv").read_text().splitlines(), delimiter="\t")
    found = ((int(f["source"]), int(f["target"]), float(f.get("weight", 1))) for f in found if f["target"])
    assert edges(found) == edges(expected.edges(data="weight"))


def check_shape(file, g):
    def powers(degrees):
        return collections.Counter(str(d and 1 << d.bit_length() - 1) for _, d in degrees)

    info = result("info", file)
    assert (info["loops"], info["isolated_vertices"]) == (nx.number_of_selfloops(g), nx.number_of_isolates(g))
    assert info["out_degrees"] == powers(g.out_degree if g.is_directed() else g.degree)
    assert "in_degrees" not in info or info["in_degrees"] == powers(g.in_degree)
    arcs = nx.DiGraph(g)
    core = max(nx.strongly_connected_components(arcs), key=len)
    wings = [len(f(arcs, min(core)) - core) for f in (nx.ancestors, nx.descendants)]
    scc = result("scc", file)
    assert [scc[f"bow_tie_{k}"] for k in ("in", "out", "rest")] == [*wings, len(g) - len(core) - sum(wings)]
    check_extract(g.subgraph(core), file, "--largest", "strong")
    check_extract(g.subgraph(max(nx.weakly_connected_components(arcs), key=len)), file, "--largest", "weak")
    kept = rng.sample(list(g), len(g) // 3)
    Path("keep.txt").write_text("vertex\n" + "".join(f"{v}\n" for v in kept))
    check_extract(g.subgraph(kept), file, "--keep", "keep.txt")
    assert result("info", "part.tsv")["vertices"] == len(kept)


def check_names_come_back():
    pieces = [*"ab17.,;|\"'=+-@#%/\\ \te{", "é", "nan", "source", "\\u0041"]
    for turn in range(12):
        names = {"".join(rng.choices(pieces[: 2 if turn == 0 else None], k=rng.randint(1, 3))).strip() for _ in range(12)}
        names = sorted(names - {""})
        with open("names.csv", "w", newline="") as file:
            edges = [(*rng.choices(names, k=2), rng.choice([1, 1.25, 1e-3])) for _ in range(9)]
            csv.writer(file, quoting=csv.QUOTE_ALL).writerows([("from", "to", "cost"), *edges])
        Path("keep.txt").write_text("id\n" + '"' + edges[0][0].replace('"', '""') + '"\n')
        run("convert", "names.csv", "names.bsg", "--force", "--names", "--separator", ",", *["--undirected"] * (turn % 2))
        for text in ("out.csv", "out.tsv"):
            run("convert", "names.bsg", text, "--force")
            table = list(csv.reader(io.StringIO(Path(text).read_text()), delimiter="," if "csv" in text else "\t"))
            assert not any(re.match(r"[=+@]|-.*[^\d.]", cell) for row in table for cell in row)
            assert result("msf", text) == result("msf", "names.bsg")
            assert sorted(v for v, _ in rows("components", text, "-o", "-")) == sorted(
                v for v, _ in rows("components", "names.bsg", "-o", "-"))
        run("extract", "names.bsg", "out.csv", "--force", "--keep", "keep.txt")
        assert run("components", "out.csv", "-o", "-").split("\n")[1].split("\t")[0] + "\t" in run(
            "components", "names.bsg", "-o", "-")


own = Path("own.txt")
own.write_text("".join(f"{u * 3} {v * 3}\n" for u, v in {tuple(rng.choices(range(90), k=2)) for _ in range(170)}))
cases = [(own, options) for options in ([], ["--renumber"], ["--webgraph"])]
if sys.argv[2:] and (data := Path(sys.argv[2])).is_dir():
    cases += [(data / "wiki-Vote.txt", ["--compress"]), (data / "foodweb-baydry.konect", []),
              (data / "lesmis.graph", ["--compress"]), (data / "hep-th.graph", [])]
for k, (path, options) in enumerate(cases):
    run("convert", path, f"g{k}", *options)
    for check in (check_searches, check_pairs, check_shape):
        check(f"g{k}", read(path))
check_names_come_back()
