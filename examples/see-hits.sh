#!/bin/sh
# Maps restriction sites as a table, and as a page to open in a browser.
# Writes into the current folder.
set -eu
root=$(dirname "$0")/..
PATH=$root/scripts:$PATH

strandseek find -f "$root/data/enzymes.tsv" "$root/data/lambda.fa" -o sites.tsv --report sites.html
head -n 3 sites.tsv
