#!/usr/bin/env bash
# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

# Usage: downloads.sh TOOL. Graphs as they are shipped: archives, folders of parts and BV files.
source "$(dirname "$0")/checks.sh"

# Archives
mkdir -p web ldbc ogb/raw ogb/split two spark/day=1
printf '%%%%MatrixMarket matrix coordinate pattern general\n4 4 3\n1 2\n2 3\n3 4\n' >web/web.mtx
echo 'words' | tee web/README.txt web/web_coord.mtx ldbc/g.properties >ldbc/g-BFS
printf '1 2\n' >ldbc/g.e && seq 5 >ldbc/g.v
printf '0,1\n1,2\n' | gzip | tee ogb/split/train.csv.gz >ogb/raw/edge.csv.gz
echo 1,2 >two/first.csv && printf '1,2\n2,3\n' >two/second.csv
tar -czf web.tar.gz web && tar --zstd -cf ldbc.tar.zst ldbc && zip -qr ogb.zip ogb && zip -qr two.zip two
export TMPDIR=$PWD
prints $'vertices: 4\nedges: 3' info web.tar.gz
prints $'vertices: 5\nedges: 1' info ldbc.tar.zst
notes 'reading ogb/raw/edge.csv.gz' info ogb.zip
refuses 'two/second.csv' info two.zip
refuses 'two/second.csv' info - <two.zip
prints 'edges: 2' info two.zip --member second.csv
prints 'edges: 3' info - --member two < <(cat two.zip)
prints 'edges: 3' info - < <(tar -c web/README.txt web/web.mtx | xz)
refuses "no member 'third'" info two.zip --member third
refuses 'is no archive' info two/first.csv --member third
refuses 'cut short' info - < <(tar -cz web/web.mtx | head -c -3)
head -c 100 ogb.zip >cut.zip && refuses 'cut.zip' info cut.zip
{ gzip -c two/second.csv | head -c -8 && printf '12345678'; } >sum.gz && refuses 'is damaged' info sum.gz
refuses '--long=31' info - < <(zstd -q --long=31 <two/first.csv)
refuses 'pipe it in' info - < <(printf 'PAR1\x15\x04')

# Limits
cp two/first.csv deep
for layer in 1 2 3; do gzip <deep | xz >deeper && mv deeper deep; done
refuses 'more than 5 times over' info deep
truncate -s 300M zeros.txt && tar -S -cf sparse.tar zeros.txt
tar --zstd -cf zeros.tar.zst zeros.txt web/web.mtx && rm zeros.txt
refuses '--expansion allows more' info sparse.tar
refuses '--expansion allows more' info zeros.tar.zst
prints 'edges: 3' info zeros.tar.zst --expansion 1e6

tar -czf names.tgz --transform "s/^/$(printf 'd%.0s' {1..5000})/" two/first.csv
refuses 'member names beyond the limits' info names.tgz
truncate -s 1G nothing && refuses 'a NUL character' path two/first.csv --pairs nothing
mkdir linked && cp two/first.csv linked/part-0.csv && ln linked/part-{0,1}.csv
refuses 'is a link' info - < <(tar -c linked)
touch format.npy shape.npy && zip -q matrix.npz ./*.npy && refuses 'sparse matrix of SciPy' info matrix.npz

# Parts
printf 'a,b\n1,2\n2,3\n' >spark/part-0.csv
printf 'a,b\n' >spark/part-1.csv
printf 'a,b\n3,4' | gzip >spark/day=1/part-2.csv.gz
: >spark/part-3.csv
echo junk | tee spark/_SUCCESS >spark/.part-0.csv.crc
prints $'vertices: 4\nedges: 3' info spark
prints 'edges: 3' convert two/first.csv two/second.csv both.bsg
prints 'vertices: 6' info spark --vertices <(printf '8\n9\n' | bzip2)
refuses 'is the input' components spark -o spark/part-0.csv
refuses 'whether they have weights' info two/first.csv <(echo 1 2 3)
refuses 'whether their ids are numbers' info two/first.csv <(echo ann bob)
refuses 'is a whole graph' info web/web.mtx two/first.csv
refuses 'has any edges' info spark/part-3.csv spark/part-3.csv
prints 'edges: 2' info ogb
refuses "unexpected argument 'out.tsv'" components spark out.tsv

# Edges in both directions
printf 'p edge 3 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n' >both.col
works convert both.col both.bsg --force
refuses '--simple' cuts both.bsg
prints 'bridges: 2' cuts both.bsg --simple
prints 'forest_weight: 3' msf - --undirected --simple <<<$'1 2 5\n2 1 3\n1 1 1'

# BV files and their ids
printf 'from,to\nann,b\\ob\nb\\ob,cy\n' >names.csv
printf '0 1\n1 2\n2 0\n2 3\n' >plain.txt
prints 'ids: names' convert names.csv g --webgraph
prints 'ids: names' convert g g --webgraph --force
prints 'path: ann, b\\ob, cy' path g --source ann --target cy
prints 'ids: names' convert g g.bsg
prints 'encoding: webgraph' convert - g --webgraph --renumber --force <<<$'7 900\n5 900\n5 6'
prints 'path: 5, 900' path g --source 5 --target 900
echo mine >g.ids
refuses "ids are missing or have changed" bfs g --source 0
prints 'source: 0' bfs g --source 0 --no-ids
refuses 'g.ids exists' convert names.csv g --webgraph
prints 'edges: 4' convert plain.txt g --webgraph --force
notes 'g.ids is not known to belong' bfs g --source 0
[[ $(<g.ids) == mine ]] || fail "a user's ids were deleted"
rm g.ids
prints 'edges: 4' convert <(awk '{ print $2, $1 }' plain.txt) g-t --webgraph
prints 'in_edges: yes' info g
TMPDIR=/nonexistent prints 'largest_component: 3' scc g
prints 'edges: 4' convert <(printf '0 1\n0 2\n0 3\n1 2\n') g-t --webgraph --force
notes 'not the transpose' scc g
cp g-t.offsets g.offsets
refuses 'offsets' bfs g --source 0
sed -i 's/^arcs=4/arcs=5/' g-t.properties
refuses 'has 4 arcs' info g-t
prints 'edges: 5' info g-t --no-verify

# Scratch files, and closed streams
TMPDIR=/nonexistent prints 'edges: 4' convert plain.txt h --webgraph
TMPDIR=/nonexistent prints 'reached: 4' sssp plain.txt --source 0 -o rows.tsv
"$tool" msf h --space loglog -o rows.tsv --force >/dev/null 2>&-
[[ $(head -n 1 rows.tsv) == vertex* ]] || fail "a note in the rows: $(<rows.tsv)"
! "$tool" info h >&- 2>stderr || fail "a closed output went unnoticed"
for space in fast 40; do
    refuses 'negative weight -4' path - --source 1 --target 2 --space $space <<<$'1 2 5\n1 3 6\n3 2 -4'
    prints 'length: 5' path - --source 1 --target 2 --space $space <<<$'1 2 5\n3 2 -4'
done
