# shellcheck shell=bash
# JASPAR's 879 vertebrate matrices, both strands, p <= 1e-4, in a heap of 512 MB.

jaspar=$TEST_DATA/matrices/JASPAR2024_vertebrates.jaspar
[[ -f $jaspar ]] || return 0
peers python3-biopython vt-examples
genomes
data chr20.fa unpack /usr/share/doc/vt/examples/ref/20.fa.gz
scan="JAVA_OPTS=-Xmx512m strandseek scan -q -t 2 -M $jaspar"
table 'Matrices'

# against_biopython JOB GENOME OPTIONS TARGET. Biopython scores every 44th matrix, once, and only its
# time in pssm.calculate counts. At one threshold the two must find as many sites.
against_biopython() {
  rm -f ours.runs theirs.runs
  for ((round = 1; round <= ${RUNS:-5}; round++)); do
    run_once ours "$scan $3 $2"
  done
  run_once theirs "/usr/bin/python3 ${root:?}/scripts/lib/biopython_scan.py $jaspar $2 44 11"
  echo "$(tail -n 1 theirs.out) $(cat theirs.peak)" >theirs.runs
  agree "$1" "$(sh -c "$scan --min-score 11 --count --no-header $2" | awk 'NR % 44 == 1 { print $1, $3 }')" \
    "$(sed '$d' theirs.out)"
  row "$1" 'Biopython' faster "$4" "$(awk '/^>/ { n++ } END { print n / int((n + 43) / 44) }' "$jaspar")"
}
against_biopython '879 matrices, E. coli, --count' k12.fa --count 350
against_biopython '879 matrices, human chr20, rows' chr20.fa '' 700
rm ours.out

race "$scan --motif MA0139.2 754M.fa" "JAVA_OPTS=-Xmx512m strandseek find -t 2 -p $(k12_letters 1000001 23) 754M.fa"
row 'CTCF, 754 Mbp' 'itself finding an exact 23-mer' within 2.5
