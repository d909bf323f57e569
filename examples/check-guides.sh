#!/bin/sh
# Counts the targets of two Cas9 guides by mismatches, then shows the sites with up to five edits.
# Writes into the current folder.
set -eu
root=$(dirname "$0")/..
PATH=$root/scripts:$PATH

printf 'name\tsequence\nguide1\tTCTCGACGGGCTCCCCCTGT\nguide2\tCGGTGCGATCACCCTGCCGA\n' >guides.tsv
strandseek find -f guides.tsv --pam NGG -m 6 --count "$root/data/lambda.fa"
strandseek find -f guides.tsv --pam NGG -k 5 --format pretty "$root/data/lambda.fa"
