package org.strandseek.io.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.strandseek.find.Finder;
import org.strandseek.find.Motif;
import org.strandseek.io.Execution;
import org.strandseek.testing.Texts;

class AnnotatedFormatsTest {
  private static final String LETTERS = "ORIGIN\n        1 ttcaaaaaaa aaaaaaagaa\n//\n";
  private static final String EMBL_LETTERS =
      "XX\n"
          + "FT   source          1..20\n"
          + "SQ   Sequence 20 BP; 16 A;\n"
          + "     ttcaaaaaaa aaaaaaagaa    20\n"
          + "//\n";
  private static final String UPPER = "=TTCAAAAAAAAAAAAAAGAA";

  private final Reading reading = new Reading();

  /** The records in which a site across the origin is found. */
  private static List<String> circular(String content) throws IOException {
    List<String> ids = new ArrayList<>();
    Finder.builder(Motif.of("GAATTC"))
        .build()
        .search(
            List.of(Texts.source(content)),
            Execution.defaults(),
            hit -> ids.add(hit.record().id()));
    return ids;
  }

  @Test
  void emblRecordsAreNamedByAccessionAndVersion() throws IOException {
    String file =
        ("ID   X56734; SV 2; circular; DNA; STD; PLN; 20 BP.\n" + EMBL_LETTERS)
            + ("ID   OLD   standard; circular DNA; FUN; 20 BP.\nSV   U03518.1\n" + EMBL_LETTERS)
            + ("ID   XXX; XXX; linear; XXX; XXX; XXX; 20 BP.\nAC   XXX;\nAC * _contig7\n"
                + EMBL_LETTERS)
            + ("ID   circular; SV 1; linear; DNA; STD; PLN; 21 BP.\n" + EMBL_LETTERS);
    assertThat(reading.records(file.replace("\n", "\r\n")))
        .containsExactly(
            "X56734.2" + UPPER, "U03518.1" + UPPER, "contig7" + UPPER, "circular.1" + UPPER);
    assertThat(reading.warnings).singleElement().asString().contains("ID line says 21");
    assertThat(circular(file)).containsExactly("X56734.2", "U03518.1");
    reading.refuses(file.substring(0, 125), "'X56734.2'", "cut short");
    reading.refuses(file.substring(0, 60), "'X56734.2'", "cut short");
  }

  @Test
  void gffGivesItsFastaSection() throws IOException {
    String features =
        "##gff-version 3\n##sequence-region a 1 20\n"
            + "a\tProkka\tCDS\t1\t9\t.\t+\t0\tID=x;product=A->B\n"
            + "b\tBakta\tregion\t1\t20\t.\t+\t.\tID=b;Is_circular=true\n";
    String letters = "\n" + UPPER.substring(1) + "\n";
    String file = features + "##FASTA\n>a" + letters + ">b plasmid" + letters;
    assertThat(reading.records(file)).containsExactly("a" + UPPER, "b" + UPPER);
    assertThat(circular(file)).containsExactly("b");
    reading.refuses(features, "GFF", "##FASTA");
  }

  @Test
  void genbankHeadingsAsEditorsAndNcbiWriteThem() throws IOException {
    String locus = "LOCUS       name 20 bp DNA\n";
    String part = locus + "ACCESSION   NC_1 REGION: %s\nVERSION     NC_1.1\n" + LETTERS;
    String file =
        (locus + "            circular SYN 01-JAN-2020\nDEFINITION  .\n" + LETTERS)
            + (locus
                + "DEFINITION  not\n            circular\nVERSION     <unknown id>\n"
                + LETTERS)
            + part.formatted("21..40")
            + part.formatted("complement(21..40)");
    assertThat(reading.records(file))
        .containsExactly(
            "name" + UPPER, "name" + UPPER, "NC_1.1:21-40" + UPPER, "NC_1.1:c40-21" + UPPER);
    assertThat(circular(file)).containsExactly("name");
  }

  @Test
  void aForeignFormatIsNamedOnlyWhenOursHaveFailed() throws IOException {
    assertThat(reading.records(">x " + " ".repeat(253) + "mustard\nACGT\n"))
        .containsExactly("x=ACGT");
    for (String text : List.of("ID   sequence\np1   ACGT\n", "<title>\n", "%PDF-\n")) {
      try (ByteInput input = Sniffer.openText(Texts.source(text), Execution.defaults())) {
        assertThat(input.takeLine() + "\n").isEqualTo(text.substring(0, text.indexOf('\n') + 1));
      }
    }
    try (ByteInput input = Sniffer.openText(Texts.source("<html>\n"), Execution.defaults())) {
      assertThat(input.error(1, "no pattern")).hasMessageContaining("an HTML page");
    }
  }
}
