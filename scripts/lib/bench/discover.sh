# shellcheck shell=bash
# Motif discovery and enrichment. Debian has neither STREME nor SEA, so the yardstick is gzip.

jaspar=$TEST_DATA/matrices/JASPAR2024_vertebrates.jaspar
[[ -f $jaspar && -d $TEST_DATA/peaks ]] || return 0
genomes
baseline='gzip -6 -c k12.fa'
table 'Motif discovery'

race "strandseek discover -t 2 --motifs 3 $TEST_DATA/peaks/OCT4.fa.gz" "$baseline"
agree 'the number of motifs' "$(grep -c ^MOTIF ours.out)" 3
agree 'the octamer' "$(grep -cE '^MOTIF 1-.*(ATGCA|TGCAT)' ours.out)" 1
row 'discover --motifs 3, OCT4' 'gzip of E. coli' within 2.5

race "strandseek enrich -t 2 -M $jaspar $TEST_DATA/peaks/CTCF.fa.gz" "$baseline"
agree 'the first matrix' "$(awk 'NR == 2 { print $2 }' ours.out)" CTCF
row 'enrich, 879 matrices, CTCF' 'gzip of E. coli' within 2

# planted COUNT: random sequences of 200 bases; every third has one word, and every fifth another.
planted() {
  random_genome 1 $(($1 * 200)) 0 | seqkit seq -s -w 0 | fold -w 200 | awk '
    function put(word, at) { $0 = substr($0, 1, at) word substr($0, at + length(word) + 1) }
    NR % 3 == 0 { put("TGACCTAGCATG", NR % 89) }
    NR % 5 == 0 { put("CCGTAATCGG", 100 + NR % 83) }
    { print ">s" NR "\n" $0 }'
}
data planted5k.fa planted 5000
data planted50k.fa planted 50000
discover='JAVA_OPTS=-Xmx512m strandseek discover -t 2'
race "$discover planted50k.fa" "$discover planted5k.fa"
for side in ours theirs; do
  agree 'the planted motifs' "$(grep -cE '^MOTIF [12]-(TGACCTAGCATG|CATGCTAGGTCA|CCGTAATCGG|CCGATTACGG)$' $side.out)" 2
done
row 'discover, 50,000 sequences of 200 bases, 512 MB heap' 'itself on 5,000' within 11
