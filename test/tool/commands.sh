#!/usr/bin/env bash
# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

# Usage: commands.sh TOOL
source "$(dirname "$0")/checks.sh"

printf '10 20\n10 30\n30 40\n50 40\n70 70\n' >gaps.txt
printf '0 1\n0 2\n2 1\n1 3\n4 4\n' >deep.txt
printf '4 2\n2\n1 3\n2\n\n' >path.graph
printf 'from,to,cost\n"a ""b""",c\\d,0.5\nc\\d,"e\tf",2\n"a ""b""","e\tf",9\n' >names.csv
printf '1 2\n2 x\n' >bad.txt
{ echo 60000 0 && yes '' | head -n 60000; } >wide.graph

# Algorithms
prints '"source": 10, "level_sizes": [1, 2, 1]' bfs gaps.txt --source 10 --json
prints 'level_sizes: 1, 2' bfs path.graph --source 2
prints '"components": 2' components gaps.txt --json
prints '"largest_component": 5, "component_sizes": {"1": 1, "5": 1}' components gaps.txt --json
prints 'component_sizes: 6 of 1' scc gaps.txt
prints 'components: 6' scc gaps.txt
[[ $("$tool" scc - --any-order -o - <<<$'0 1\n1 2\n2 1' 2>stderr) == $'vertex\tcomponent\n1\t0\n2\t0\n0\t1' ]] ||
    fail "--any-order"
prints $'0\t0\n1\t1\n2\t1' scc - -o - <<<$'0 1\n1 2\n2 1'
prints $'5\t5\t0\n9\t5\t2\n7\t9\t2' sssp - --source 5 -o - <<<$'5 9 2\n9 7 0'
prints '"reached": 5, "trees": 2, "max_depth": 2' dfs deep.txt --json
prints '"reached": 3, "trees": 1, "max_depth": 2' dfs deep.txt --source 2 --json
prints 'max_depth: 3' bds deep.txt
prints $'2\t0\t1\n1\t0\t1\n3\t1\t2' bds deep.txt --order horowitz-sahni --output -
prints '"order": [50, 10, 30, 40, 20]' toposort <(head -n 4 gaps.txt) --json
prints '"forest_edges": 2, "forest_weight": 2.5' msf names.csv --json
prints '"source": "a \"b\"", "reached": 3' sssp names.csv --source 'a "b"' --json
prints 'trees: 60000' dfs wide.graph --space ternary
refuses 'the least that works is' dfs wide.graph --space 0.1
for space in loglog 'loglog(3)' logstar; do
    for command in dfs bds 'bds --order horowitz-sahni' scc cuts components; do
        prints "$("$tool" $command deep.txt)" $command deep.txt --space "$space"
    done
    prints 'order: 50, 10, 30, 40, 20' toposort <(head -n 4 gaps.txt) --space "$space"
done
refuses 'from 1 up' dfs deep.txt --space 'loglog(0)'
refuses 'cycle through the edge from 70 to 70' toposort gaps.txt
refuses 'from 40 to 20: 20 -> 30 -> 40 -> 20' toposort - <<<$'10 20\n20 30\n30 40\n40 20'
refuses 'is undirected' toposort path.graph
refuses 'from 1 to 2 has the negative weight -1' sssp - --source 1 <<<'1 2 -1'
prints '"source": 10, "target": 40, "path": [10, 30, 40], "length": 2' path gaps.txt --source 10 --target 40 --json
prints '"path": [], "length": null' path gaps.txt --source 40 --target 10 --json
prints $'path: 2\nlength: 0' path path.graph --source 2 --target 2
for space in fast 30; do
    prints 'length: 2.5' path names.csv --source 'a "b"' --target $'e\tf' --space $space
    prints 'length: none' path names.csv --target 'a "b"' --source $'e\tf' --space $space
    prints '"articulation_points": 3, "bridges": 4, "biconnected_components": 4' cuts gaps.txt --json --space $space
    prints '"diameter": 4' diameter gaps.txt --undirected --json --space $space
