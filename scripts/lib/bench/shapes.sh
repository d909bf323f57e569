# shellcheck shell=bash
# Looks for memory and time that grow faster than the job: every command on adversarial shapes, at two
# sizes ten times apart, with 256 MB of heap and 20 s of CPU time.
# SHAPES picks the calls that match a regex.

small=100000
large=1000000

# repeat UNIT LENGTH: one record.
repeat() {
  awk -v unit="$1" -v size="$2" 'BEGIN {
    for (text = unit; length(text) < size; ) text = text text
    print ">" unit "\n" substr(text, 1, size)
  }'
}

# pieces FILE LENGTH COUNT: the start of a record, cut up.
pieces() {
  awk -v size="$2" -v count="$3" 'NR == 2 { for (i = 0; i < count; i++) print ">p" i "\n" substr($0, 1 + i * size, size) }' "$1"
}

# All files grow with the size, but for those that are named as short, or as reads or primers.
make_shapes() {
  local size=$1 unit
  for unit in A CA TTAGGG N; do
    repeat "$unit" "$size" >"$unit.fa"
    pieces "$unit.fa" 150 50 >"$unit-reads.fa"
  done
  awk -v size="$size" 'BEGIN {
    srand(1)
    print ">random"
    for (i = 0; i < size; i++) printf "%s", substr("ACGT", 1 + int(4 * rand()), 1)
    print ""
  }' >random.fa
  awk 'NR == 2 { print ">short\n" substr($0, 1, 100) substr($0, length($0) - 99) }' random.fa >short.fa
  awk 'NR == 2 { print ">edited\n" substr($0, 1, 5000) "GATTACA" substr($0, 5100) }' random.fa >edited.fa
  pieces random.fa 10 $((size / 10)) >tiny.fa
  pieces random.fa 0 $((size / 10)) >empty.fa
  pieces random.fa $((size / 100)) 1 >huge-pattern.fa
  pieces random.fa 8 $((size / 100)) >tiny-patterns.fa
  pieces A.fa 20 $((size / 100)) >equal-patterns.fa
  pieces A.fa $((size / 100)) 1 >huge-A.fa
  pieces A.fa 1000 1 >short-A.fa
  pieces edited.fa 1500 50 >long-reads.fa
  pieces random.fa 5000 1 >short-text.fa
  pieces A.fa 100 $((size / 1000)) >A-pieces.fa
  pieces A.fa 8 8 >A-matrix.fa
  cat tiny-patterns.fa huge-pattern.fa >mixed-patterns.fa
  awk -v count=$((size / 1000)) 'BEGIN {
    srand(2)
    for (i = 0; i < count; i++) {
      print ">m" i
      for (cell = 1; cell <= 40; cell++) printf "%d%s", 30 * rand() ^ 4 + 1, cell % 10 ? " " : "\n"
    }
  }' >matrices.txt
  awk -v a="$polya" 'BEGIN { for (i = 0; i < 10; i++) print "pair" i "\t" a substr(a, 1, i) "\tGCGCGTTGACCATGCAGT" }' >A-primers.tsv
}

