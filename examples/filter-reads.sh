#!/bin/sh
# Splits read pairs by whether either mate has a motif near its start, allowing an edit.
# Writes into the current folder.
set -eu
root=$(dirname "$0")/..
PATH=$root/scripts:$PATH

strandseek filter -p GCTGGC -k 1 --within-first 30 --paired "$root/data/lambda_1.fq" "$root/data/lambda_2.fq" \
  -o with_1.fq.gz --output2 with_2.fq.gz --unmatched without_1.fq.gz --unmatched2 without_2.fq.gz --summary filter.json
grep -E '"(records|matched)"' filter.json