done
prints $'vertex\tneighbour\n1\t1\n1\t3' cuts deep.txt --output -
prints 'diameter: 0' diameter wide.graph
refuses 'path needs --target' path gaps.txt --source 10
refuses 'path needs --source' path gaps.txt --target 10
refuses 'bfs takes no --target' bfs gaps.txt --source 10 --target 20
refuses "has no vertex '11'" path gaps.txt --source 10 --target 11
refuses 'which path cannot take' path - --source 1 --target 2 <<<'1 2 -1'

# Input
gzip -k path.graph
prints 'components: 2' components path.graph.gz
prints 'components: 2' components - <path.graph.gz
prints 'level_sizes: 1, 1, 1, 1, 1' bfs gaps.txt --source 50 --undirected --space 3 --format edges
prints $'edges: 4\ndirected: yes' info path.graph --directed
seq 90000 | sed 's/.*/& 1&/' >long.txt
for packer in gzip xz bzip2 zstd; do
    "$packer" -c long.txt >packed
    prints 'edges: 90000' info packed
    prints 'edges: 180000' info - < <(cat packed packed)
    for cut in 1 6 3000; do
        refuses "the $packer data is" info - < <(head -c -$cut packed)
    done
done
prints 'edges: 5' info - < <(gzip -c gaps.txt && head -c 70000 /dev/zero)
prints "layout: edge list from line 2; separator ','; no comment marker; source in column 2 'to', target in column 1 'from'" info names.csv --columns to,from
prints 'weighted: no' info names.csv --no-weights --separator comma --comment none
prints 'vertices: 7' info gaps.txt --vertices <(echo 99)
prints 'edges: 3' info - --format adjacency <<<'1 2 3 4'
prints $'\\u003d1\t0\n\\u0022q\t0' components - --output - <<<'=1,"""q"'
refuses 'set --names' info bad.txt
refuses "bad.txt:2: the target 'x'" components bad.txt
refuses 'missing.txt: No such file' components missing.txt

# Mapped files
prints 'ids: names' convert names.csv names.bsg
prints 'distance_sum: 3' sssp names.bsg --source 'a "b"' --output paths.tsv
[[ $(tail -n 1 paths.tsv) == 'e\tf'$'\t''c\\d'$'\t2.5' ]] || fail "paths.tsv: $(<paths.tsv)"
cp paths.tsv before.tsv
refuses 'cycle' toposort gaps.txt --output paths.tsv --force
cmp paths.tsv before.tsv || fail "a failed run changed its output file"
prints 'in_edges: no' convert gaps.txt gaps.bsg --no-in-edges
prints 'level_sizes: 1, 2, 1' bfs gaps.bsg --source 10
refuses 'no in-edges' components gaps.bsg
prints 'level_sizes: 1, 1, 1, 1, 1' bfs gaps.bsg --source 50 --undirected
refuses 'is the input' convert gaps.txt ./gaps.txt
head -c -1 names.bsg >cut.bsg
refuses 'truncated' info cut.bsg
{ cat cut.bsg && printf 'x'; } >damaged.bsg
refuses 'checksum' info damaged.bsg
prints 'vertices: 3' info damaged.bsg --no-verify
[[ -z $(find . -name '*.partial-*') ]] || fail "a temporary file is left"

# Compressed files and the BV format
prints 'encoding: compressed' convert names.csv small.bsg --compress
prints 'distance_sum: 3' sssp small.bsg --source 'a "b"'
prints 'encoding: plain' convert small.bsg small2.bsg
prints 'encoding: compressed' convert gaps.txt small.bsg --renumber --memory 20M --force
prints 'level_sizes: 1, 2, 1' bfs small.bsg --source 10
prints 'encoding: webgraph' convert gaps.txt web --webgraph
[[ $(tail -n 1 web.ids) == 70 ]] || fail "web.ids: $(<web.ids)"
prints 'encoding: webgraph' convert deep.txt web.properties --force
[[ ! -e web.ids ]] || fail "the ids of the replaced graph are left"
prints 'components: 5' scc web.graph
prints 'components: 2' scc web --undirected
refuses '--no-weights' convert names.csv web --webgraph
refuses 'not a graph file' convert deep.txt path --webgraph

