# shellcheck shell=bash
# Sizes that only a real run shows: a human-sized index, and a record of 5 Gbp. One run each.

printf '\n| Large input | Time | Peak memory | Result |\n|---|---|---|---|\n'

# once JOB COMMAND
once() {
  rm -f large.runs
  run_once large "$2"
  printf '| %s | %.1f s | %d MB |' "$1" "$(median large)" "$(peak_megabytes large)"
}

data 3100M.fa random_genome 20 155000000 0
once 'index 3.1 Gbp, 14 GB heap' 'JAVA_OPTS=-Xmx14g strandseek index -t 2 3100M.fa -o 3100M.ssi'
awk -v size="$(stat -c %s 3100M.ssi)" 'BEGIN { printf " %.2f bytes a base |\n", size / 3.1e9 }'

# Each of the last 100,000 lines, with its 40th base changed, named by its position.
tail -n 100000 3100M.fa |
  awk '{ print ">" 147000001 + 80 * (NR - 1) "\n" substr($0, 1, 39) (substr($0, 40, 1) == "A" ? "C" : "A") substr($0, 41) }' >far.fa
once 'align 100,000 reads from its far end' 'strandseek align -t 2 3100M.ssi far.fa'
agree 'the far end' 100000 "$(awk '$3 == "chr20" && $1 == $4' large.out | wc -l)"
echo ' all in place |'

once 'find a 24-mer in it, -k 1' "strandseek find -t 2 -k 1 -p $(tail -n 1 3100M.fa | cut -c 57-80) 3100M.ssi"
agree 'the last 24-mer' 'chr20 155000000' "$(awk '$8 == 0 { print $1, $6 }' large.out)"
echo ' found |'
rm 3100M.ssi

once 'find at the end of one record of 5 Gbp, from a pipe, 128 MB heap' \
  "(yes $(printf 'C%.0s' {1..100}) | head -n 50000000; echo GATTACA) | JAVA_OPTS=-Xmx128m strandseek find -t 2 -p GATTACA"
agree 'coordinates beyond 32 bits' '5000000001 5000000007' "$(awk 'NR > 1 { print $5, $6 }' large.out)"
echo ' right coordinates |'
