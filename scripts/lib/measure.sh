# shellcheck shell=bash
# Timing and reporting for scripts/bench.

die() {
  echo "bench: $1" >&2
  exit 1
}

# Installs a section's peers and prints their versions.
peers() {
  install_packages "$@"
  echo
  dpkg-query -W -f '${Package} ${Version}; ' "$@" | sed 's/; $/\n/'
}

# data FILE COMMAND...: makes a file from a command's output, once.
data() {
  local file=$1
  shift
  [[ -s $file ]] && return
  "$@" >"$file.part"
  mv "$file.part" "$file"
}

# agree WHAT OURS THEIRS
agree() {
  [[ -n $2 && $2 == "$3" ]] || die "the answers differ for $1: '$2' against '$3'"
}

# A checksum of the lines of standard input in any order. Nothing if there are none.
digest() {
  sort | cksum | awk '$2 > 0'
}

# run_once NAME COMMAND: adds the seconds and the peak kilobytes to NAME.runs; output in NAME.out.
run_once() {
  rm -f "$1.out"
  local start=$EPOCHREALTIME
  command time -f %M -o "$1.peak" sh -c "$2" >"$1.out" 2>"$1.err" || die "'$2' failed: $(tail -n 3 "$1.err")"
  awk -v start="$start" -v end="$EPOCHREALTIME" '{ print end - start, $1 }' "$1.peak" >>"$1.runs"
}

median() {
  sort -n "$1.runs" | awk '{ seconds[NR] = $1 } END { print seconds[int((NR + 1) / 2)] }'
}

peak_megabytes() {
  awk '$2 > most { most = $2 } END { printf "%d", most / 1024 }' "$1.runs"
}

# Times two commands in turn, so that a drift of the machine meets both: five times each, but a
# command that takes over five seconds three times. The outputs stay in ours.out and theirs.out.
race() {
  rm -f ours.runs theirs.runs
  local round side
  local -A command=([ours]=$1 [theirs]=$2)
  for ((round = 1; round <= ${RUNS:-5}; round++)); do
    for side in ours theirs; do
      if ((round <= ${SLOW_RUNS:-3})) || awk '$1 > 5 { exit 1 }' "$side.runs"; then
        run_once "$side" "${command[$side]}"
      fi
    done
  done
}

table() {
  printf '\n| %s | strandseek | Against | Its time | Ratio | Target |\n|---|---|---|---|---|---|\n' "$1"
}

# row JOB AGAINST faster|within TARGET [TIMES]: reports the last race, with their time taken TIMES
# over. Races against other tools also go to ratios.tsv, for the chart.
row() {
  awk -v job="$1" -v against="$2" -v kind="$3" -v target="$4" -v ours="$(median ours)" -v theirs="$(median theirs)" \
    -v times="${5:-1}" -v our_peak="$(peak_megabytes ours)" -v their_peak="$(peak_megabytes theirs)" 'BEGIN {
      theirs *= times
      ratio = kind == "faster" ? theirs / ours : ours / theirs
      met = kind == "faster" ? ratio >= target : ratio <= target
      goal = target == "" ? "" : (kind == "faster" ? "at least " : "at most ") target (met ? "" : ", **missed**")
      printf "| %s | %.2f s, %d MB | %s | %.2f s, %d MB | %.1fx %s | %s |\n", job, ours, our_peak, against,
        theirs, their_peak, ratio, kind == "faster" ? "as fast" : "the time", goal
      if (kind == "faster" && against !~ /^itself/) print job "\t" against "\t" ratio >>"ratios.tsv"
    }'
}
