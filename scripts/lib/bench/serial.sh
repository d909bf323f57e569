# shellcheck shell=bash
# The share of a warm one-thread run that is spent in code that cannot run beside itself. It bounds
# the gain from more cores than this machine has: at 10%, to tenfold.

genomes
million_reads
gzipped_pairs
data 75M.fa.gz gzip -c 75M.fa
data k12.ssi strandseek index k12.fa -o /dev/stdout
pattern=$(k12_letters 1000001 20)
jar=${root:?}/target/strandseek.jar
javac -proc:none -cp "$jar" -d serial "$root/scripts/lib/SerialShare.java"
printf '\n| Serial share | Plain, at most 15%% | gzip, at most 25%% |\n|---|---|---|\n'

# shares JOB CALL FILE...: on the files, and on their gzipped copies.
shares() {
  local job=$1 call=$2 ending share
  local -A target=([plain]=15 [.gz]=25)
  shift 2
  printf '| %s |' "$job"
  for ending in '' .gz; do
    # shellcheck disable=SC2086 # The call has several words.
    share=$(java -XX:+UseSerialGC -cp "serial:$jar" SerialShare $call -q -t 1 -o /dev/null "${@/%/$ending}")
    printf ' %s%%' "$share"
    ((share <= ${target[${ending:-plain}]})) || printf ', **missed**'
    printf ' |'
  done
  echo
}

shares 'find -k 3, 75 Mbp' "find -k 3 -p $pattern" 75M.fa
shares 'find -m 2, a million reads' "find -m 2 -p $pattern" reads.fq
jaspar=$TEST_DATA/matrices/JASPAR2024_vertebrates.jaspar
[[ ! -f $jaspar ]] || shares 'scan, 879 matrices, 75 Mbp' "scan -M $jaspar" 75M.fa
shares 'filter -k 2, a million reads' "filter -k 2 -p $pattern" reads.fq
shares 'filter -k 2, 500,000 pairs' "filter -k 2 -p $pattern --paired" ecoli1.fq ecoli2.fq
shares 'align, 500,000 pairs' 'align k12.ssi' ecoli1.fq ecoli2.fq
