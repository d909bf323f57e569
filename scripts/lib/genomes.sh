# shellcheck shell=bash
# The texts of scripts/bench, made from the genomes in Debian's example packages.

ragout=/usr/share/doc/ragout/examples

# Some of these files lack their last newline, which awk mends.
unpack() {
  local file
  for file in "$@"; do
    case $file in *.xz) xz -dc "$file" ;; *) gzip -dc "$file" ;; esac | awk NF
  done
}

times_ten() {
  cat "$1" "$1" "$1" "$1" "$1" "$1" "$1" "$1" "$1" "$1"
}

as_one_record() {
  echo '>all'
  grep -v '^>' "$1"
}

genomes() {
  data k12.fa unpack "$ragout/E.Coli/references/MG1655-K12.fasta.gz"
  data 75M.fa unpack "$ragout"/*/references/*.fasta.gz /usr/share/doc/bowtie/examples/genomes/*.fna.gz \
    /usr/share/doc/kleborate/examples/data/*.fna.xz
  data 754M.fa times_ten 75M.fa
  data k12.txt seqkit seq -s -w 0 k12.fa
}

# Four pieces of the human genome, one of them satellite. Fails if the test data is absent.
human_pieces() {
  [[ -d $TEST_DATA/human ]] && data human.fa unpack "$TEST_DATA"/human/*.fa.gz
}

# k12_letters START LENGTH
k12_letters() {
  cut -c "$1-$(($1 + $2 - 1))" k12.txt
}

# k12_patterns COUNT LENGTH: as FASTA, evenly spaced along the genome.
k12_patterns() {
  awk -v count="$1" -v size="$2" '{
    for (i = 0; i < count; i++) print ">p" i "\n" substr($0, 1 + int((i + 0.5) * (length($0) - size) / count), size)
  }' k12.txt
}

# simulate_pairs NAME REFERENCE COUNT_PER_RECORD: writes NAME1.fq and NAME2.fq.
simulate_pairs() {
  install_packages art-nextgen-simulation-tools
  [[ -e $1.done ]] && return
  art_illumina -q -ss HS25 -l 150 -m 400 -s 40 -p -na -rs 1 -i "$2" -c "$3" -o "$1" >/dev/null
  touch "$1.done"
}

# A million reads of 150 bases.
million_reads() {
  simulate_pairs ecoli k12.fa 500000
  data reads.fq cat ecoli1.fq ecoli2.fq
  data reads.fq.gz gzip -c reads.fq
}

# The same reads as two gzipped files of mates.
gzipped_pairs() {
  data ecoli1.fq.gz gzip -c ecoli1.fq
  data ecoli2.fq.gz gzip -c ecoli2.fq
}

# random_genome CONTIGS LENGTH SUBSTITUTION_RATE
random_genome() {
  java "${root:?}/scripts/lib/RandomGenome.java" "$@"
}
