#!/bin/sh
# Tests a primer pair as a polymerase would see it: mismatches allowed, but not at the 3' ends.
# Writes into the current folder.
set -eu
root=$(dirname "$0")/..
PATH=$root/scripts:$PATH

strandseek amplicon -F GATGAGTTCGTGTCCGTACAACTGG -R GGTTATCGAAATCAGCCACAGCGCC -m 3 --exact-3prime 3 \
  "$root/data/lambda.fa" -o products.tsv
cut -f 1,3-8 products.tsv
