# shellcheck shell=bash
# Filtering reads, and CRISPR guides.

peers cutadapt seqkit emboss
genomes
million_reads
adapter=AGATCGGAAGAGCACACGTC

# Every tenth read runs into the adapter.
with_adapters() {
  awk -v adapter="$adapter" 'NR % 40 == 2 { at = 20 + NR % 101; $0 = substr($0, 1, at) adapter substr($0, at + 21) } 1' reads.fq | gzip
}
data adapters.fq.gz with_adapters
filter="strandseek filter -t 2 -p $adapter"
table 'Everyday jobs'

race "$filter -k 2 adapters.fq.gz" \
  "cutadapt -j2 --quiet --action=none --discard-untrimmed -e 2 -O 20 -a $adapter adapters.fq.gz"
agree 'the reads that cutadapt keeps' "$($filter -k 2 --strand plus adapters.fq.gz | cksum)" "$(cksum <theirs.out)"
row 'filter a million gzipped reads, -k 2' cutadapt faster 1.5

race "$filter -k 2 adapters.fq.gz" "seqkit grep -j2 -s -m 2 -p $adapter adapters.fq.gz"
agree 'the reads that seqkit keeps' "$($filter -m 2 adapters.fq.gz | digest)" "$(digest <theirs.out)"
row 'filter a million gzipped reads, -k 2' 'seqkit grep -s -m 2' faster 10

first_tenth() {
  gzip -dc adapters.fq.gz | sed -n 1,400000p | gzip
}
data tenth.fq.gz first_tenth
race "JAVA_OPTS=-Xmx128m $filter -k 2 adapters.fq.gz" "JAVA_OPTS=-Xmx128m $filter -k 2 tenth.fq.gz"
agree 'the first tenth' "$(head -c "$(wc -c <theirs.out)" ours.out | digest)" "$(digest <theirs.out)"
row 'the same in a heap of 128 MB' 'itself on a tenth' within 11

data guides.fa k12_patterns 100 20
guide=$(sed -n 2p guides.fa)
race 'strandseek find -t 2 -f guides.fa --pam NGG -m 4 75M.fa' \
  "fuzznuc -sequence 75M.fa -pattern $guide -pmismatch 4 -complement -rformat excel -stdout -auto"
agree 'one guide without its PAM' "$(strandseek find -f guides.fa -m 4 75M.fa | awk '$2 == "p0" { print $5, $6, $4 }' | digest)" \
  "$(awk '$1 != "SeqName" { print $2, $3, $5 }' theirs.out | digest)"
row '100 guides, -m 4, 75 Mbp' 'fuzznuc for one of them' faster 1
