# shellcheck shell=bash
# The inner loops under JMH, with and without the JIT's vectoriser.

# shellcheck source=scripts/lib/classpath.sh
. "${root:?}/scripts/lib/classpath.sh"
classpath=$(test_classpath)
for sign in + -; do
  java -cp "$classpath" org.openjdk.jmh.Main KernelBenchmark -jvmArgsAppend "-XX:${sign}UseSuperWord" \
    -foe true -rf csv -rff "jmh$sign.csv" >/dev/null
done
printf '\n| Kernel | ns for 1,024 letters | With -XX:-UseSuperWord | Ratio |\n|---|---|---|---|\n'
paste -d , jmh+.csv jmh-.csv | tr -d '\r' |
  awk -F , 'NR > 1 { gsub(/.*\.|"/, "", $1); printf "| %s | %.1f | %.1f | %.1f |\n", $1, $5, $12, $12 / $5 }'
