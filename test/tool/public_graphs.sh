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
    rm -f ./*.bsg
    counts="vertices: $vertices"$'\n'"edges: $edges"$'\n'"directed: $directed"
    prints "$counts" convert "$data/$file" graph.bsg
    prints "$counts" info - <"$data/$file"
    prints "$counts" convert "$data/$file" compressed.bsg --compress
    prints "$counts" convert graph.bsg renumbered.bsg --renumber
    for space in fast ternary minimal 30 compressed renumbered; do
        graph=(graph.bsg --space "$space")
        [[ -f $space.bsg ]] && graph=("$space.bsg")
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

# igraph's counts, as the folder's README gives them.
rows=0
while IFS='| ' read -r _ file points bridges blocks diameter; do
    rows=$((rows + 1))
    rm -f ./*.bsg
    works convert "$data/$file" compressed.bsg --compress
    for graph in "$data/$file" compressed.bsg; do
        prints "\"articulation_points\": $points, \"bridges\": $bridges, \"biconnected_components\": $blocks" cuts "$graph" --json
        gives diameter "$diameter" diameter "$graph"
    done
    read -r source target < <("$tool" diameter compressed.bsg 2>stderr | sed -n 's/^ends: \(.*\),/\1/p')
    gives length "$diameter" path "$data/$file" --source "$source" --target "$target" --no-weights
done < <(grep -E '^\| \S+ (\| [0-9]+ ){4}\|$' "$data/README.md")
((rows > 0)) || fail "README.md has no table of cuts"
