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

install_packages vt-examples smalt-examples
data 133M.fa unpack /usr/share/doc/vt/examples/ref/20.fa.gz /usr/share/doc/smalt/test/data/hs37chrXtrunc.fa.gz
for job in '1000 -m 4 4' '20000 -m 4 25' '1000 -k 3 30'; do
  read -r count mode errors target <<<"$job"
  data "guides-$count.fa" k12_patterns "$count" 20
  search="strandseek find -q -t 2 --pam NGG $mode $errors 133M.fa"
  race "$search -f guides-$count.fa" "$search -p $(sed -n 2p "guides-$count.fa")"
  agree "the first of $count guides" "$(awk '$2 == "p0" { print $1, $5, $6 }' ours.out | cksum)" \
    "$(awk 'NR > 1 { print $1, $5, $6 }' theirs.out | cksum)"
  row "$count guides, $mode $errors, 133 Mbp of human" 'itself with one' within "$target"
done
