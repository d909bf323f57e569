# Paths are relative to the folder that Snakemake runs in.
samples: samples.tsv            # columns: sample, reads, mates (empty for single reads)
reference: ../../data/lambda.fa
motifs: ../../data/enzymes.tsv  # any file that `strandseek find -f` takes
find_options: [--mismatches, 0]
matrices: ../../data/operators.fa  # any file that `strandseek scan -M` takes; leave it out for no scan
scan_options: [--p-value, 1e-4]
align_options: [--error-rate, 0.05]
results: results
threads: 4
memory_mb: 2000                 # for a job; indexing needs 4 bytes for each base of the reference
