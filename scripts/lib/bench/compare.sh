# shellcheck shell=bash
# Maximal matches and edit distance between genomes.

peers mummer e-mem edlib-aligner emboss
genomes
data 536.fa unpack /usr/share/doc/bowtie/examples/genomes/NC_008253.fna.gz
data col.fa unpack "${ragout:?}/S.Aureus/references/COL.fasta.gz"
data usa300.fa unpack "$ragout/S.Aureus/references/USA300_FPR3757.fasta.gz"
compare='strandseek compare -t 2'
mummer='mummer -maxmatch -n -b -c -l 20 k12.fa 536.fa'
table 'Comparison'

# against PEER COMMAND TARGET: both peers print a match as two starts and a length.
against() {
  race "$compare k12.fa 536.fa --min-length 20" "$2"
  agree "$1" "$(awk 'NR > 1 { print $2, $7 == "-" ? $6 : $5, $8 }' ours.out | digest)" \
    "$(awk '!/^>/ && NF { print $1, $2, $3 }' theirs.out | digest)"
  row 'E. coli K-12 and 536, matches of 20' "$1" faster "$3"
}
against e-mem 'e-mem -n -b -c -l 20 -t 2 k12.fa 536.fa' 6
against mummer "$mummer" 10

race "$compare k12.fa 536.fa" "$mummer"
agree 'the longest match' "$(awk 'NR == 2 { print $8 }' ours.out)" "$(awk '!/^>/ && $3 > most { most = $3 } END { print most }' theirs.out)"
row 'E. coli K-12 and 536, longest match' mummer faster 10

race 'strandseek distance -t 2 col.fa usa300.fa' 'edlib-aligner -m NW col.fa usa300.fa'
agree 'the distance' "$(awk 'NR == 2 { print $3 }' ours.out)" "$(awk '$1 == "#0:" { print $2 }' theirs.out)"
row 'S. aureus COL to USA300, distance' edlib-aligner faster 2

if [[ -d $TEST_DATA/mito ]]; then
  cp "$TEST_DATA"/mito/MT-{human,orang}.fa .
  race 'strandseek distance -t 2 --matrix NUC.4.4 --gap-open 16 --gap-extend 4 MT-human.fa MT-orang.fa' \
    'stretcher -gapopen 16 -gapextend 4 -auto -stdout MT-human.fa MT-orang.fa'
  agree 'the score' "$(awk 'NR == 2 { print $3 }' ours.out)" "$(awk '$2 == "Score:" { print $3 }' theirs.out)"
  row 'Human and orangutan mitochondria, affine gaps' stretcher faster 3
fi

for size in 25 250; do
  data "a$size.fa" random_genome 1 $((size * 1000000)) 0
  data "b$size.fa" random_genome 1 $((size * 1000000)) 0.01
done
race "JAVA_OPTS=-Xmx2g $compare a250.fa b250.fa -l 100" "JAVA_OPTS=-Xmx2g $compare a25.fa b25.fa -l 100"
agree 'the first 25 Mbp' "$(awk '$3 < 24990000' ours.out | digest)" "$(awk '$3 < 24990000' theirs.out | digest)"
row 'two of 250 Mbp, 1% apart, matches of 100, 2 GB heap' 'itself on 25 Mbp' within 13
