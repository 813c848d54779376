#!/usr/bin/env bash
# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

# Usage: public_graphs.sh TOOL FOLDER. Reproduces FOLDER/expected.tsv, which igraph computed.
if [[ ! -f $2/expected.tsv ]]; then
    echo "Skipped: the public graphs are not in $2"
    exit 77
fi
data=$(realpath "$2")
source "$(dirname "$0")/checks.sh"

rows=0
while read -r file directed vertices edges weak strong forest source distances levels; do
    [[ $file == *.mtx ]] && continue
    rows=$((rows + 1))
    graph=$data/$file
    prints "vertices: $vertices"$'\n'"edges: $edges"$'\n'"directed: $directed" components "$graph"
    for space in fast ternary minimal 4; do
        options=("$graph" --json --space "$space")
        prints "\"components\": $weak}" components "${options[@]}"
        prints "\"components\": $strong}" scc "${options[@]}"
        prints "\"level_sizes\": [${levels//,/, }]" bfs "${options[@]}" --source "$source"
    done
done < <(tail -n +2 "$data/expected.tsv")
((rows > 0)) || fail "expected.tsv has no rows"
