package org.strandseek.find;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.strandseek.find.internal.filter.FilterRun;
import org.strandseek.internal.Failures;
import org.strandseek.io.Execution;
import org.strandseek.io.Reads;
import org.strandseek.io.Source;
import org.strandseek.io.internal.format.SamReader;

/**
 * Sorts records by whether they contain a hit, and writes them unchanged and in order. Reads from
 * SAM, BAM or CRAM are written as FASTQ unless another format is asked for, and other binary
 * formats as FASTA. Immutable.
 */
public final class RecordFilter {
  /**
   * Where records go. The streams are neither flushed nor closed; one that is not wanted may be
   * {@link OutputStream#nullOutputStream}.
   */
  public record Outputs(OutputStream matched, OutputStream unmatched) {}

  /** How the reads of SAM, BAM and CRAM files are written. */
  public enum Format {
    /** With /1 and /2 after mates' names, and without tags, which gets a warning. */
    FASTQ,
    /** With the header and all records whole. Sources of other formats are refused. */
    SAM,
    /** The same, compressed. */
    BAM
  }

  private final Finder finder;
  private final long first;
  private final long last;
  private final boolean both;
  private final Format format;

  private RecordFilter(Finder finder, long first, long last, boolean both, Format format) {
    this.format = Objects.requireNonNull(format);
    this.finder = Objects.requireNonNull(finder);
    this.first = first;
    this.last = last;
    this.both = both;
  }

  /**
   * Returns the filter in which any hit of a search counts. Its best and most hits play no part.
   */
  public static RecordFilter of(Finder finder) {
    return new RecordFilter(finder, 0, 0, false, Format.FASTQ);
  }

  /** Returns this filter counting only hits that lie wholly in a record's first letters. */
  public RecordFilter withinFirst(long letters) {
    Failures.require(letters > 0, "the number of letters must be at least 1");
    return new RecordFilter(finder, letters, last, both, format);
  }

  /** The same for its last letters. Together with {@link #withinFirst}, either place counts. */
  public RecordFilter withinLast(long letters) {
    Failures.require(letters > 0, "the number of letters must be at least 1");
    return new RecordFilter(finder, first, letters, both, format);
  }

  /** Returns this filter taking a pair as matched only if both mates are, not if either is. */
  public RecordFilter requiringBoth() {
    return new RecordFilter(finder, first, last, true, format);
  }

  /** Returns this filter writing the reads of SAM, BAM and CRAM files in a format. */
  public RecordFilter writing(Format format) {
    return new RecordFilter(finder, first, last, both, format);
  }

  /** Filters records of any length. The totals' results are the records that matched. */
  public Totals filter(List<Source> sources, Execution execution, Outputs outputs)
      throws IOException {
    try (FilterRun run = run(execution)) {
      return run.records(sources, run.router(outputs.matched, outputs.unmatched));
    }
  }

  /**
   * Filters pairs, keeping mates together. Where both mates' outputs are the same stream, they
   * alternate in it. Only then may interleaved pairs have single reads among them. The totals count
   * reads, two for a pair.
   */
  public Totals filter(Reads pairs, Execution execution, Outputs firstMates, Outputs secondMates)
      throws IOException {
    Failures.require(pairs.isPaired(), "the reads have no mates");
    try (FilterRun run = run(execution)) {
      return run.pairs(
          pairs,
          run.router(firstMates.matched, firstMates.unmatched),
          run.router(secondMates.matched, secondMates.unmatched));
    }
  }

  private FilterRun run(Execution execution) {
    return new FilterRun(
        finder.compiled(), first, last, both, SamReader.Echo.valueOf(format.name()), execution);
  }
}