polya=AAAAAAAAAAAAAAAAAAAA
telomere=TTAGGGTTAGGGTTAGGG
operators=${root:?}/data/operators.fa
calls=(
  "find -p $polya A.fa"
  "find -k 3 -p $polya A.fa"
  "find -k 2 --best --circular --format bed -p CACACACACACACAG CA.fa"
  "find -c -m 3 --pam NGG -p $telomere TTAGGG.fa"
  "find -k 2 -p NNNNNNNNNN -o /dev/null --report report.html N.fa"
  "find -c -k 1 --translate -p KKKKKK A.fa"
  "find -c -k 1 --circular -p GATTACA tiny.fa empty.fa"
  "find -c -f huge-A.fa A.fa"
  "find -c -m 5 -f short-A.fa A.fa"
  "find -c -k 5 -f short-A.fa A.fa"
  "find -k 20 -f huge-pattern.fa random.fa tiny.fa"
  "find -c -m 2 -f mixed-patterns.fa short-text.fa"
  "find -c -k 2 -f equal-patterns.fa random.fa"
  "find --max-hits 1 -m 1 -f equal-patterns.fa A.fa"
  "filter -k 2 -p $polya A.fa tiny.fa empty.fa"
  "filter -f equal-patterns.fa A.fa"
  "filter -k 1 --within-last 30 -f tiny-patterns.fa CA.fa"
  "amplicon --max-length 1000000 -F $telomere -R GCGCGTTGACCATGCAGT TTAGGG.fa"
  "amplicon -m 1 --primers A-primers.tsv A.fa"
  "amplicon --max-length 40 -F $telomere -R CCCTAACCCTAACCCTAA --circular TTAGGG.fa tiny.fa"
  "scan -M A-matrix.fa A.fa N.fa"
  "scan -M A-matrix.fa --q-values --circular A.fa"
  "scan -M $operators --best --p-value 0.5 tiny.fa empty.fa CA.fa"
  "scan -c -M matrices.txt short.fa"
  "index A.fa -o A.ssi"
  "index TTAGGG.fa -o TTAGGG.ssi"
  "index tiny.fa -o tiny.ssi"
  "align A.fa A-reads.fa"
  "align CA.fa CA-reads.fa"
  "align CA.fa CA-reads.fa CA-reads.fa"
  "align TTAGGG.fa TTAGGG-reads.fa"
  "align A-pieces.fa A-reads.fa"
  "align random.fa N-reads.fa"
  "align tiny.fa short.fa --format bam"
  "align random.fa tiny.fa --sort --format bam"
  "align random.fa empty.fa"
  "align random.fa long-reads.fa"
  "align A.fa short-A.fa"
  "compare A.fa A.fa"
  "compare -l 20 CA.fa CA.fa"
  "compare -l 20 --unique TTAGGG.fa TTAGGG.fa"
  "compare --ties N.fa A.fa"
  "compare CA.fa CA.fa --plot plot.svg"
  "compare tiny.fa random.fa"
  "compare --pairs all tiny.fa short.fa"
  "compare --pairs all tiny-patterns.fa short.fa"
  "compare --pairs zip -l 2 random.fa short.fa"
  "compare -l 2 short.fa random.fa"
  "distance --cigar random.fa short.fa"
  "distance --format pretty short.fa random.fa"
  "distance --cigar --gap-open 5 random.fa short.fa"
  "distance --cigar --matrix NUC.4.4 short.fa random.fa"
  "distance --cigar --mode infix A-reads.fa A.fa"
  "distance --cigar --mode infix random.fa short.fa"
  "distance --cigar --mode prefix --no-substitutions short.fa CA.fa"
  "distance --cigar --mode local short.fa random.fa"
  "distance --cigar --strand both random.fa edited.fa"
  "distance --cigar --strand both --gap-open 5 random.fa edited.fa"
  "distance -k 100 A.fa CA.fa"
  "distance --cigar tiny.fa short.fa"
)

# capped SIZE CALL: prints the CPU seconds, the peak megabytes and the exit status.
capped() {
  local status=0 words
  read -r -a words <<<"$2"
  (
    cd "shapes/$1" && ulimit -t 20 &&
      JAVA_OPTS=-Xmx256m command time -f '%U %S %M' -o usage timeout 300 strandseek "${words[@]}" -t 2
  ) >/dev/null 2>>shapes/errors || status=$?
  awk -v status="$status" 'END { printf "%s %d %d", $1 + $2, $3 / 1024, status }' "shapes/$1/usage"
}

for size in $small $large; do
  mkdir -p "shapes/$size"
  (cd "shapes/$size" && make_shapes "$size")
done
: >shapes/errors
printf '\n| Call | CPU time and memory at 100 kb | At 1 Mb | Fault |\n|---|---|---|---|\n'
for call in "${calls[@]}"; do
  [[ $call =~ ${SHAPES:-.} ]] || continue
  echo "$(capped $small "$call") $(capped $large "$call")" | awk -v call="${call//$root\//}" '{
    status = $3 ? $3 : $6
    fault = status == 124 || status > 128 ? "**out of time**" : status ? "**exit status " status "**" : $4 > 15 * $1 ? "**grows too fast**" : ""
    printf "| `%s` | %.1f s, %d MB | %.1f s, %d MB | %s |\n", call, $1, $2, $4, $5, fault
  }'
done | tee shapes/table.md
! grep -qF '**' shapes/table.md || die 'some shapes are not survived'
