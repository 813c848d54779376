#!/usr/bin/env bash
# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

# Usage: commands.sh TOOL
source "$(dirname "$0")/checks.sh"

printf '10 20\n10 30\n30 40\n50 40\n70 70\n' >gaps.txt
printf '4 2\n2\n1 3\n2\n\n' >path.graph
printf 'from,to\n"a ""b""",c\\d\n' >names.csv
printf '1 2\n2 x\n' >bad.txt

prints '"source": 10, "level_sizes": [1, 2, 1]' bfs gaps.txt --source 10 --json
prints 'level_sizes: 1, 2' bfs path.graph --source 2
prints '"components": 2' components gaps.txt --json
prints 'components: 2' components path.graph
prints '"source": "a \"b\""' bfs names.csv --source 'a "b"' --json
printf '0 1\n0 2\n2 1\n1 3\n4 4\n' >deep.txt
prints '"reached": 5, "trees": 2, "max_depth": 2' dfs deep.txt --json
prints '"reached": 3, "trees": 1, "max_depth": 2' dfs deep.txt --source 2 --json
prints 'max_depth: 3' bds deep.txt
prints 'max_depth: 2' bds deep.txt --order horowitz-sahni
prints '"order": [50, 10, 30, 40, 20]' toposort <(head -n 4 gaps.txt) --json
refuses 'cycle through the edge from 70 to 70' toposort gaps.txt
prints 'components: 6' scc gaps.txt
{ echo 60000 0; yes '' | head -n 60000; } >wide.graph
prints 'trees: 60000' dfs wide.graph --space ternary
refuses 'the least that works is' dfs wide.graph --space 0.1
refuses "not 'tiny'" dfs wide.graph --space tiny
prints 'Examples:' --help

refuses "bad.txt:2: the target 'x'" components bad.txt
refuses 'missing.txt: No such file' components missing.txt
refuses "has no vertex '11'" bfs gaps.txt --source 11
refuses "has no vertex '0'" bfs path.graph --source 0
refuses 'needs --source' bfs gaps.txt
refuses "unknown command 'walk'" walk gaps.txt
