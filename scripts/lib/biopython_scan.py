"""Times Biopython's pssm.calculate on both strands, for every STEP-th matrix of a JASPAR file.

    biopython_scan.py MATRICES GENOME STEP MIN_SCORE

Prints each matrix's ID and its sites with at least MIN_SCORE, and last the seconds in calculate
alone. The weights are strandseek's, in whole hundredths, so that the counts can be compared.
"""

import math
import sys
import time

from Bio import SeqIO, motifs
from Bio.motifs.matrix import PositionSpecificScoringMatrix


def weights(motif: motifs.Motif) -> PositionSpecificScoringMatrix:
    log_odds = motif.counts.normalize(pseudocounts=0.1 / 4).log_odds()
    rounded = {base: [math.floor(100 * x + 0.5) for x in log_odds[base]] for base in "ACGT"}
    return PositionSpecificScoringMatrix("ACGT", rounded)


def main(matrices: str, genome: str, step: int, min_score: float) -> None:
    with open(matrices, encoding="utf-8") as handle:
        chosen = list(motifs.parse(handle, "jaspar"))[::step]
    sequences = [record.seq for record in SeqIO.parse(genome, "fasta")]
    seconds = 0.0
    for motif in chosen:
        plus = weights(motif)
        minus = plus.reverse_complement()
        sites = 0
        for pssm in plus, minus:
            for sequence in sequences:
                start = time.perf_counter()
                scores = pssm.calculate(sequence)
                seconds += time.perf_counter() - start
                sites += int((scores >= 100 * min_score).sum())
        # strandseek gives a palindrome's site once.
        print(motif.matrix_id, sites // 2 if dict(plus) == dict(minus) else sites)
    print(f"{seconds:.3f}")


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], int(sys.argv[3]), float(sys.argv[4]))
