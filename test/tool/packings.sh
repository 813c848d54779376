#!/usr/bin/env bash
# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

# Usage: packings.sh TOOL. A download gives one graph and the same notes, however it is packed.
source "$(dirname "$0")/checks.sh"
direction=

# What the tool makes of an input, without the input's name and the times.
outcome() {
    "$tool" convert "$@" - --text $direction 2>stderr
    sed -n -e 's/^.*: note: /note: /p' -e 's/^succinct-graph: .* \(may be several\|many\) /\1 /p' stderr |
        sed 's/as .*: .*\//as /'
}

# same_in_all FOLDER TEXT: every packing of the folder gives what it does, and that includes TEXT.
same_in_all() {
    local expected found form
    expected=$(outcome "$1")
    [[ $expected == *"$2"* ]] || fail "$1: no '$2' in: $expected"
    find "$1" -type f | sort -r | tar -cf packed.tar -T -
    tar -cjf packed.tbz "./$1"
    rm -f packed.zip && zip -qr packed.zip "$1"
    for form in packed.{tar,tbz,zip}; do
        found=$(outcome $form)
        [[ $found == "$expected" ]] || fail "$1 as $form: $found"
        found=$(outcome - < <(cat $form))
        [[ $found == "$expected" ]] || fail "$1 as $form in a pipe: $found"
    done
    found=$(outcome $(find "$1" -type f | sort))
    [[ ${found%%;*} == "${expected%%;*}" ]] || fail "$1 as files: $found"
}

mkdir -p ldbc flat konect ogb/{raw,split} many/raw split spark/day={1,2}
printf '1 2\n2 3\n' | tee ldbc/g.e flat/a.e >flat/b.e
seq 4 | tee ldbc/g.v flat/a.v flat/b.v >ldbc/g-BFS
printf '# The format\ngraph.g.directed = false\n' >ldbc/g.properties
same_in_all ldbc $'1\t2\tUndirected\n2\t3\tUndirected\n4\t\tUndirected'
prints $'vertices: 4\nedges: 2\ndirected: no' info ldbc/g.e
for count in 'meta.edges 3' 'meta.vertices: 5'; do
    cp -r ldbc short && echo "graph.g.$count" >>short/g.properties
    refuses " ${count#* } " info short && rm -r short
done
prints 'directed: yes' info ldbc --directed
refuses 'flat/a.e, flat/b.e may be several graphs' info flat
refuses 'several graphs: flat/a.e, flat/b.e' info flat/*
prints 'vertices: 4' info flat --member b.e

printf '%% asym unweighted\n1 2\n' >konect/out.moreno_x_x
printf 'Ann Lee\nBob Ray\n' >konect/ent.moreno_x_x.person.name
same_in_all konect $'target\n1\t2\nnote: reading konect/out.moreno_x_x; leaving out konect/ent.'

printf '0,1\n1,2\n' | gzip | tee many/raw/edge.csv.gz >ogb/raw/edge.csv.gz
echo 4 | gzip >ogb/raw/num-node-list.csv.gz
echo 2 | gzip >ogb/raw/num-edge-list.csv.gz
direction=--directed same_in_all ogb $'3\t\tDirected'
echo 2 | gzip >ogb/raw/num-node-list.csv.gz
refuses 'counts 2 vertices, and the graph has 3' info ogb
echo 3 | gzip >ogb/raw/num-edge-list.csv.gz
refuses 'has 2 edges, not the 3' info ogb
printf '2\n3\n' | gzip >many/raw/num-node-list.csv.gz
direction=--directed same_in_all many 'many graphs'

printf 'weight,dst,src\n9,1,2\n8,2,3\n7,3,4\n' | split -l 2 - split/x
same_in_all split $'2\t1\t9\n3\t2\t8\n4\t3\t7'
echo a,b >spark/day=1/part-0.csv && echo b,c >spark/day=2/part-0.csv && : >spark/_SUCCESS
same_in_all spark $'a\tb\nb\tc'

# Files that are not named as parts are read together only where --member names their folder.
mkdir deps
for name in build release test; do echo "$name,lib" >deps/${name}_deps.csv; done
prints 'edges: 3' info deps/*
mkdir deps/old && echo 1,2 >deps/old/build_deps.csv && zip -qr deps.zip deps
for packed in deps deps.zip; do
    refuses 'with --member' info $packed
    prints 'edges: 3' info $packed --member deps
    prints 'ids: names' info $packed --member deps/build_deps.csv
    prints 'ids: numbers' info $packed --member old
done

# An archive in an archive, as the Open Graph Benchmark's largest graphs come
array() { printf "\223NUMPY\1\0\074\0%-59s\n" "{'descr': '<i4', 'fortran_order': False, 'shape': $1}"; }
mkdir -p big/raw
{ array '(2, 1)' && printf '\0\0\0\0\1\0\0\0'; } >edge_index.npy
{ array '(1,)' && printf '\5\0\0\0'; } >num_nodes_list.npy
zip -q big/raw/data.npz num_nodes_list.npy edge_index.npy && echo 1 >big/train.csv && zip -qr big.zip big
for member in big data.npz data.npz/edge_index.npy; do
    prints $'vertices: 5\nedges: 1' info big.zip --member $member
done

# Damage, and members that were appended
{ echo 1 2 | bzip2 && echo 3 4 | bzip2 | LC_ALL=C sed '1s/1AY/1AZ/'; } >later.bz2
refuses 'is damaged' info later.bz2
{ echo 1 2 | bzip2 && echo 3 4 | bzip2 | head -c 12; } >later.bz2
refuses 'is cut short' info later.bz2
tar -cf spark.tar spark/day=?/part-0.csv
head -c 1024 spark.tar >cut.tar
refuses 'is cut short' info cut.tar
refuses 'is cut short' info - < <(gzip <cut.tar)
echo b,d >spark/day=2/part-0.csv && tar -rf spark.tar spark/day=2/part-0.csv
[[ $(outcome spark.tar) == *$'a\tb\nb\td\nnote'* ]] || fail "an appended member: $(outcome spark.tar)"
echo x >part-0.deflate && refuses "Hadoop's .deflate" info part-0.deflate
