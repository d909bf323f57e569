package org.strandseek.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strandseek.seq.Alphabet;

class NotationTest {
  private static void assertReads(String written, Alphabet alphabet, String expected) {
    assertThat(Motifs.parse(written, alphabet).sequence()).isEqualTo(expected);
    // What results show is what another machine is sent, and must mean the same there.
    for (String pattern : List.of(expected, Motifs.parse(expected, alphabet).sequence())) {
      assertThat(Finder.builder(Motif.of(pattern)).alphabet(alphabet).build().motifs())
          .containsExactly(Motif.of(expected));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " is ",
      quoteCharacter = '"',
      textBlock =
          """
          GT[CT][AG]AC is GTYRAC
          GT(C/T)(A/G)AC is GTYRAC
          GT[C/T][a/g]AC is GTYRAC
          {A}C{CG} is BCW
          GGITTiAAC is GGNTTnAAC
          GCCN5GGC is GCCNNNNNGGC
          GCCN{5}GGC is GCCNNNNNGGC
          GCC N(5) GGC is GCCNNNNNGGC
          GCC(N)5GGC is GCCNNNNNGGC
          G-C-C-N(5)-G-G-C is GCCNNNNNGGC
          (CA)3T2 is CACACATT
          (dT)5VN is TTTTTVN
          GAT-TAC-AG is GATTACAG
          TTGACAN{15,19}TATAAT is TTGACAN{15,19}TATAAT
          ttgacan(15,19)tataat is TTGACAN{15,19}TATAAT
          TTGACA(N)15-19TATAAT is TTGACAN{15,19}TATAAT
          TTGACA-N(15,19)-TATAAT is TTGACAN{15,19}TATAAT
          TTGACA-N17-TA is TTGACANNNNNNNNNNNNNNNNNTA
          <(CAG){2,4}[AG]> is <(CAG){2,4}R>
          G^AATTC is GAATTC
          G/AATTC is GAATTC
          G^AATT_C is GAATTC
          GGTCTC(1/5) is GGTCTC
          (8/13)GACNNNTGG(-12/7) is GACNNNTGG
          5'-GAATTC-3' is GAATTC
          5-GAATTC-3 is GAATTC
          /5Phos/GAT*T*A+CA/3InvdT/ is GATTACA
          /56-FAM/GAT/ZEN/TACA/3IABkFQ/ is GATTACA
          GA/ideoxyU/TA/iMe-dC//ideoxyI/ is GAUTACN
          /52MOErG/*/i2MOErA/*T*/32MOErT/ is GATT
          5'-FAM-ACC CCG CAT-BHQ1-3' is ACCCCGCAT
          VIC-ACCCCG-MGB-NFQ is ACCCCG
          6-FAM-ACCCCG-TAMRA is ACCCCG
          [6FAM]ACC[+C]CG[TAM] is ACCCCG
          rGrArUrUrArCrA is GAUUACA
          mG*mA*rUrUAC is GAUUAC
          GATTACATrGrG+G is GATTACATGGG
          GAUUACAdTdT is GAUUACATT
          GTGyCAGCmGCC is GTGyCAGCmGCC
          gtgycagcmgcc is gtgycagcmgcc
          GATTACAGGCTTAACC-1 is GATTACAGGCTTAACC
          """)
  void dna(String written, String expected) {
    assertReads(written, Alphabet.DNA, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " is ",
      textBlock =
          """
          CX2C is CXXC
          C-x(2)-C. is CxxC
          C-x(2,4)-[ST]-{P} is C-x(2,4)-[ST]-{P}
          CX{2,4}[S/T]{P} is C-x(2,4)-[ST]-{P}
          <M-[ST](2)-x-[G>] is <M-[ST](2)-x-[G>]
          [KRHQSA]-[DENQ]-E-L>. is [KRHQSA]-[DENQ]-E-L>
          (GP){2,3}[C] is (GP)(2,3)-C
          Ac-SIINFEKL-NH2 is SIINFEKL
          mIrAdG is mIrAdG
          """)
  void protein(String written, String expected) {
    assertReads(written, Alphabet.PROTEIN, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " : ",
      quoteCharacter = '"',
      textBlock =
          """
          DNA : GTGCCAGCmGCC : lower-case r, m or d
          DNA : GATA/GTTC : a cut or a choice
          DNA : GAT--TACA : could be a gap
          DNA : ACGTACGT-TTGGCCAA : another sequence
          DNA : ACGTACGT+TTGGCCAA : two indexes
          DNA : GAAN*TTC : N{0,50}
          DNA : GAT/iFoo/TACA : '/iFoo/', which may stand for a base
          DNA : 3'-GAATTC-5' : from 3' to 5'
          DNA : GA(AG)TC : a choice or a repeat
          DNA : GAN{2,}TC : without an end
          DNA : GAN{4,2}TC : runs backwards
          DNA : GA[AGTC : never closed
          DNA : GA{ACGT} : no letter allowed
          DNA : GA<TC : '<' at position 3
          DNA : GATTACA 20 : '2' at position 8
          DNA : N{0,3} : may be empty
          DNA : AN{999999999} : the limit is 10000
          DNA : AN{0,99}CN{0,99}GN{0,99}T : too many combinations
          DNA : MIKVIS : --alphabet protein
          DNA : C-x(2)-[ST] : --alphabet protein
          PROTEIN : PEM[Oxidation]K : may be a modification
          PROTEIN : Arg-Gly-Asp : could be a gap
          PROTEIN : PEP*TIDE : not an amino acid
          """)
  void doubtAndFaultsAreRefused(Alphabet alphabet, String written, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Motifs.parse(written, alphabet))
        .withMessageContaining(message);
  }

  @Test
  void listsArePartedOutsideBracketsAndNeverInText() {
    assertThat(Motifs.parseList("GAATTC, AN{1,2}C,\"GN(2,3)T\"", Alphabet.DNA))
        .map(Motif::sequence)
        .containsExactly("GAATTC", "AN{1,2}C", "GN{2,3}T");
    assertThat(Motifs.parseList("a,[b]{2}", Alphabet.TEXT)).containsExactly(Motif.of("a,[b]{2}"));
  }

  @Test
  void theShortestFormLimitsTheErrors() {
    assertThatIllegalArgumentException()
        .isThrownBy(Finder.builder(Motif.of("AN{0,9}C")).mismatches(2)::build)
        .withMessageContaining("fewer than its 2 letters");
  }
}
