# shellcheck shell=bash
# One pattern in 754 Mbp or 3 Gbp, both strands, in a heap of 128 MB.

peers seqkit emboss edlib-aligner
genomes
data 754M.one.fa as_one_record 754M.fa
short=$(k12_letters 1000001 23)
long=$(k12_letters 3000001 100)
find='JAVA_OPTS=-Xmx128m strandseek find -t 2'
table 'One pattern'

race "$find -p $short 754M.fa" "seqkit locate -j2 -p $short 754M.fa"
agree 'an exact 23-mer' "$(cut -f 1-7 ours.out | digest)" "$(digest <theirs.out)"
row 'exact 23-mer' 'seqkit locate' faster 8

data 3G.fa cat 754M.fa 754M.fa 754M.fa 754M.fa
race "$find -p $short 3G.fa" "seqkit locate -j2 -p $short 3G.fa"
agree 'an exact 23-mer in 3 Gbp' "$(cut -f 1-7 ours.out | digest)" "$(digest <theirs.out)"
row 'exact 23-mer, 3 Gbp' 'seqkit locate' faster 18
race "$find -p $short 3G.fa" 'cat 3G.fa >/dev/null'
row 'exact 23-mer, 3 Gbp' 'cat' within 3

# against_fuzznuc JOB PATTERN MISMATCHES TARGET
against_fuzznuc() {
  race "$find -p $2 -m $3 754M.fa" \
    "fuzznuc -sequence 754M.fa -pattern $2 -pmismatch $3 -complement -rformat excel -stdout -auto"
  agree "$1" "$(awk 'NR > 1 { print $5, $6, $4 }' ours.out | digest)" \
    "$(awk '$1 != "SeqName" { print $2, $3, $5 }' theirs.out | digest)"
  row "$1" fuzznuc faster "$4"
}
against_fuzznuc 'degenerate 19-mer' GTGYCAGCMGCCGCGGTAA 0 15
against_fuzznuc '23-mer, -m 3' "$short" 3 25

# against_edlib PATTERN EDITS TARGET. It gives the ends of the best hits on one strand.
against_edlib() {
  printf '>q\n%s\n' "$1" >query.fa
  race "$find -p $1 -k $2 754M.fa" "edlib-aligner -m HW -k $2 query.fa 754M.one.fa"
  agree "-k $2" "0 $(awk '$4 == "+" && $8 == 0' ours.out | wc -l)" "$(awk '$1 == "#0:" { print $2, $3 }' theirs.out)"
  row "${#1}-mer, -k $2" 'edlib-aligner' faster "$3"
}
against_edlib "$short" 3 30
against_edlib "$long" 10 15
against_edlib "$short" 6 8

race "$find -p $short -k 3 3G.fa" "${find% -t 2} -t 1 -p $short -k 3 3G.fa"
agree 'one thread and two' "$(cksum <ours.out)" "$(cksum <theirs.out)"
row '23-mer, -k 3, 3 Gbp' 'itself on one thread' faster 1.7

race "$find -p $short -k 3 754M.fa" "$find -p $short -k 3 75M.fa"
agree 'ten times the text' "$(tail -n +2 ours.out | wc -l)" $((10 * $(tail -n +2 theirs.out | wc -l)))
row '23-mer, -k 3' 'itself on a tenth' within 11

echo 'class Empty { public static void main(String[] args) {} }' >Empty.java
javac Empty.java
race "$find -p $short k12.fa" 'java -cp . Empty'
row 'exact 23-mer, one E. coli' 'an empty Java program' within 3

RUNS=1 race "$find -p CG -p GC --no-header 754M.fa | wc -l" "$find -p CG -p GC --count 754M.fa"
agree 'rows and counts' "$(cat ours.out)" "$(awk '{ hits += $3 } END { print hits }' theirs.out)"
row "$(($(cat ours.out) / 1000000)) million hits (one run)" 'itself with --count' within 1.7
