# shellcheck shell=bash
# JASPAR's 879 vertebrate matrices, both strands, p <= 1e-4, in a heap of 512 MB.

jaspar=$TEST_DATA/matrices/JASPAR2024_vertebrates.jaspar
[[ -f $jaspar ]] || return 0
peers python3-biopython vt-examples
genomes
data chr20.fa unpack /usr/share/doc/vt/examples/ref/20.fa.gz
# An eighth, from all along it.
data chr20.sample.fa awk 'int(NR / 1000) % 8 == 0' chr20.fa
scan="JAVA_OPTS=-Xmx512m strandseek scan -q -t 2 -M $jaspar"
table 'Matrices'

# against_biopython JOB GENOME OPTIONS SAMPLE TARGET. Biopython scores every 44th matrix on a sample
# of the genome, once; its time in pssm.calculate is scaled up. At one threshold the two must find as
# many sites there.
against_biopython() {
  local round scale
  rm -f ours.runs
  for ((round = 1; round <= ${RUNS:-5}; round++)); do
    run_once ours "$scan $3 $2"
  done
  run_once theirs "/usr/bin/python3 ${root:?}/scripts/lib/biopython_scan.py $jaspar $4 44 11"
  echo "$(tail -n 1 theirs.out) $(cat theirs.peak)" >theirs.runs
  agree "$1" "$(sh -c "$scan --min-score 11 --count --no-header $4" | awk 'NR % 44 == 1 { print $1, $3 }')" \
    "$(sed '$d' theirs.out)"
  scale=$(awk -v all="$(wc -c <"$2")" -v sample="$(wc -c <"$4")" \
    '/^>/ { n++ } END { print n / int((n + 43) / 44) * all / sample }' "$jaspar")
  row "$1" 'Biopython' faster "$5" "$scale"
}
against_biopython '879 matrices, E. coli, --count' k12.fa --count k12.fa 350
against_biopython '879 matrices, human chr20, rows' chr20.fa '' chr20.sample.fa 700
rm ours.out

race "$scan --motif MA0139.2 754M.fa" "JAVA_OPTS=-Xmx512m strandseek find -t 2 -p $(k12_letters 1000001 23) 754M.fa"
row 'CTCF, 754 Mbp' 'itself finding an exact 23-mer' within 2.5
