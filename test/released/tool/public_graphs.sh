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

# gives KEY VALUE ARGUMENT...: the result KEY is VALUE, to the table's nine digits.
gives() {
    local found
    found=$("$tool" "${@:3}" 2>stderr | sed -n "s/^$1: //p")
    awk -v a="$found" -v b="$2" 'BEGIN { exit !(a != "" && (a - b) ^ 2 <= (b * 1e-8) ^ 2) }' ||
        fail "${*:3}: $1 is '$found', not $2: $(<stderr)"
}

rows=0
while read -r file directed vertices edges weak strong forest source distances levels; do
    rows=$((rows + 1))
    counts="vertices: $vertices"$'\n'"edges: $edges"$'\n'"directed: $directed"
    prints "$counts" convert "$data/$file" graph.bsg
    prints "$counts" info - <"$data/$file"
    for space in fast ternary minimal 30; do
        graph=(graph.bsg --space "$space")
        [[ $space == fast ]] && graph=("$data/$file")
        gives components "$weak" components "${graph[@]}"
        gives components "$strong" scc "${graph[@]}"
        prints "\"level_sizes\": [${levels//,/, }]" bfs "${graph[@]}" --source "$source" --json
        [[ $space == minimal ]] && continue # the same least budget as ternary
        gives forest_weight "$forest" msf "${graph[@]}"
        gives distance_sum "$distances" sssp "${graph[@]}" --source "$source"
    done
done < <(tail -n +2 "$data/expected.tsv")
((rows > 0)) || fail "expected.tsv has no rows"
