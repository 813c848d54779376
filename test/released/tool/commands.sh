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
prints 'components: 6' scc gaps.txt
prints '"reached": 5, "trees": 2, "max_depth": 2' dfs deep.txt --json
prints '"reached": 3, "trees": 1, "max_depth": 2' dfs deep.txt --source 2 --json
prints 'max_depth: 3' bds deep.txt
prints $'2\t0\t1\n1\t0\t1\n3\t1\t2' bds deep.txt --order horowitz-sahni --output -
prints '"order": [50, 10, 30, 40, 20]' toposort <(head -n 4 gaps.txt) --json
prints '"forest_edges": 2, "forest_weight": 2.5' msf names.csv --json
prints '"source": "a \"b\"", "reached": 3' sssp names.csv --source 'a "b"' --json
prints 'trees: 60000' dfs wide.graph --space ternary
refuses 'the least that works is' dfs wide.graph --space 0.1
refuses 'cycle through the edge from 70 to 70' toposort gaps.txt
refuses 'is undirected' toposort path.graph
refuses 'negative weight' sssp - --source 1 <<<'1 2 -1'

# Input
gzip -k path.graph
prints 'components: 2' components path.graph.gz
prints 'components: 2' components - <path.graph.gz
prints 'level_sizes: 1, 1, 1, 1, 1' bfs gaps.txt --source 50 --undirected --space 3 --format edges
prints $'edges: 4\ndirected: yes' info path.graph --directed
gzip -c gaps.txt | head -c -6 >cut.gz
refuses 'cut.gz:' info cut.gz
refuses "bad.txt:2: the target 'x'" components bad.txt
refuses 'missing.txt: No such file' components missing.txt

# Mapped files
prints 'ids: names' convert names.csv names.bsg
prints 'distance_sum: 3' sssp names.bsg --source 'a "b"' --output paths.tsv
[[ $(tail -n 1 paths.tsv) == 'e\tf'$'\t''c\\d'$'\t2.5' ]] || fail "paths.tsv: $(<paths.tsv)"
cp paths.tsv before.tsv
refuses 'cycle' toposort gaps.txt --output paths.tsv
cmp paths.tsv before.tsv || fail "a failed run changed its output file"
prints 'in_edges: no' convert gaps.txt gaps.bsg --no-in-edges
prints 'level_sizes: 1, 2, 1' bfs gaps.bsg --source 10
refuses 'no in-edges' components gaps.bsg
refuses 'converted as directed' info gaps.bsg --undirected
refuses 'is the input' convert gaps.txt ./gaps.txt
head -c -1 names.bsg >cut.bsg
refuses 'truncated' info cut.bsg
{ cat cut.bsg && printf 'x'; } >damaged.bsg
refuses 'checksum' info damaged.bsg
prints 'vertices: 3' info damaged.bsg --no-verify
[[ -z $(find . -name '*.partial-*') ]] || fail "a temporary file is left"

# The command line itself
prints 'Examples:' --help
prints 'succinct-graph 0.' --version
[[ $("$tool" dfs deep.txt 2>&1 >/dev/null) == *'bytes of working memory'* ]] || fail "no summary"
refuses "has no vertex '11'" bfs gaps.txt --source 11
refuses "has no vertex '0'" bfs path.graph --source 0
refuses 'needs --source' bfs gaps.txt
refuses "not 'tiny'" dfs deep.txt --space tiny
refuses "not 'gml'" info deep.txt --format gml
refuses "unknown command 'walk'" walk gaps.txt
