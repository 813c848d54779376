#!/usr/bin/env bash
# Copyright 2026 The boost_succinct authors.
# Distributed under the Boost Software License, Version 1.0: see LICENSE.

# Usage: tables.sh TOOL. Tables that could be misread, the advice about them, and our own lists.
source "$(dirname "$0")/checks.sh"

printf '<NUMBER OF NODES> 4\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n\n' >net
printf '~\tInit node\tTerm node\tcapacity\tlength\ttime\t;\n\t1\t2\t900\t4\t6\t;\n\t2\t3\t800\t5\t7;\n' >>net
reads '1,2,4,Directed 2,3,5,Directed 4,,,Directed' net
reads '2,1,6,Directed 3,2,7,Directed 4,,,Directed' net --columns 'term node,init node,time'
refuses 'has 1 links' info - < <(head -n -1 net)
reads '1,2' - --columns from,to <<<$'~ from to capacity\n1 2 900'
reads '1,2,30.5' - <<<$'u,v,key,osmid,oneway,length\n1,2,0,9,True,30.5'
reads '1,2,30.5' - <<<$'u,v,key,length,tunnel\n1,2,0,30.5,'
reads '1,2,30.5' - <<<$'length,key,v,u\n30.5,0,2,1'
reads '1,2,3 2,1,4' - <<<$'Source,Target,Cost,Reverse Cost\n1,2,3,4'
reads '1,2 2,3 3,2' - <<<$'from,to,One Way\n1,2,true\n2,3,false'
refuses 'has one column' info - <<<$'%m\na\nb\nc'
refuses '--separator' info - <<<$'from!to\n1!2\n2!3'
reads '1,2 2,3' --separator '!' - <<<$'from!to\n1!2\n2!3'
reads '1,2' - <<<$'a|b|creationDate\n1|2|1300000000000'
reads '1,2' - <<<$'creationDate|a|b\n1300000000000|1|2'
reads '1,2,3 2,3,4 3,2,2' - <<<$'id,source,target,cost,reverse_cost\n1,1,2,3,-1\n2,3,2,2,4'
reads '1,2,9,Directed 2,1,9,Directed 3,,,Directed' - --columns source,target,km <<<$'source,target,km,cost,reverse_cost\n1,2,9,3,4\n2,3,8,-1,-1'
reads 'a,b b,a b,c' - --columns 1,2 <<<$'a,b,TwoWay\nb,c,OneWay'
reads '1,2,1' - <<<$'source,target,length,weight\n1,2,100,1'
reads '"02134","501"' - <<<$'from,to\n02134,501'
refuses 'has 2 edges, not the 6' info - <<<$'5 6\n1 2 40\n2 3 7'
reads '0,1,5 2,3,6' - <<<$'2\n0 1 5\n2 3 6'
refuses "weight 'NA'" info - <<<$'ann,bob,NA\nbob,cy,3'
refuses 'a target and a weight' info - --format adjacency --names <<<$'1\t2,4\t3,20\n2\t3,5\t1,4'
prints 'vertices: 4' info - --format adjacency --two-mode <<<$'0 0 1\n1 0'
reads '1,2 2,3 3,2' - <<<$'from,to,directed\n1,2,true\n2,3,false'

printf '1\tis\t2\n3\tis\t2\n2\thas\t4\n' >triples
refuses '--columns to 1,3' info triples
reads '1,2 2,4 3,2' triples --columns 1,3
refuses '--columns to 1,3' info - --no-weights <<<$'a is b\nb is c'
reads 'a,b' - <<<$'head,relation,tail\na,is,b'
printf 'a pp b c\nd\na pp b\n' >g.sif
reads 'a,b,Directed a,c,Directed d,,Directed' g.sif
{ seq 40000 && printf 'heat shock\tpp\tp53\n'; } >late.sif
refuses '--separator to tab' info late.sif
prints 'edges: 1' info late.sif --separator tab
refuses 'GFA' info - <<<$'H\tVN:Z:1.0\nS\t1\tACGT'
refuses 'adjacency matrix' info - <<<$',P,Q\nP,0,1\nQ,0,0'
refuses 'backslash' info - <<<$'src,dst\n"a \\"b\\" c",d'

# Encodings, and what must not reach a terminal
for encoding in windows-1252 UTF-16BE; do
    printf 'from,to\nZoë,René\n' | iconv -f UTF-8 -t $encoding >coded.csv
    refuses '--encoding' info coded.csv
    reads 'Zoë,René' coded.csv --encoding $encoding
done
reads 'Zoë,René' <(iconv -f UTF-16BE -t UTF-32 coded.csv) --encoding windows-1252
refuses 'is not in the encoding' info <(head -c -1 coded.csv) --encoding UTF-16BE
refuses 'iconv -l' info coded.csv --encoding runes
prints 'order: a\u009b, \u001b' toposort - <<<$'from,to\na\xc2\x9b,\e'
refuses 'a\u001bb: No such file' info $'a\eb'

# All that the tool writes reads back.
for rows in '' '\u003b\t\u003b' '\u0020a\tb\u0020' '\u0023\t\u0023 a' 'node\ta,b' '\u0025\tvertex' \
    '7\t8' 'NA\t\\N' 'source\ttarget' '=1\ta\\t' '\u009b\t-1'; do
    printf 'source:escaped\ttarget:escaped\n%s\n' "${rows/\\t/$'\t'}" >names.tsv
    [[ -n $rows ]] || printf 'source\ttarget\n' >names.tsv
    expected=$("$tool" convert names.tsv - --text 2>stderr) || fail "'$rows': $(<stderr)"
    for list in copy.csv copy.tsv; do
        works convert names.tsv $list --text --force
        prints "$expected" convert $list - --text
    done
    for command in components 'diameter --undirected'; do
        works $command names.tsv -o rows.tsv --force
        prints "$expected" extract names.tsv - --text --keep rows.tsv
    done
done 2>log
printf 'source,target\nnode,express\n' >names.csv
prints 'vertices: 2' extract names.csv part.bsg --keep - <<<$'node\nexpress'
notes 'is read as a header' extract triples other.bsg --columns 1,3 --keep - <<<$'1O\n2'
works convert names.csv pairs.tsv --undirected
prints 'pairs: 1' path names.csv --pairs pairs.tsv -o lengths.tsv
