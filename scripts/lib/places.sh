# shellcheck shell=bash
# Races between aligners, for scripts/bench.

# The contig, position and MAPQ of each primary record, by read and mate.
places() {
  samtools view -F 0x904 - | awk '{ sub(/\/[12]$/, "", $1); print $1 "/" int($2 / 128) % 2, $3, $4, $5 }'
}

# agree_on_places WHAT: of the reads that both sides of the last race are sure of, 99% must agree.
agree_on_places() {
  places <ours.out >ours.places
  agree "$1" same "$(places <theirs.out | awk 'NR == FNR { if ($4 >= 30) { contig[$1] = $2; at[$1] = $3 }; next }
    $4 >= 30 && $1 in at { both++; same += contig[$1] == $2 && ($3 - at[$1]) ^ 2 <= 400 }
    END { print (both > 0 && same >= 0.99 * both ? "same" : same " of " both) }' ours.places -)"
}

# against JOB OURS PEER THEIRS TARGET
against() {
  race "$2" "$4"
  agree_on_places "$1 and $3"
  row "$1" "$3" faster "$5"
}
