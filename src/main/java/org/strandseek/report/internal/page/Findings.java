package org.strandseek.report.internal.page;

import java.util.List;
import org.strandseek.report.internal.table.Features;
import org.strandseek.report.internal.table.RowLayout;
import org.strandseek.seq.Alphabet;

/** What the page must know of a search whose hits are of type H. */
public interface Findings<H> {
  /**
   * The words and letters of a search.
   *
   * @param motifs what it calls the things searched for, in the plural
   * @param motifColumns the headings of {@link Findings#describe}
   * @param grade what its hits are graded by
   * @param letters the alphabet of what matched
   * @param unit what positions count
   */
  record Terms(
      String command,
      String motifs,
      List<String> motifColumns,
      String grade,
      Alphabet letters,
      String unit) {}

  /** A bar of the chart of grades. */
  record Bar(String label, long hits) {}

  Terms terms();

  RowLayout<H> layout();

  Features<H> features();

  int motifCount();

  /** A motif's cells, of which the first is its name. */
  List<String> describe(int motif);

  /** The positions in the logo of a hit's motif. */
  int width(H hit);

  int motif(H hit);

  /** The letters of a hit, in its motif's direction. */
  String matched(H hit);

  /** How those lie against the motif, as {@code = X I D}; empty if letter for letter. */
  String alignment(H hit);

  int gradeCount();

  /** From 0 to below {@link #gradeCount}. */
  int grade(H hit);

  List<Bar> bars(long[] hitsByGrade);
}
