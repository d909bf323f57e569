"""Joins the samples' counts into one table: a row for each sample, a column for each pattern or matrix."""

import csv
import json


def heading(row: dict[str, str]) -> str:
    """A pattern's name; a matrix's ID, and its name if it has one."""
    if "patternName" in row:
        return row["patternName"]
    return " ".join(dict.fromkeys([row["motifID"], row["motifName"]]))


def hits_by_motif(path: str, files: int) -> list[tuple[str, int]]:
    """Sums a sample's files. Motifs go by their place, since their names may repeat."""
    with open(path, encoding="utf-8") as lines:
        rows = [json.loads(line) for line in lines]
    motifs = len(rows) // files
    return [(heading(rows[i]), sum(row["hits"] for row in rows[i::motifs])) for i in range(motifs)]


def write_table(samples: list[tuple[str, int]], paths: list[str], output: str) -> None:
    with open(output, "w", newline="", encoding="utf-8") as out:
        table = csv.writer(out, delimiter="\t", lineterminator="\n")
        for number, ((name, files), path) in enumerate(zip(samples, paths)):
            counts = hits_by_motif(path, files)
            if number == 0:
                table.writerow(["sample", *(motif for motif, _ in counts)])
            table.writerow([name, *(hits for _, hits in counts)])


# Snakemake defines this name before it runs a script.
write_table(snakemake.params.samples, snakemake.input, snakemake.output[0])
