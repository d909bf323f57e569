package org.strandseek.report.internal.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strandseek.find.Hit;
import org.strandseek.find.Motif;
import org.strandseek.report.internal.table.AlignedRows;
import org.strandseek.report.internal.table.HitLayout;
import org.strandseek.seq.Alphabet;

/** The hits of patterns, graded by their errors. */
public record PatternFindings(List<Motif> motifs, int mostErrors, Alphabet letters, String unit)
    implements Findings<Hit> {
  private static final int MOST_BARS = 16;

  @Override
  public Terms terms() {
    return new Terms("find", "patterns", List.of("name", "pattern"), "errors", letters, unit);
  }

  @Override
  public HitLayout layout() {
    return new HitLayout();
  }

  @Override
  public HitLayout features() {
    return layout();
  }

  @Override
  public int motifCount() {
    return motifs.size();
  }

  @Override
  public List<String> describe(int motif) {
    return List.of(motifs.get(motif).name(), motifs.get(motif).sequence());
  }

  @Override
  public int width(Hit hit) {
    return hit.motif().sequence().length();
  }

  @Override
  public int motif(Hit hit) {
    return hit.motifIndex();
  }

  @Override
  public String matched(Hit hit) {
    return hit.matched();
  }

  @Override
  public String alignment(Hit hit) {
    return hit.errors() == 0 ? "" : AlignedRows.columns(hit);
  }

  @Override
  public int gradeCount() {
    return mostErrors + 1;
  }

  @Override
  public int grade(Hit hit) {
    return hit.errors();
  }

  @Override
  public List<Bar> bars(long[] byErrors) {
    List<Bar> bars = new ArrayList<>();
    int step = (byErrors.length + MOST_BARS - 1) / MOST_BARS;
    for (int errors = 0; errors < byErrors.length; errors += step) {
      int end = Math.min(byErrors.length, errors + step);
      bars.add(
          new Bar(
              end == errors + 1 ? String.valueOf(errors) : errors + " to " + (end - 1),
              Arrays.stream(byErrors, errors, end).sum()));
    }
    return bars;
  }
}
