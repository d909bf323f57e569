# shellcheck shell=bash
# The library's calls on one short sequence, which people make in loops: time and garbage under JMH.

# shellcheck source=scripts/lib/classpath.sh
. "${root:?}/scripts/lib/classpath.sh"
classpath=$(test_classpath)
java -cp "$classpath" org.openjdk.jmh.Main CallBenchmark -prof gc -tu ns -foe true -rf csv -rff calls.csv >/dev/null

# A benchmark's row is followed by the profiler's. Its parameters are in the columns from the eighth on.
printf '\n| Call | ns | Bytes allocated |\n|---|---|---|\n'
tr -d '"\r' <calls.csv | awk -F , '
  NR == 1 { for (i = 8; i <= NF; i++) parameter[i] = substr($i, length("Param: ") + 1); next }
  $1 !~ /:/ {
    parts = split($1, path, ".")
    sub(/CallBenchmark$/, "", path[parts - 1])
    call = path[parts - 1] ": " path[parts]
    for (i = 8; i <= NF; i++) if ($i != "") call = call ", " parameter[i] " " $i
    time = $5
  }
  $1 ~ /gc\.alloc\.rate\.norm$/ { printf "| %s | %.0f | %.0f |\n", call, time, $5 }'
