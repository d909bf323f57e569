# shellcheck shell=bash
# Jazzer on the readers, for FUZZ_SECONDS (300). The corpus stays in fuzz/corpus and grows from run to
# run. Mend what it finds, and copy the input to src/test/resources/fuzz, where the tests replay it.

# shellcheck source=scripts/lib/classpath.sh
. "${root:?}/scripts/lib/classpath.sh"
jazzer=0.30.0
classpath=$(test_classpath)
mkdir -p fuzz/corpus
rm -rf fuzz/found
mkdir fuzz/found
for jar in jazzer jazzer-api; do
  (cd "$root" && mvn -B -q dependency:copy "-Dartifact=com.code-intelligence:$jar:$jazzer" -DoutputDirectory="$BENCH_DIR/fuzz") >&2
done
cd fuzz || exit

# A short file of each kind to start from.
head -n 4 "$root/data/lambda.fa" >corpus/a.fa
head -n 8 "$root/data/lambda_1.fq" >corpus/a.fq
cp "$root"/data/{enzymes.tsv,operators.fa} "$root"/src/test/resources/fuzz/* "$root"/src/main/resources/org/strandseek/compare/NUC* corpus
gzip -c corpus/a.fa >corpus/a.gz
for ending in gz bz2 xz zst; do
  strandseek filter -p A corpus/a.fq -o "corpus/a.fq.$ending"
done
for ending in sam bam; do
  strandseek align "$root/data/lambda.fa" corpus/a.fq -o "corpus/a.$ending"
done
printf 'LOCUS       a 8 bp DNA circular\nVERSION     a.1\nORIGIN\n        1 acgtacgt\n//\n' >corpus/a.gb
printf 'C\x27\x41\x1a\0\0\0\0\1\0\0\0\0\0\0\0\1a\x16\0\0\0\4\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\x9c' >corpus/a.2bit
printf '>MA1 a\nA [ 9 0 1 ]\nC [ 0 9 1 ]\nG [ 1 0 7 ]\nT [ 0 1 1 ]\n' >corpus/a.jaspar
printf 'MEME version 4\nALPHABET= ACGT\nMOTIF a\nletter-probability matrix: w= 1 nsites= 9\n0.7 0.1 0.1 0.1\n' >corpus/a.meme
printf 'ID a\nP0 A C G T\n01 9 0 1 0 A\n//\n' >corpus/a.transfac

status=0
java -Xmx1g -cp "jazzer-$jazzer.jar:jazzer-api-$jazzer.jar:$classpath" com.code_intelligence.jazzer.Jazzer \
  --target_class=org.strandseek.find.InputFuzzer '--instrumentation_includes=org.strandseek.**' --keep_going=20 \
  --reproducer_path=found -artifact_prefix=found/ -max_len=2000 -timeout=20 \
  -print_final_stats=1 -max_total_time="${FUZZ_SECONDS:-300}" corpus >log 2>&1 || status=$?
findings=$(find found -type f ! -name '*.java' ! -name 'slow-*' | wc -l)
printf '\n| Fuzzed inputs | Corpus | Findings |\n|---|---|---|\n| %s | %d | %d |\n' \
  "$(awk '/^stat::number_of_executed_units/ { count = $2 } END { print count }' log)" "$(find corpus -type f | wc -l)" "$findings"
((status == 0 && findings == 0)) || die "the fuzzer failed; see $PWD/log and $PWD/found"
