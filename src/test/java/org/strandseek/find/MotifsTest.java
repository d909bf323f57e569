package org.strandseek.find;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.io.InputException;
import org.strandseek.seq.Alphabet;
import org.strandseek.testing.Texts;

class MotifsTest {
  private final List<String> warnings = new ArrayList<>();

  private List<String> read(byte[] content, Alphabet alphabet) throws IOException {
    return Motifs.read(Texts.source(content), alphabet, warnings::add).stream()
        .map(motif -> motif.name() + "=" + motif.sequence())
        .toList();
  }

  private List<String> read(String content) throws IOException {
    return read(content.getBytes(UTF_8), Alphabet.DNA);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ">p1 first\nACG\nTTA\n>p2\nGGNNCC\n",
        "; old style\n>p1\nACGTTA\n>p2\nGGNNCC",
        "p1\tACGTTA\np2\tGGNNCC\n",
        "ACGTTA,p1\r\nGGNNCC,p2\r\n",
        "p1 ACGTTA\r  p2   GGNNCC\r",
        "\uFEFFname;sequence\np1;ACGTTA\n;\np2;GGNNCC\n",
        "sep=;\nOur primers, May\n\nTm;Name;Sequence (5'-3')\n60,5;p1;ACG TTA\n61,0;p2;GGNNCC\n",
        "Our primers\np1\tACGTTA\np2\tGGNNCC\n",
        "Bezeichnung\tBasen\tTm\np1\tACGTTA\t60\np2\tGGNNCC\t61\n",
        "\"id\",\"note\",\"seq\"\n\"p1\",\"a \"\"b\"\",\nc\",\"ACGTTA\"\n\"p2\",,\"GGNNCC\"\n",
        "p1 5'-ACG TTA-3'\np2 5\u2032\u2013GGN NCC\u20133\u2032\n",
        "#name\tseq\tadapter\np1\tACGTTA\tAAAA\n#p9\tACGT\tAAAA\np2\tGGNNCC\tCCCC\n",
        "primer\tpool\tPrimerSeq\np1\tA\tACGTTA\np2\tB\tGGNNCC\n",
        "1,p1,A,ACGTTA\n2,p2,B,GGNNCC\n",
        "gene,name,seq\nlac,p1,ACGTTA\nara,p2,GGNNCC\n",
        "# a remark\n# and another\np1,ACGTTA\n#p9,\np2,GGNNCC\n",
        "name,seq\np1,ACGTTA\nname,seq\np2,GGNNCC\n"
      })
  void everySpellingGivesTheSamePatterns(String content) throws IOException {
    assertThat(read(content)).containsExactly("p1=ACGTTA", "p2=GGNNCC");
    assertThat(read(content.replace("\uFEFF", "").getBytes(StandardCharsets.UTF_16), Alphabet.DNA))
        .containsExactly("p1=ACGTTA", "p2=GGNNCC");
    assertThat(warnings).isEmpty();
  }

  @Test
  void oneSequenceALine() throws IOException {
    assertThat(read("sequence\nACGT\n\nnnRy\n")).containsExactly("ACGT=ACGT", "nnRy=nnRy");
    assertThat(read("seq1\tACGT\nseq2\tGG\n")).containsExactly("seq1=ACGT", "seq2=GG");
    assertThat(read("name\tsequence\nalpha\tMKV\n".getBytes(UTF_8), Alphabet.PROTEIN))
        .containsExactly("alpha=MKV");
    assertThat(read("a, b\n#c\n".getBytes(UTF_8), Alphabet.TEXT))
        .containsExactly("a, b=a, b", "#c=#c");
  }

  @Test
  void repeatedNamesAreKeptWithAWarning() throws IOException {
    assertThat(read("p1,ACGT\np1,GGCC\n")).containsExactly("p1=ACGT", "p1=GGCC");
    assertThat(warnings).singleElement().asString().contains("'p1' stands");
    read("a,AC\nb,GG\nc,TT\nc,AC\nb,GG\na,TT\n");
    assertThat(warnings.get(1)).contains("'c' and 2 more stand");
  }

  @Test
  void typedOligosLoseTheirMarksExceptInText() {
    assertThat(Motifs.parse("5'-ACG TTA-3'", Alphabet.DNA).sequence()).isEqualTo("ACGTTA");
    assertThat(Motifs.parse("5'-a b-3'", Alphabet.TEXT).sequence()).isEqualTo("5'-a b-3'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CAT,GATTACA/TAT,ACGTACG|columns 1 and 2",
        "p1,ACGTZACGT/p2,ACGTACGT/p3,ACGTAC|line 1: pattern 'p1' has 'Z' at position 5",
        "ACGTZACGT/ACGTACGT|line 1",
        "name,seq/p1,ACGT/p2,/p3,ACGT|line 3: pattern 'p2' is empty",
        "p1,MKVLEF/p2,PEPTIDE|--alphabet protein",
        "p1,\"ACGT/p2,ACGT|never closed",
        "/|no patterns",
        ">a/>b/ACGT|record 1: pattern 'a' is empty"
      })
  void doubtAndFaultsAreErrors(String content, String message) {
    assertThatThrownBy(() -> read(content.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
