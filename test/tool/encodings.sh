#!/usr/bin/env bash
# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

# Usage: encodings.sh TOOL. Every command gives one answer, on every encoding and under every policy.
source "$(dirname "$0")/checks.sh"

awk 'BEGIN { for (v = 0; v < 60; ++v) for (u = v + 1; u < 60; ++u)
    if (u == v + 1 && u % 20 || (u * 31 + v * v * 17) % 97 == 0) print v, u }' >acyclic.txt
{ cat acyclic.txt && printf '19 3\n45 41\n'; } >cyclic.txt
printf '3 59\n59 3\n' >pairs.txt
for name in acyclic cyclic; do
    works convert $name.txt $name.plain
    works convert $name.txt $name.compressed --compress
    works convert $name.txt $name.web --webgraph
    works convert $name.txt $name.both --webgraph
    works convert <(awk '{ print $2, $1 }' $name.txt) $name.both-t --webgraph
done

# Equally good paths and ends may differ, and so may the searches that it takes to find them.
answer() { "$tool" "$@" 2>stderr | grep -vE '^(path|ends|searches):' || cat stderr; }
while read -r name command; do
    expected=$(answer $command $name.txt)
    [[ $expected == vertices:* ]] || fail "$command: $expected"
    for encoding in plain compressed web both; do
        for space in fast ternary minimal loglog logstar 200; do
            found=$(answer $command $name.$encoding --space $space)
            [[ $found == "$expected" ]] || fail "$command on $encoding under $space: $found"
        done
    done
done <<'END'
cyclic bfs --source 3
cyclic bfs --source 3 --source 41 --reverse --depth 3
cyclic components
cyclic scc
cyclic dfs
cyclic dfs --source 3 --source 41 --reverse --depth 5
cyclic bds
acyclic toposort
cyclic msf
cyclic sssp --source 3
cyclic sssp --source 41 --reverse
cyclic sssp --source 3 --source 41 --reverse --within 2
cyclic path --pairs pairs.txt -o /dev/null
cyclic path --source 3 --target 59
cyclic cuts
cyclic diameter --undirected
END
