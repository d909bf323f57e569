# shellcheck shell=bash
# Looks for cliffs: the planner against every forced engine, and the same bases in short records.
# Each query's figures stay in sweep.*.tsv.

genomes
texts=(k12)
! human_pieces || texts+=(human)
printf '\n| Text | Vectors | Queries | Over 1.5x the best engine | Worst |\n|---|---|---|---|---|\n'
for text in "${texts[@]}"; do
  for vectors in '' -XX:UseAVX=2; do
    java -XX:+UseSerialGC ${vectors:+"$vectors"} -cp "${root:?}/target/strandseek.jar" "$root/scripts/lib/Sweep.java" \
      "$text.fa" >"sweep.$text$vectors.tsv"
    awk -F '\t' -v text="$text" -v vectors="${vectors:-default}" '
      { ratio = $2 / $3; over += ratio > 1.5; if (ratio > worst) { worst = ratio; query = $1 } }
      END { printf "| %s | %s | %d | %d | %.1fx, for %s |\n", text, vectors, NR, over, worst, query }' "sweep.$text$vectors.tsv"
  done
done

table 'Record length, 75 Mbp'
find="strandseek find -t 2 -k 3 -p $(k12_letters 1000001 23)"
for length in 30 150 10000; do
  data "records$length.fa" seqkit sliding -s "$length" -W "$length" 75M.fa
  race "$find records$length.fa" "$find 75M.fa"
  row "23-mer, -k 3, records of $length" 'itself on whole genomes' within ''
done
