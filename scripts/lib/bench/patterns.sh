# shellcheck shell=bash
# Many patterns from E. coli in one pass, both strands.

peers seqkit patman edlib-aligner
genomes
data p96.fa k12_patterns 96 24
data p10k.fa k12_patterns 10000 25
data p1M.fa k12_patterns 1000000 25
find='strandseek find -t 2'
table 'Many patterns'

race "$find -f p10k.fa 75M.fa" 'patman -e 0 -P p10k.fa -D 75M.fa'
agree '10,000 patterns' "$(awk 'NR > 1 { print $2, $5, $6, $4 }' ours.out | digest)" \
  "$(awk -F '\t' '{ print $2, $3, $4, $5 }' theirs.out | digest)"
row '10,000 exact 25-mers, 75 Mbp' patman faster 6

race "$find -f p96.fa 75M.fa" 'seqkit locate -j2 -f p96.fa 75M.fa'
agree '96 patterns' "$(cut -f 1-7 ours.out | digest)" "$(digest <theirs.out)"
row '96 exact 24-mers, 75 Mbp' 'seqkit locate' faster 30

# Checked against a search for every hundredth pattern alone.
race "JAVA_OPTS=-Xmx1g $find -f p1M.fa 75M.fa" "$find -f p10k.fa 75M.fa"
agree 'a million patterns' "$(awk '$2 ~ /^p[0-9]*00$/' ours.out | digest)" \
  "$(grep -A 1 --no-group-separator '00$' p1M.fa | strandseek find --no-header -f - 75M.fa | digest)"
row '1,000,000 exact 25-mers, 75 Mbp, 1 GB heap' 'itself with 10,000' within 8

race "$find -f p96.fa -k 2 754M.fa" "$find -p $(sed -n 2p p96.fa) -k 2 754M.fa"
agree 'one of 96 patterns' "$(awk '$2 == "p0"' ours.out | cut -f 1,3- | digest)" \
  "$(tail -n +2 theirs.out | cut -f 1,3- | digest)"
row '96 24-mers, -k 2, 754 Mbp' 'itself with one' within 12

race "$find -f p96.fa -k 2 754M.fa" 'strandseek find -t 1 -f p96.fa -k 2 754M.fa'
agree 'one thread and two' "$(cksum <ours.out)" "$(cksum <theirs.out)"
row '96 24-mers, -k 2, 754 Mbp' 'itself on one thread' faster ''

barcodes=$TEST_DATA/reads/ont_native_barcodes.fa
[[ -f $barcodes ]] || return 0

# Reads of 5 kbp from the genomes. Each begins with a barcode, every second one with a base lost.
barcoded_reads() {
  seqkit sliding -s 5000 -W 5000 75M.fa | seqkit seq -s -w 0 | awk 'NR == FNR { if (!/^>/) code[n++] = $1; next }
    { own = code[int(FNR / 2) % n]; print ">read" FNR "\n" (FNR % 2 ? own : substr(own, 1, 9) substr(own, 11)) $0 }' "$barcodes" -
}
data barcoded.fa barcoded_reads
data barcoded.one.fa as_one_record barcoded.fa
head -n 2 "$barcodes" >query.fa
race "$find -f '$barcodes' -k 3 barcoded.fa" 'edlib-aligner -m HW -k 3 query.fa barcoded.one.fa'
agree 'the first barcode' "0 $(awk '$2 == "NB01" && $4 == "+" && $8 == 0' ours.out | wc -l)" \
  "$(awk '$1 == "#0:" { print $2, $3 }' theirs.out)"
row '96 barcodes, -k 3, 75 Mbp of reads' '96 times edlib-aligner' faster 40 96
