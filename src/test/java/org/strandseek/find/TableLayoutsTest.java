package org.strandseek.find;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.seq.Alphabet;
import org.strandseek.testing.Texts;
import org.strandseek.testing.Workbooks;

/** In the tables here, ~ is a line's end and @ a tab; $F, $R and $P are three oligos. */
class TableLayoutsTest {
  private final List<String> warnings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private static String spell(String text) {
    return text.replace('~', '\n')
        .replace('@', '\t')
        .replace("$F", "GATTACAGGCTTAACCGTAC")
        .replace("$R", "CCTAGTCAGTTGCAATGCTG")
        .replace("$P", "TGGAATTCAAGGTCTC");
  }

  private String motifs(Source source, Alphabet alphabet, TableColumns columns) throws IOException {
    return Motifs.read(source, alphabet, columns, warnings::add, notes::add).stream()
        .map(
            motif ->
                (motif.name().equals(motif.sequence()) ? "" : motif.name() + "=")
                    + motif.sequence())
        .collect(joining(" "));
  }

  private String motifs(String table, Alphabet alphabet) throws IOException {
    return motifs(Texts.source(spell(table)), alphabet, TableColumns.EVIDENT);
  }

  private String pairs(String table) throws IOException {
    return PrimerPair.read(Texts.source(spell(table)), warnings::add).stream()
        .map(
            pair ->
                pair.name()
                    + "="
                    + pair.forward()
                    + ","
                    + pair.reverse()
                    + pair.probe().map(probe -> "," + probe).orElse(""))
        .collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " gives ",
      quoteCharacter = '`',
      textBlock =
          """
          BsaI@GGTCTC(1/5)~EcoRI@GAATTC gives BsaI=GGTCTC EcoRI=GAATTC
          BglI@GCCnnnnnGGC~EcoRI@GAATTC gives BglI=GCCnnnnnGGC EcoRI=GAATTC
          CviJI@RGCY~EcoRI@GAATTC gives CviJI=RGCY EcoRI=GAATTC
          CviJI@RGCY~HaeII@RGCGCY gives CviJI=RGCY HaeII=RGCGCY
          p@/56-FAM/$P/3BHQ_1/~q@GAITTC gives p=$P q=GANTTC
          a@$F@25nm@STD~b@$R@25nm@STD gives a=$F b=$R
          bc1@ACGTAC@25nm@STD gives bc1=ACGTAC
          g1,KRAS,$F~g2,NRAS,$R gives g1=$F g2=$R
          ACTB@$F gives ACTB=$F
          TP53,GAATTC~GATA1,GANTC~MYC,RGCY~KRAS,CCGG gives TP53=GAATTC GATA1=GANTC MYC=RGCY KRAS=CCGG
          a,GAATTC,human~b,GGATCC,rat gives a=GAATTC b=GGATCC
          Sequence label notes~RGATCY p gives p=RGATCY
          p0 RRRCWWGYYYRRRCWWGYYY cat~p1 $F rat gives p0=RRRCWWGYYYRRRCWWGYYY p1=$F
          #N/A,$F~b,$R gives #N/A=$F b=$R
          Lab stock 2021~p@GAATTC@60 gives p=GAATTC
          A1@GAATTC~B1@GGATCC gives A1=GAATTC B1=GGATCC
          polyA,A20~EcoRI,GAATTC gives polyA=AAAAAAAAAAAAAAAAAAAA EcoRI=GAATTC
          sgRNA~$F gives $F
          id,grna~g1,$F gives g1=$F
          Tag~$F gives $F
          name,TAG~a,ACGTAC gives a=ACGTAC
          TAG~TAA~TGA gives TAG TAA TGA
          name,spacer,PAM sequence~g1,$F,TGG gives g1=$F
          name,Sequence,Reverse complement~g1,$F,$R gives g1=$F
          tf,consensus~GATA,WGATAR~TATA,TATAWAW gives GATA=WGATAR TATA=TATAWAW
          A1BG_$F,$F,A1BG~ADA_$R,$R,ADA gives A1BG_$F=$F ADA_$R=$R
          name sequence~fwd GAT TAC AGG CTT AAC CGT AC gives fwd=$F
          a GATTACAGGC TTAACCGTAC G gives a=$FG
          Primer name Sequence Adapter~p $F $R gives p=$F
          Long adapter name@GAATTC~Short@@@GGATCC gives Long adapter name=GAATTC Short=GGATCC
          Long name GAATTC~b@GGATCC~c  AAGCTT gives Long name=GAATTC b=GGATCC c=AAGCTT
          Name@@@Sequence~a@GAATTC gives a=GAATTC
          a@@GAATTC~b@note@GGATCC gives a=GAATTC b=GGATCC
          name@forward@reverse~a@$F@~b@@$R gives a_F=$F b_R=$R
          name,forward,reverse,probe~N1,$F,$R,$P~N2,$R,$F,NA gives N1_F=$F N1_R=$R N1_P=$P N2_F=$R N2_R=$F
          s,TTGACAN{15,19}TATAAT~t,"AN{1,2}CC" gives s=TTGACAN{15,19}TATAAT t=AN{1,2}CC
          TTGACAN{15,19}TATAAT gives TTGACAN{15,19}TATAAT
          | name | seq |~|---|---|~| p 1 | $F | gives p 1=$F
          "name","seq"~"1","p1","$F" gives p1=$F
          GATTACAGGCTTAACC-1~AAACCTGAGAAACCGC-1 gives GATTACAGGCTTAACC-1=GATTACAGGCTTAACC AAACCTGAGAAACCGC-1=AAACCTGAGAAACCGC
          t@4@24@s_1_LEFT_1@1@+@$F~t@63@83@s_1_RIGHT_1@1@-@$R gives s_1_LEFT_1=$F s_1_RIGHT_1=$R
          [Header],,~Date,1,~[Settings]~Adapter,$F,~[Data],,~Sample_ID,Sample_Name,I7_Index_ID,index,index2~S1,a,N701,GGAATTCA, gives S1=GGAATTCA
          [Header]~FileFormatVersion,2~[BCLConvert_Settings]~AdapterRead1,$F~[BCLConvert_Data]~Lane,Sample_ID,Index,Index2~1,S1,GGAATTCA,AGGATCCT~[Cloud_Data]~Sample_ID,LibraryName~S1,S1_GGAATTCA gives S1_i7=GGAATTCA S1_i5=AGGATCCT
          >BglI~GCCN5GGC~>b~5'-GAATTC-3'~>c~GCCN~5GGC gives BglI=GCCNNNNNGGC b=GAATTC c=GCCNNNNNGGC
          >a~ 1 gattacaggc ttaac~16 cgtac~>b~gaattc    6 gives a=gattacaggcttaaccgtac b=gaattc
          """)
  void dnaTables(String table, String expected) throws IOException {
    assertThat(motifs(table, Alphabet.DNA)).isEqualTo(spell(expected));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " gives ",
      textBlock =
          """
          Epitopes~SIINFEKL~GILGFVFTL gives SIINFEKL GILGFVFTL
          ID,ALLELE,PEPTIDE~p1,HLA-A*02:01,GILGFVFTL gives p1=GILGFVFTL
          gene,SEQ~TP53,NLVPMVATV gives TP53=NLVPMVATV
          fwd,RGD,,1~rev,KDEL,a new one,2 gives fwd=RGD rev=KDEL
          pep1@SIINFEKL~pep2@RGD gives pep1=SIINFEKL pep2=RGD
          PS00001 N-{P}-[ST]-{P}.~PS00014 [KRHQSA]-[DENQ]-E-L> gives PS00001=N-{P}-[ST]-{P} PS00014=[KRHQSA]-[DENQ]-E-L>
          <M-x(2,4)-C~CX2C gives <M-x(2,4)-C CXXC
          zf,C-x(2,4)-C gives zf=C-x(2,4)-C
          siinfekl~rgd gives siinfekl rgd
          >a~CX2C gives a=CXXC
          """)
  void peptideTables(String table, String expected) throws IOException {
    assertThat(motifs(table, Alphabet.PROTEIN)).isEqualTo(expected);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " : ",
      textBlock =
          """
          DNA : BsaI@see notes~EcoRI@GAATTC : EcoRI=GAATTC : line 1: skipped as a title
          DNA : p0,same as the old primer~p1,$F : p1=$F : line 1: skipped as the header
          DNA : p0,TBD~p1,$F : p1=$F : line 1: skipped as a title
          DNA : a,$F~#2,$R : a=$F : line 2: skipped as a comment
          DNA : name,barcode,linker~a,ACGTAC,$F : a=ACGTAC : column 3 ('linker')
          PROTEIN : PEPTIDE~SIINFEKL : SIINFEKL : line 1: skipped as the header
          PROTEIN : Antigens~SIINFEKL : SIINFEKL : line 1: skipped as a title
          """)
  void whatIsLeftOutButShapedLikeDataGetsAWarning(
      Alphabet alphabet, String table, String expected, String warning) throws IOException {
    assertThat(motifs(table, alphabet)).isEqualTo(spell(expected));
    assertThat(warnings).singleElement().asString().contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " : ",
      quoteCharacter = '`',
      textBlock =
          """
          g1,$F,TGG : columns 2 and 3 could each be
          p,$F,$R : --sequence-column
          id,sgRNA Target Sequence,Target Context Sequence~1,$F,AAAA$FTGG : --name-column
          name,spacer,scaffold sequence~g,$F,$R : columns 2 and 3
          KRAS~$F~$R : --sequence-column 'KRAS' as a heading
          $F~KRAS~$R : line 2: 'KRAS' could be a word
          name,seq~a,the old primer~b,$F : line 2: pattern 'a'
          a,$F~b,TBD~c,$R : line 2: pattern 'b' is empty
          a GATT ACAGG CT : could each be
          MYC GAT TAC AGG : could be a name or the first bases
          name gene sequence~a CAT GAT TAC AGG : part the columns by tabs
          a,"$F~$R"~b,$P : has several lines
          "a,$F~"b,$R~c,$P : hides patterns
          t@4@24@s_1_LEFT@1@+ : BED without sequences
          a,FOO-$F,KRAS~b,FOO-$R,NRAS : pattern 'a' has 'F'
          >a~GCCN 5 GGC : '5' at position 5
          <html><body>Not found</body></html> : HTML
          """)
  void doubtIsRefused(String table, String message) {
    assertThatThrownBy(() -> motifs(table, Alphabet.DNA))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void rowsFarDownAreHeldAgainstTheLayout() {
    assertThatThrownBy(() -> motifs("a,$F~".repeat(500) + "b,$F,$R", Alphabet.DNA))
        .hasMessageContainingAll("line 501: column 3", "--sequence-column");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " : ",
      textBlock =
          """
          Gene Symbol,sgRNA Sequence,Context Sequence~KRAS,$F,$R : sgrna sequence : Gene_Symbol : KRAS=$F
          Gene Symbol,sgRNA Sequence,Context Sequence~KRAS,$F,$R : 3 : 1 : KRAS=$R
          p,$F,$R : 2;3 : 1 : p_2=$F p_3=$R
          KRAS~$F : KRAS : KRAS : $F
          KRAS~$F : 1 : 1 : KRAS $F
          """)
  void namedColumnsSettleIt(String table, String sequences, String name, String expected)
      throws IOException {
    TableColumns columns = new TableColumns(Arrays.asList(sequences.split(";")), Optional.of(name));
    assertThat(motifs(Texts.source(spell(table)), Alphabet.DNA, columns))
        .isEqualTo(spell(expected));
  }

  @Test
  void aColumnThatIsNotThereIsNamedWithThoseThatAre() {
    TableColumns columns = new TableColumns(List.of("guide"), Optional.empty());
    assertThatThrownBy(() -> motifs(Texts.source("id,seq\na,ACGT\n"), Alphabet.DNA, columns))
        .hasMessageContainingAll("no column 'guide'", "1 ('id'), 2 ('seq')");
  }

  @Test
  void notesTellTheColumnsAndEverySkippedLine() throws IOException {
    motifs("Our primers~name,Tm,seq~a,60,$F~# a remark~name,Tm,seq~b,61,$R", Alphabet.DNA);
    assertThat(notes)
        .containsExactly(
            "in, sequences from column 3 ('seq'), names from column 1 ('name')",
            "in, line 1: skipped as a title: 'Our primers'",
            "in, line 2: skipped as the header: 'name Tm seq'",
            "in, line 4: skipped as a comment: 'a remark'",
            "in, line 5: skipped as the header: 'name Tm seq'");
  }

  @Test
  void everySheetWithSequencesIsRead() throws IOException {
    byte[] book =
        Workbooks.of(
            List.of(
                List.of(List.of("Read me first")),
                List.of(List.of("", "name", "seq"), List.of(), List.of("", "a", "GAATTC")),
                List.of(List.of("GGATCC", "b"))));
    assertThat(motifs(Texts.source(book), Alphabet.DNA, TableColumns.EVIDENT))
        .isEqualTo("a=GAATTC b=GGATCC");
    assertThat(notes).contains("in, sheet 'S1': skipped, as it has no sequences");
    assertThatThrownBy(
            () ->
                motifs(Texts.source(Arrays.copyOf(book, 200)), Alphabet.DNA, TableColumns.EVIDENT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no whole .xlsx");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " gives ",
      textBlock =
          """
          a_F@$F@25nm@STD~a_R@$R@25nm@STD gives a_F+a_R=$F,$R
          KRAS,a_F,$F~KRAS,a_R,$R gives a_F+a_R=$F,$R
          KRAS,$F,$R gives KRAS=$F,$R
          >515F~$F~>806R~$R gives 515F+806R=$F,$R
          806RB,$R~515F-Y,$F gives 515F-Y+806RB=$F,$R
          16S_27F,$F~16S_519R,$R~16S_1492R,$P gives 16S_27F+16S_519R=$F,$R 16S_27F+16S_1492R=$F,$P
          gapdhF,$F~gapdhR,$R gives gapdhF+gapdhR=$F,$R
          EGFRF,$F~EGFRR,$R gives EGFRF+EGFRR=$F,$R
          x-fwd,$F~x-rev,$R gives x-fwd+x-rev=$F,$R
          F_EGFR,$F~R_EGFR,$R gives F_EGFR+R_EGFR=$F,$R
          Forward primer@$F~Reverse primer@$R gives Forward primer+Reverse primer=$F,$R
          g_F1,$F~g_F2,$R~g_R2,$P~g_R1,$R gives g_F1+g_R1=$F,$R g_F2+g_R2=$R,$P
          s_1_LEFT_1,$F~s_1_LEFT_2,$P~s_1_RIGHT_1,$R gives s_1_LEFT_1+s_1_RIGHT_1=$F,$R s_1_LEFT_2+s_1_RIGHT_1=$P,$R
          N1-F,$F~N1-R,$R~N1-P,FAM-$P-BHQ1 gives N1-F+N1-R=$F,$R,$P
          R_F2,$F~R_R1,$R~R_P1,$P~R_P2,$F gives R_F2+R_R1+R_P1=$F,$R,$P R_F2+R_R1+R_P2=$F,$R,$F
          name,probe,reverse,forward~N1,$P,$R,$F~N2,,$F,$R gives N1=$F,$R,$P N2=$R,$F
          name,Forward primer,Reverse primer,Amplicon sequence~a,$F,$R,$F$P gives a=$F,$R
          Gene,Direction,Sequence~ACTB,Forward,$F~,Reverse,$R gives ACTB_F+ACTB_R=$F,$R
          ACTB@F: $F~@R: $R gives ACTB_F+ACTB_R=$F,$R
          """)
  void primerTables(String table, String expected) throws IOException {
    assertThat(pairs(table)).isEqualTo(spell(expected));
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " : ",
      textBlock =
          """
          27F,$F~515F,$F~806R,$R~1492R,$R : cannot tell which primers
          amp1_F,$F~amp2_R,$R : no partner
          BRAF,$F~EGFR,$R : no partner
          a_F,$F~a_R,$R~b_P,$P : primer 'b_P' has no partner
          ITS1,$F~ITS4,$R : cannot tell the side
          a,$F,$P,$R : FORWARD,REVERSE
          g1,$F,TGG : could each be
          a_F,$F,$P~a_R,$R,$P : could each be
          name,forward,reverse~a,$F,~b,$F,$R : is empty
          """)
  void doubtfulPrimersAreRefused(String table, String message) {
    assertThatThrownBy(() -> pairs(table))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
