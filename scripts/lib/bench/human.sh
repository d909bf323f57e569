# shellcheck shell=bash
# Simulated pairs on two human chromosomes, alone and among decoys that bring their repeats to the
# scale of a large genome. All indexes are built beforehand.

# shellcheck source=scripts/lib/places.sh
. "${root:?}/scripts/lib/places.sh"
peers minimap2 samtools vt-examples smalt-examples
data 133M.fa unpack /usr/share/doc/vt/examples/ref/20.fa.gz /usr/share/doc/smalt/test/data/hs37chrXtrunc.fa.gz
simulate_pairs 133M_ 133M.fa 100000
pairs='133M_1.fq 133M_2.fq'

with_decoys() {
  cat 133M.fa
  java "${root:?}/scripts/lib/Decoys.java" 133M.fa 900000000
}

# index_both NAME
index_both() {
  [[ -s $1.ssi ]] || strandseek index -t 2 "$1.fa" -o "$1.ssi"
  [[ -s $1.mmi ]] && return
  minimap2 -x sr -t 2 -d "$1.mmi.part" "$1.fa" 2>/dev/null
  mv "$1.mmi.part" "$1.mmi"
}

table 'Alignment to human sequence'
index_both 133M
against '200,000 pairs on chr20 and chrX' "strandseek align -t 2 133M.ssi $pairs" \
  'minimap2 -ax sr' "minimap2 -ax sr -t 2 133M.mmi $pairs" 4

data 1033M.fa with_decoys
index_both 1033M
job='The same with 900 Mbp of decoys, less loading'
rm -f minimap2.log loading.runs
race "strandseek align -t 2 1033M.ssi $pairs" "minimap2 -ax sr -t 2 1033M.mmi $pairs 2>>minimap2.log"
agree_on_places "$job and minimap2"

# Our loading is a run on no reads. minimap2 logs when it is ready and when each batch is done.
for _ in 1 2 3; do
  run_once loading 'strandseek align -t 2 1033M.ssi /dev/null'
done
awk -v loading="$(median loading)" '{ print $1 - loading, $2 }' ours.runs >aligning.runs
mv aligning.runs ours.runs
awk -F '::|[*]' '/mm_idx_stat::/ { ready = $3 } /worker_pipeline/ { last = $3 } /Real time/ { print last - ready }' \
  minimap2.log | paste - theirs.runs | awk '{ print $1, $3 }' >aligning.runs
mv aligning.runs theirs.runs
row "$job" 'minimap2 -ax sr' faster 3
