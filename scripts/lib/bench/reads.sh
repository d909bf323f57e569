# shellcheck shell=bash
# One 20-mer with two mismatches in a million reads of 150 bases.

peers seqkit gzip
genomes
million_reads
pattern=$(k12_letters 1000001 20)
find="strandseek find -t 2 -m 2 -p $pattern"
table 'A million reads'

race "$find reads.fq" "seqkit locate -j2 -m 2 -p $pattern reads.fq"
expected=$(digest <theirs.out)
agree 'plain reads' "$(cut -f 1-7 ours.out | digest)" "$expected"
row '20-mer, -m 2, FASTQ' 'seqkit locate' faster 30

race "$find reads.fq.gz" 'gzip -dc reads.fq.gz >/dev/null'
agree 'gzipped reads' "$(cut -f 1-7 ours.out | digest)" "$expected"
row '20-mer, -m 2, gzipped FASTQ' 'gzip -dc' faster 2.5
