package org.strandseek.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.biojava.nbio.core.alignment.matrices.SubstitutionMatrixHelper;
import org.biojava.nbio.core.alignment.template.SubstitutionMatrix;
import org.biojava.nbio.core.sequence.template.Compound;
import org.junit.jupiter.api.Test;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strands;
import org.strandseek.testing.Texts;

class ScoreMatrixTest {
  private static EditDistance scored(ScoreMatrix matrix) {
    return EditDistance.of(CostModel.scored(matrix, 100, 100));
  }

  private static <C extends Compound> void check(
      ScoreMatrix ours, SubstitutionMatrix<C> theirs, String letters) {
    EditDistance distance = scored(ours);
    for (String a : letters.split("")) {
      for (String b : letters.split("")) {
        assertThat(distance.between(a, b, Alphabet.TEXT).value())
            .as(a + b)
            .isEqualTo(
                (double)
                    theirs.getValue(
                        theirs.getCompoundSet().getCompoundForString(a),
                        theirs.getCompoundSet().getCompoundForString(b)));
      }
    }
  }

  @Test
  void theBuiltInScoresAreBioJavas() {
    check(ScoreMatrix.nuc44(), SubstitutionMatrixHelper.getNuc4_4(), "ATGCSWRYKMBVHDN");
    check(
        ScoreMatrix.blosum62(), SubstitutionMatrixHelper.getBlosum62(), "ARNDCQEGHILKMFPSTWYVBZX*");
  }

  @Test
  void blosum62ScoresJ() {
    EditDistance distance = scored(ScoreMatrix.blosum62());
    assertThat(distance.between("JJJJIW", "JILMJJ", Alphabet.PROTEIN).value())
        .isEqualTo(3 + 3 + 3 + 2 + 3 - 2);
  }

  @Test
  void symmetryDependsOnTheMatrixAndTheStrands() throws IOException {
    assertThat(scored(ScoreMatrix.blosum62()).isSymmetric()).isTrue();
    assertThat(scored(ScoreMatrix.nuc44()).withStrands(Strands.BOTH).isSymmetric()).isTrue();
    assertThat(scored(ScoreMatrix.read(Texts.source("A T\nA 2 -1\nT 0 2\n"))).isSymmetric())
        .isFalse();
    EditDistance favouringA = scored(ScoreMatrix.read(Texts.source("A T\nA 3 0\nT 0 2\n")));
    assertThat(favouringA.isSymmetric()).isTrue();
    assertThat(favouringA.withStrands(Strands.BOTH).isSymmetric()).isFalse();
  }
}
