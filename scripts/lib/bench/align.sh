# shellcheck shell=bash
# Simulated pairs to SAM. Our time includes indexing; the peers' does not.

# shellcheck source=scripts/lib/places.sh
. "${root:?}/scripts/lib/places.sh"
peers snap-aligner minimap2 bwa seqan-apps samtools
genomes
million_reads

# index_for_peers NAME
index_for_peers() {
  [[ -e $1.indexed ]] && return
  snap-aligner index "$1.fa" "$1.snap" -t2 >/dev/null 2>&1
  minimap2 -x sr -d "$1.mmi" "$1.fa" 2>/dev/null
  yara_indexer "$1.fa" -o "$1.yara"
  touch "$1.indexed"
}

# placed_by_bwa REFERENCE READS MATES: the number of reads.
placed_by_bwa() {
  bwa index "$1" 2>/dev/null
  bwa mem -t 2 "$@" 2>/dev/null | places | wc -l
}

table 'Alignment'
index_for_peers k12
job='500,000 E. coli pairs'
pairs='ecoli1.fq ecoli2.fq'
ours="strandseek align -t 2 k12.fa $pairs"
against "$job" "$ours" snap-aligner "snap-aligner paired k12.snap $pairs -t 2 -o -sam -" 2.2
against "$job" "$ours" 'minimap2 -ax sr' "minimap2 -ax sr -t 2 k12.mmi $pairs" 2
against "$job" "$ours" yara_mapper "yara_mapper -e 5 -y full -t 2 k12.yara $pairs" 2.5

gzipped_pairs
pairs='ecoli1.fq.gz ecoli2.fq.gz'
against "$job, gzip to BAM" "strandseek align -t 2 --format bam k12.fa $pairs" 'minimap2, samtools view -b' \
  "minimap2 -ax sr -t 2 k12.mmi $pairs | samtools view -b" 2.5

# Another strain: an eighth of its reads need the second try, and a fifth belong nowhere.
data 536.fa unpack /usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz
simulate_pairs strain 536.fa 200000
pairs='strain1.fq strain2.fq'
against '200,000 pairs of E. coli 536 on K-12' "strandseek align -t 2 k12.fa $pairs" 'minimap2 -ax sr' \
  "minimap2 -ax sr -t 2 k12.mmi $pairs" 1.5
data strain.placed placed_by_bwa k12.fa strain1.fq strain2.fq
placed=$(wc -l <ours.places)
((1000 * placed >= 995 * $(<strain.placed))) || die "$placed reads of 536 are placed, and $(<strain.placed) by BWA-MEM"

if human_pieces; then
  simulate_pairs human human.fa $((100000 / $(grep -c '^>' human.fa)))
  index_for_peers human
  job="$(awk 'END { printf "%d,000", NR / 4000 + 0.5 }' human1.fq) human pairs"
  pairs='human1.fq human2.fq'
  ours="strandseek align -t 2 human.fa $pairs"
  against "$job" "$ours" yara_mapper "yara_mapper -e 5 -y full -t 2 human.yara $pairs" 1
  against "$job" "$ours" 'minimap2 -ax sr' "minimap2 -ax sr -t 2 human.mmi $pairs" 2
fi
