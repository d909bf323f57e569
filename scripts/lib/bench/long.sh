# shellcheck shell=bash
# 50 Mbp of simulated long reads to SAM, with both indexes built beforehand.

peers minimap2 pbsim vt-examples samtools
genomes
data chr20.fa unpack /usr/share/doc/vt/examples/ref/20.fa.gz

# pbsim takes no accuracy above 0.99, so HiFi reads copy the lengths and qualities of these.
hifi_sample() {
  awk 'BEGIN { srand(1)
    for (i = 0; i < 25000; i++) { letters = letters "A"; qualities = qualities "<" }
    for (i = 0; i < 200; i++) {
      n = 9000 + int(6000 * (rand() + rand()))
      print "@s" i "\n" substr(letters, 1, n) "\n+\n" substr(qualities, 1, n)
    } }'
}

# simulate_long GENOME IDENTITY: also leaves the truth in GENOME-IDENTITY_0001.maf.
simulate_long() {
  local model=(--model_qc /usr/share/pbsim/models/model_qc_clr --length-mean 15000 --length-sd 3000
    --accuracy-mean "$2" --accuracy-sd 0.001)
  [[ $2 != 0.998 ]] || model=(--sample-fastq hifi-sample.fq)
  pbsim --prefix "$1-$2" --seed 1 --data-type CLR --difference-ratio 30:30:40 "${model[@]}" \
    --depth "$(seqkit stats -T "$1.fa" | awk 'NR == 2 { print 5e7 / $5 }')" "$1.fa" >/dev/null 2>&1
  cat "$1-$2_0001.fastq"
  rm "$1-$2_0001".{fastq,ref}
}

mapped() {
  samtools view -c -F 0x904 -q 30 "$1"
}

data hifi-sample.fq hifi_sample
table 'Long reads'
for genome in k12 chr20; do
  data "$genome.ssi" strandseek index "$genome.fa" -o /dev/stdout
  for job in 0.92:map-ont:2 0.98:map-ont:3 0.998:map-hifi:4; do
    IFS=: read -r identity preset target <<<"$job"
    data "$genome-$identity.fq" simulate_long "$genome" "$identity"
    [[ -s $genome.$preset.mmi ]] || minimap2 -x "$preset" -d "$genome.$preset.mmi" "$genome.fa" 2>/dev/null
    race "strandseek align -t 2 $genome.ssi $genome-$identity.fq" \
      "minimap2 -ax $preset -t 2 $genome.$preset.mmi $genome-$identity.fq"
    ((100 * $(mapped ours.out) >= 99 * $(mapped theirs.out))) || die "too few reads are placed on $genome"
    row "Identity $identity, ${genome/k12/E. coli}" "minimap2 -ax $preset" faster "$target"
  done
done
