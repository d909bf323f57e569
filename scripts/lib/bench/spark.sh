# shellcheck shell=bash
# What Spark adds: the same jobs on two executors of one core each, against two threads.

peers samtools
genomes
million_reads
data p96.fa k12_patterns 96 24

interleave() {
  paste -d '\n' <(paste - - - - <"$1") <(paste - - - - <"$2") | tr '\t' '\n'
}
data interleaved.fq interleave ecoli1.fq ecoli2.fq
submit="rm -rf parts; ${root:?}/examples/spark/submit"
sh -c "$submit --version" >/dev/null
# That rebuilt the jar, after which the launcher makes its class archive anew.
strandseek --version >/dev/null
table 'On Spark'

race "$submit find -p GAATTC -o parts $root/data/lambda.fa" "strandseek find -p GAATTC $root/data/lambda.fa"
agree 'lambda' "$(cat parts/part-* | cksum)" "$(cksum <theirs.out)"
row 'one motif in lambda' 'the plain command' within ''

race "$submit find -f p96.fa -k 2 -o parts 754M.fa" 'strandseek find -t 2 -f p96.fa -k 2 754M.fa'
agree '96 patterns' "$(cat parts/part-* | cksum)" "$(cksum <theirs.out)"
row '96 24-mers, -k 2, 754 Mbp' 'the plain command' within ''

race "$submit align k12.fa interleaved.fq --interleaved --split-size 60000000 -o parts" \
  'strandseek align -t 2 k12.fa interleaved.fq --interleaved --format bam'
agree 'alignments' "$(cat parts/part-* | samtools view | cksum)" "$(samtools view theirs.out | cksum)"
row '500,000 E. coli pairs to BAM' 'the plain command' within ''
