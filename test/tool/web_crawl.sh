#!/usr/bin/env bash
# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

# Usage: web_crawl.sh TOOL FOLDER. Converts and searches cnr-2000, a published BV graph.
if [[ ! -f $2/cnr-2000.graph ]]; then
    echo "Skipped: cnr-2000 is not in $2"
    exit 77
fi
data=$(realpath "$2")
source "$(dirname "$0")/checks.sh"

prints 'edges: 3216152' convert "$data/cnr-2000.graph" cnr.bsg --compress
prints 'edges: 3216152' convert cnr.bsg ours --webgraph
cmp ours.graph "$data/cnr-2000.graph" || fail "cnr-2000 is not written as it was published"
for graph in "$data/cnr-2000" cnr.bsg; do
    prints $'components: 100977\nlargest_component: 112023' scc "$graph"
    prints 'level_sizes: 1, 9, 17, 23, 78, 32, 134, 196, 429, 3591, 5108' bfs "$graph" --source 317 --depth 10
done
prints 'components: 1' components cnr.bsg