# The command line itself
prints 'Results: level_sizes; rows: vertex, parent, distance' bfs --help
for spelling in '--for edges' '--format edgelist' '--header true' '--separator bar' '--file gaps.txt'; do
    refuses 'Try --help' info gaps.txt $spelling
done
for unused in '--source 10' '--space fast' --compress --force '-o rows.tsv'; do
    refuses 'info takes no --' info gaps.txt $unused
done
refuses '--names is for text' info names.bsg --names
refuses '--no-ids is for a WebGraph file' info names.bsg --no-ids
prints 'Examples:' --help
[[ $("$tool" --version) == 'succinct-graph 0.'* ]] || fail "no version"
[[ $("$tool" dfs deep.txt 2>&1 >/dev/null) == *'bytes of working memory'* ]] || fail "no summary"
refuses "has no vertex '11'" bfs gaps.txt --source 11
refuses "has no vertex '0'" bfs path.graph --source 0
refuses 'needs --source' bfs gaps.txt
refuses "not 'tiny'" dfs deep.txt --space tiny
refuses "not 'gml'" info deep.txt --format gml
refuses "unknown command 'walk'" walk gaps.txt

# Several sources, depths, pairs, parts of a graph and text
prints '"sources": [10, 50], "level_sizes": [2, 3]' bfs gaps.txt --source 10 --source 50 --json --threads 2
prints 'level_sizes: 1, 2' bfs gaps.txt --source 40 --reverse --depth 1 --space ternary
prints $'reached: 3\ntrees: 1\nmax_depth: 1' bds deep.txt --source 0 --depth 1 --order horowitz-sahni
prints $'source\ttarget\tlength\n10\t40\t2\n40\t10\tnone' path gaps.txt --pairs - <<<$'10 40\n40 10'
refuses "standard input:3: the graph has no vertex '4'" path gaps.txt --pairs - <<<$'# 4\n10 40\n10 4'
refuses 'negative weight' path <(echo 1 2 -1) --pairs - <<<'2 1'
refuses 'takes the place of' path gaps.txt --pairs gaps.txt --source 10
refuses 'path takes one --source' path gaps.txt --source 10 --source 30 --target 40
refuses 'bds takes one --source' bds gaps.txt --source 10 --source 30
refuses 'sssp takes no --depth' sssp gaps.txt --source 10 --depth 1
refuses 'bfs takes no --within' bfs gaps.txt --source 10 --within 1
refuses 'scc takes no --reverse' scc gaps.txt --reverse
refuses 'from 0 up' bfs gaps.txt --source 10 --depth=-1
refuses 'from 0 up' sssp gaps.txt --source 10 --within nan
refuses 'from 1 to' bfs gaps.txt --source 10 --threads 0
refuses 'needs one of' extract gaps.txt part.bsg --largest weak --source 10
refuses 'need --source' extract gaps.txt part.bsg --largest weak --depth 1
refuses 'is the input' extract gaps.txt deep.txt --text --keep deep.txt
refuses 'text excludes' convert gaps.txt out.tsv --text --compress
refuses 'extension of a graph file' convert gaps.txt names.bsg --text
prints 'encoding: webgraph' extract gaps.txt part --largest weak --webgraph
prints $'source\ttarget\n10\t20\n10\t30\n30\t40\n50\t40' convert part - --text
reads '1,2,Undirected 2,3,Undirected 4,,Undirected' path.graph
notes 'can be very slow' dfs wide.graph --space ternary
