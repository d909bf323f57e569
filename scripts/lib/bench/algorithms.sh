# shellcheck shell=bash
# Every engine that can be forced, on the same queries: seconds for 75 Mbp on both strands.

genomes
algorithms=(auto naive dfa kmp boyer-moore rabin-karp split myers)
printf '\n| Query |'
printf ' %s |' "${algorithms[@]}"
printf '\n|---|---|---|---|---|---|---|---|---|\n'

# compare_engines LENGTH [OPTION VALUE]
compare_engines() {
  local algorithm call expected=
  printf '| %s-mer%s |' "$1" "${2:+, $2 $3}"
  for algorithm in "${algorithms[@]}"; do
    call="strandseek find -t 2 --algorithm $algorithm -p $(k12_letters 1000001 "$1") ${2:-} ${3:-}"
    if ! $call </dev/null >/dev/null 2>&1; then
      printf ' |'
      continue
    fi
    rm -f engine.runs
    for _ in 1 2 3; do
      run_once engine "$call 75M.fa"
    done
    agree "$algorithm" "$(cksum <engine.out)" "${expected:=$(cksum <engine.out)}"
    printf ' %.2f |' "$(median engine)"
  done
  echo
}

compare_engines 8
compare_engines 23
compare_engines 200
compare_engines 23 -m 3
compare_engines 23 -k 3
compare_engines 23 -k 6
compare_engines 200 -k 20
