package org.strandseek.matrix;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Texts;

class MatricesTest {
  private static final double[][] COUNTS = {{10, 5, 5, 0}, {0, 20, 0, 0}, {1, 2, 3, 14}};

  private final List<String> warnings = new ArrayList<>();

  /** A tilde ends a line. */
  private List<Matrix> read(String text) throws IOException {
    return Matrices.read(Texts.source(text.replace('~', '\n').getBytes(UTF_8)), warnings::add);
  }

  private List<Matrix> shared(String name) throws IOException {
    return Matrices.read(Source.of(Outside.shared("matrices/" + name)), warnings::add);
  }

  private static double[] position(Matrix matrix, int position) {
    return IntStream.range(0, 4).mapToDouble(base -> matrix.value(position, base)).toArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">id name~A [ 10 0 1 ]~C [5 20 2]~G [5 0 3]~T [0 0 14]~",
        ">id\tname~10 0 1~5 20 2~5 0 3~0 0 14",
        "> id name~u: 0 0 14~~g: 5 0 3~c: 5 20 2~a: 10 0 1",
        ">id name~,1,2,3~A,10,0,1~C,5,20,2~G,5,0,3~T,0,0,14",
        ">id name~Letter 1 2 3~A 10 0 1~C 5 20 2~G 5 0 3~T 0 0 14",
        "Our matrices~>id name~10 5 5 0~0 20 0 0~1 2 3 14",
        ">id name,,,~A,10,0,1~C,5,20,2~G,5,0,3~T,0,0,14~,,,",
        "\">id name\";;;~0,5;0,25;0,25;0~0;1;0;0~0,05;0,1;0,15;0,7",
        "id name~T A G C~0 10 5 5~0 0 0 20~14 1 3 2",
        ">id\tname\t6.04\t-1e3\t0~.5 .25 .25 0~0 1 0 0~5e-2 .1 .15 .7",
        "TF\tT1~TF Name\tname~Motif\tid~Pos\tA\tC\tG\tT~1 .5 .25 .25 0~2 0 1 0 0~3 .05 .1 .15 .7",
        "AC id~XX~ID name~P0 A T G C~01 10 0 5 5 A~02 0 0 0 20 C~03 1 14 3 2 T~XX~//",
        "AC id~NA name~PO A C G T~1 10 5 5 0~2 0 20 0 0~3 1 2 3 14",
        "MEME version 5~MOTIF id name~letter-probability matrix:~.5 .25 .25 0~0 1 0 0~.05 .1 .15"
            + " .7",
        "MOTIF id name~letter-probability matrix: w=3 nsites = 20.0~~.5 .25 .25 0~0 1 0 0~"
            + ".05 .1 .15 .7~URL x"
      })
  void everyLayoutGivesTheSameCounts(String text) throws IOException {
    List<Matrix> matrices = read(text);
    assertThat(matrices).extracting(Matrix::id).containsExactly("id");
    assertThat(matrices.get(0).name()).isEqualTo("name");
    assertThat(matrices.get(0).width()).isEqualTo(3);
    for (int i = 0; i < 3; i++) {
      assertThat(position(matrices.get(0), i)).containsExactly(COUNTS[i], within(1e-9));
    }
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          >m~A 1 2~C 1 2~G 1 x~T 1 2                  | line 4: expected a number, found 'x'
          >m~A 1 2~C 1 2~G 1~T 1 2                    | line 4: this row has 1 numbers
          >m~A 1 2~C 1 2~G 1 2                        | line 1: matrix 'm' has no row for T
          >m~A 1 2~C 1 2~C 1 2~T 1 2                  | line 4: a second row for C
          >m~A [1 2]~C [1 2]~G [1 2]~T [1 2           | line 5: '[' is never closed
          >m~>n~1 2 3 4~1 2 3 4                       | line 1: matrix 'm' has no numbers
          >m~1 2 3~1 2 3~1 2 3                        | line 1: matrix 'm' is 3 x 3
          >m~1 2 3 4~O 2 3 4~1 2 3 4                  | line 3: expected a number or a base
          >m~1 2 3 4~NaN 2 3 4~1 2 3 4                | line 3: expected a number or a base
          >m~1 2 3 4~1 -2 3 4~1 2 3 4                 | line 1: matrix 'm' has a negative number
          >m~1 2 3 4~1,234 2 3 4                      | line 3: the comma in '1,234'
          >m~0 0 0 0~0 0 0 0                          | line 1: matrix 'm' has only zeros
          >m~1 2 3 1e999~1 2 3 4                      | line 1: matrix 'm' is not valid
          9 0 0 0~0 9 0 0~0 0 0 9~0 0 9 0             | line 1: matrix 'in' is ambiguous
          9 1 0 0~0 5 0 0~0 0 0 9~0 0 2 0             | line 1: matrix 'in' is ambiguous
          ID m~P0 A C G T~01 1 2 3 4~03 1 2 3 4~//    | line 4: position 03 follows position 1
          ID m~P0 A C G T~01 1 2 3~//                 | line 3: expected a number for each
          MEME version 4~ALPHABET= ACDEFGHIKL         | line 2: the alphabet is 'ACDEFGHIKL'
          MEME version 4~MOTIF m                      | line 2: matrix 'm' has no 'letter-prob
          MOTIF m~letter-probability matrix: w= 2~1 0 0 0 | line 1: matrix 'm' has 1 rows, but says
          MOTIF m~letter-probability matrix:~1 1 0 0  | line 3: the probabilities sum to 2.0
          Pos A C G~1 5 0 0~2 0 5 0                   | line 1: expected labels for A, C, G and T
          Pos A C G T~1 5 0 0~2 0 5 0                 | line 2: expected a number for each
          >m~.5 .5 0 0~.5 .1 0 0~0 0 .5 .5            | those of position 2 sum to 0.6
          ACGT~ACG                                    | line 2: this site has 3 letters
          ACGT~ACJT                                   | line 2: 'J' in a site
          ;a~;ACGT                                    | has no matrix
          hello there                                 | has no matrix
          """)
  void aBrokenFileGetsItsLineAndCause(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void sumsOrAHeadingDecideAMatrixOfFourByFour() throws IOException {
    assertThat(position(read("9 0 0 0~8 1 0 0~0 0 0 9~0 0 9 0").get(0), 1))
        .containsExactly(8, 1, 0, 0);
    assertThat(position(read("9 8 0 0~0 1 0 0~0 0 0 9~0 0 9 0").get(0), 1))
        .containsExactly(8, 1, 0, 0);
    assertThat(position(read(">CGAT\tx\t5.1~0 1 0 0~0 0 1 0~1 0 0 0~0 0 0 1").get(0), 0))
        .containsExactly(0, 20, 0, 0);
  }

  @Test
  void sitesAreCounted() throws IOException {
    Matrix expected = Matrix.ofCounts("in", "in", new double[][] {{2, 0, 0, 1}, {.5, 2, .5, 0}});
    assertThat(read("AC~ac~UR")).containsExactly(expected);
    assertThat(read(">1~ggAC~>2~A~Cttt~>3~TR")).containsExactly(expected);
  }

  @Test
  void memesLogOddsAreHundredthsOfABit() throws IOException {
    assertThat(read("MOTIF m~log-odds matrix: w= 1~150 -25 0 -1229"))
        .containsExactly(Matrix.ofLogOdds("m", "m", new double[][] {{1.5, -.25, 0, -12.29}}));
  }

  @Test
  void repeatedIdsAreKeptAndAnEmptyEntryOfCisBpIsNamed() throws IOException {
    String entry = "Motif M1~Pos A C G T~";
    assertThat(read(entry + "1 1 0 0 0~~" + entry + "~" + entry + "1 0 1 0 0")).hasSize(2);
    assertThat(warnings).containsExactly("in, line 6: matrix 'M1' is empty, and left out");
  }

  @ParameterizedTest
  @CsvSource({
    "MA0139.1.jaspar, 1, MA0139.1, CTCF, 19, 87",
    "biopython_Arnt.sites, 1, biopython_Arnt, biopython_Arnt, 6, 4",
    "biopython_SRF.pfm, 1, biopython_SRF, biopython_SRF, 12, 2",
    "biopython_fourcolumns.pfm, 8, biopython_fourcolumns, biopython_fourcolumns, 8, 0.1923",
    "biopython_fourrows.pfm, 9, biopython_fourrows, biopython_fourrows, 6, 0",
    "biopython_minimal_test.meme, 3, KRP, KRP, 19, 0",
    "biopython_minimal_test_rna.meme, 3, KRP_fake_RNA, KRP_fake_RNA, 19, 0",
    "biopython_transfac.dat, 2, motif1, motif1, 12, 1",
    "hocomoco_GABPA.pcm, 1, GABPA_HUMAN.H11MO.0.A, GABPA_HUMAN.H11MO.0.A, 14, 91",
    "hocomoco_GABPA.pwm, 1, GABPA_HUMAN.H11MO.0.A, GABPA_HUMAN.H11MO.0.A, 14, -0.3129",
    "homer_known.motifs, 364, ATGACTCATC, AP-1(bZIP)/ThioMac-PU.1-ChIP-Seq(GSE21512)/Homer, 10,"
        + " 8.38",
    "universalmotif_cisbp.txt, 2, M2364_1.02, ANT, 21, 3.5294",
    "universalmotif_meme_full.txt, 3, 1, MEME, 15, 32"
  })
  void publishedFilesAreReadAlsoAsWindowsSavesThem(
      String file, int count, String id, String name, int width, double first) throws IOException {
    List<Matrix> matrices = shared(file);
    assertThat(matrices).hasSize(count);
    assertThat(List.of(matrices.get(0).id(), matrices.get(0).name(), matrices.get(0).width()))
        .isEqualTo(List.of(id, name, width));
    assertThat(matrices.get(0).value(0, 0)).isCloseTo(first, within(1e-4));
    String windows =
        "\uFEFF" + Files.readString(Outside.shared("matrices/" + file)).replace("\n", "\r\n");
    for (byte[] bytes : List.of(windows.getBytes(UTF_8), windows.getBytes(UTF_16LE))) {
      assertThat(Matrices.read(Source.of(file, new ByteArrayInputStream(bytes)), warnings::add))
          .isEqualTo(matrices);
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void joinedLayoutsKeepTheirWidthsAndBaseOrders() throws IOException {
    List<Matrix> columns = shared("biopython_fourcolumns.pfm");
    assertThat(columns).extracting(Matrix::width).containsExactly(8, 20, 11, 7, 10, 9, 8, 11);
    assertThat(columns.get(4).name()).startsWith("AP-1").endsWith("Homer");
    assertThat(position(columns.get(7), 0)).containsExactly(0, 40, 28, 30);
    List<Matrix> rows = shared("biopython_fourrows.pfm");
    assertThat(rows).extracting(Matrix::width).containsExactly(6, 15, 15, 6, 6, 8, 10, 10, 9);
    assertThat(position(rows.get(3), 0)).containsExactly(9, 9, 2, 80);
  }

  @Test
  void jasparsThreeFilesHoldTheSameMatrices() throws IOException {
    List<Matrix> jaspar = shared("JASPAR2024_vertebrates.jaspar");
    assertThat(jaspar).hasSize(879).isEqualTo(shared("JASPAR2024_vertebrates.transfac"));
    List<Matrix> meme = shared("JASPAR2024_vertebrates.meme");
    assertThat(meme.toString()).isEqualTo(jaspar.toString());
    double worst = 0;
    for (int i = 0; i < jaspar.size(); i++) {
      for (int at = 0; at < 4 * jaspar.get(i).width(); at++) {
        worst = Math.max(worst, Math.abs(share(jaspar.get(i), at) - share(meme.get(i), at)));
      }
    }
    assertThat(worst).isLessThan(1e-5);
  }

  private static double share(Matrix matrix, int at) {
    double[] values = position(matrix, at / 4);
    return values[at % 4] / (values[0] + values[1] + values[2] + values[3]);
  }

  @Test
  void aBackgroundIsAveragedOverBothStrands() throws IOException {
    for (String text :
        List.of(
            "# order 0\nA 4.0e-01\nC 0.1\nG 0.3\nT 0.2\n# order 1\nAA 0.1\n",
            "a 40 c 10 g 30 u 20",
            ">s\nAAAACNN\n>t\nggGTT\n")) {
      assertThat(Background.read(Texts.source(text), Execution.defaults()).frequency(1))
          .isCloseTo(0.2, within(1e-12));
    }
    assertThatThrownBy(() -> Background.read(Texts.source("A .5\nC .5"), Execution.defaults()))
        .hasMessage("in: has no frequency for G");
    assertThatThrownBy(() -> Background.read(Texts.source(">s\nATAT"), Execution.defaults()))
        .hasMessageContaining("in: a background needs");
  }
}
