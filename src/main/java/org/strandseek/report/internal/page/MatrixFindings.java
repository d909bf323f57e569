package org.strandseek.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import org.strandseek.matrix.Matrix;
import org.strandseek.matrix.Site;
import org.strandseek.report.internal.table.SiteLayout;
import org.strandseek.seq.Alphabet;

/** The sites of matrices, graded by the power of ten of their p-values. */
public record MatrixFindings(List<Matrix> matrices, SiteLayout layout) implements Findings<Site> {
  /** This grade takes all p-values from 1e-12 down. */
  private static final int LAST_GRADE = 12;

  @Override
  public Terms terms() {
    return new Terms("scan", "matrices", List.of("name", "ID"), "p-value", Alphabet.DNA, "bp");
  }

  @Override
  public SiteLayout features() {
    return layout;
  }

  @Override
  public int motifCount() {
    return matrices.size();
  }

  @Override
  public List<String> describe(int motif) {
    return List.of(matrices.get(motif).name(), matrices.get(motif).id());
  }

  @Override
  public int width(Site site) {
    return site.matrix().width();
  }

  @Override
  public int motif(Site site) {
    return site.matrixIndex();
  }

  @Override
  public String matched(Site site) {
    return site.matched();
  }

  @Override
  public String alignment(Site site) {
    return "";
  }

  @Override
  public int gradeCount() {
    return LAST_GRADE + 1;
  }

  @Override
  public int grade(Site site) {
    return (int) Math.min(LAST_GRADE, -Math.log10(site.pValue()));
  }

  @Override
  public List<Bar> bars(long[] byGrade) {
    List<Bar> bars = new ArrayList<>();
    for (int grade = 0; grade <= LAST_GRADE; grade++) {
      String top = grade == 0 ? "1" : "1e-" + grade;
      String label = grade == LAST_GRADE ? top + " or less" : top + " to 1e-" + (grade + 1);
      if (byGrade[grade] > 0) {
        bars.add(new Bar(label, byGrade[grade]));
      }
    }
    return bars;
  }
}
