package org.strandseek.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.json.JSONObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Result;

class FindCommandTest {
  private static final String HEADER =
      "seqID\tpatternName\tpattern\tstrand\tstart\tend\tmatched\terrors\tcigar\tfile\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "AACC|TGGTTAAAAA||- 2 5 0 4=",
        "GAATTC|TTGAATTCTT||+ 3 8 0 6=",
        "GAATTC|TTGAATTCTT|--strand minus|- 3 8 0 6=",
        "AAA|CAAAAAC|-k 0|+ 2 4 0 3=,+ 3 5 0 3=,+ 4 6 0 3=",
        "GAUUA|ccgattacc||+ 3 7 0 5=",
        "GATN|CCGATNCC||+ 3 6 0 4=",
        "GATTACA|CCNNNNNNNCC|-k 1|",
        "GAYTACA|CCGACTTCACC|-m 1|+ 3 9 1 4=1X2=",
        "GATTACA|GATTACACCCCGATGACA|-k 1|+ 1 7 0 7=,+ 12 18 1 3=1X3=",
        "GATTACA|CCGATTACTCC|-k 1|+ 3 9 1 6=1X",
        "GATTACAGG|CCGATTACANGCC|-k 1|+ 3 11 1 7=1X1=",
        "GAGCCTGAATC|CCGATTACAGGCTCAA|-k 1|- 3 14 1 4=1D7=",
        "AACC|TTAAAAAAGG|--circular|- 9 12 0 4=",
        "GATTACAGG|GATTCAAGG|-k 2|+ 1 9 2 4=2X3=",
        "GATTACA|CGATTACAC|-k 1 --all-ends|+ 2 7 1 6=1I,+ 2 8 0 7=,+ 2 9 1 7=1D"
      })
  void theDefiningExamples(String pattern, String text, String options, String rows) {
    assertThat(
            Cli.pipe(text, "find -p " + pattern + " " + Objects.toString(options, ""))
                .columns(3, 4, 5, 7, 8))
        .isEqualTo(rows == null ? List.of() : List.of(rows.split(",")));
  }

  @Test
  void ecoRiSitesOfLambda() {
    assertThat(Cli.run("find -p GAATTC data/lambda.fa").columns(4))
        .containsExactly("21226", "26104", "31747", "39168", "44972");
  }

  @Test
  void formats() {
    String text = ">c d\nTTAAAAAAgg\n";
    String call = "find -p AACC --circular ";
    assertThat(Cli.pipe(text, call).quiet())
        .isEqualTo(HEADER + "c\tAACC\tAACC\t-\t9\t12\tAAcc\t0\t4=\t-\n");
    assertThat(Cli.pipe("", call).quiet()).isEqualTo(HEADER);
    assertThat(Cli.pipe("", call + "--no-header").quiet()).isEmpty();
    assertThat(Cli.pipe(text, call + "--format bed").quiet())
        .isEqualTo("c\t0\t2\tAACC\t0\t-\nc\t8\t10\tAACC\t0\t-\n");
    assertThat(Cli.pipe(text, call + "--format gff3").quiet())
        .isEqualTo(
            "##gff-version 3\n"
                + "c\tstrandseek\tregion\t1\t10\t.\t.\t.\tName=c;Is_circular=true\n"
                + "c\tstrandseek\tnucleotide_motif\t9\t12\t0\t-\t."
                + "\tName=AACC;pattern=AACC;matched=AAcc;cigar=4%3D\n");
    assertThat(Cli.pipe(text, call + "--format jsonl").quiet())
        .isEqualTo(
            "{\"seqID\":\"c\",\"patternName\":\"AACC\",\"pattern\":\"AACC\",\"strand\":\"-\",\"start\":9,\"end\":12,\"matched\":\"AAcc\",\"errors\":0,\"cigar\":\"4=\",\"file\":\"-\"}\n");
  }

  @Test
  void countsHaveARowForEachFileAndPattern() throws IOException {
    Path list = Files.writeString(folder.resolve("list"), "data/lambda.fa\r\n\r\n");
    assertThat(
            Cli.pipe(
                    ">a\nGGATCCGGATCC\n>b\nGGATCC",
                    "find -c -p GGATCC -p GAATTC - --files-from %",
                    list)
                .columns(0, 2, 3, 4))
        .containsExactly(
            "GGATCC 3 2 -",
            "GAATTC 0 0 -",
            "GGATCC 5 1 data/lambda.fa",
            "GAATTC 5 1 data/lambda.fa");
    assertThat(
            Cli.run("find -c --max-hits 7 -p GAATTC data/lambda.fa data/lambda.fa data/lambda.fa")
                .columns(2))
        .containsExactly("5", "2", "0");
  }

  @Test
  void namesStayText() throws IOException {
    Path patterns =
        Files.writeString(folder.resolve("p.csv"), "name,seq\n\"a\tb\n;=\\\"\"\",ACCA\n");
    String text = ">caf\u00E9%#\nACCA\n";
    assertThat(Cli.pipe(text, "find -f %", patterns).columns(0, 1))
        .containsExactly("caf\u00E9%# a\\tb\\n;=\\\\\"");
    assertThat(Cli.pipe(text, "find --format gff3 -f %", patterns).columns(0, 8).get(0))
        .startsWith("caf%E9%25%23 Name=a%09b%0A%3B%3D\\\";");
    JSONObject row =
        new JSONObject(
            new String(
                Cli.pipe(text, "find --format jsonl -f %", patterns).ok().getBytes(ISO_8859_1),
                UTF_8));
    assertThat(List.of(row.get("seqID"), row.get("patternName")))
        .containsExactly("caf\u00E9%#", "a\tb\n;=\\\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#1", "track1", "browser"})
  void bedRowsThatOtherToolsWouldSkipGetOneWarning(String id) {
    Result result = Cli.pipe(">" + id + "\nACCACCA\n", "find -p ACCA --format bed");
    assertThat(result.ok().lines()).hasSize(2).allMatch(line -> line.startsWith(id + "\t"));
    assertThat(result.err().lines()).singleElement().asString().contains("skip BED rows", id);
  }

  @Test
  void otherAlphabets() {
    assertThat(
            Cli.pipe("One\ntwo \u00C3\u00A9 TWO", "find --alphabet text -p two -p \u00E9")
                .columns(0, 4, 5))
        .containsExactly("- 5 7", "- 9 10");
    assertThat(Cli.pipe("One\ntwo TWO", "find --alphabet text -i -p two").columns(6))
        .containsExactly("two", "TWO");
    assertThat(
            Cli.pipe(">p\nmkdqlw*", "find --alphabet protein -p KBZJX --format gff3")
                .columns(2, 3, 4))
        .containsExactly("polypeptide_motif 2 6");
    assertThat(Cli.pipe("gCCATTTCATg", "find --translate -p MKW").columns(3, 4, 5, 6))
        .containsExactly("- 2 10 MKW");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fnid|did you mean find?",
        "find --cirular|did you mean --circular?",
        "find -p AC -out x|did you mean --output?",
        "find -p AC --format gff|did you mean gff3?",
        "find|give a pattern",
        "find -p|needs a value",
        "find -p ACJ|'J' at position 3",
        "find -p ACG -k 3|fewer than its 3 letters",
        "find -p ACG -k 1 -m 1|exclude each other",
        "find -p ACG -k 1 -k 2|more than once",
        "find -p ACG -k -1|at least 0",
        "find -p ACG -t x|whole number",
        "find -p ACG --all-ends|needs --edits",
        "find -p ACG -c --format bed|tsv or jsonl",
        "find -f - -|only once",
        "find -p ACG -k 1 --algorithm kmp|these can: auto, rabin-karp, split, myers",
        "find -p ACN --algorithm dfa|ambiguity codes; these can: auto, naive,"
      })
  void badUsage(String line, String message) {
    Result result = Cli.pipe("ACGT", line);
    result.fails(2, message);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void badFiles() {
    Cli.run("find -p ACG data/lambda.fa nothing.fa").fails(1, "nothing.fa: no such file");
    Cli.run("find -p ACG data").fails(1, "data: is a folder");
    Cli.run("find -p ACG data/lambda.fa -o no/such/x")
        .fails(1, "cannot write no/such/x: no such file or folder");
    Cli.pipe(">p\nMKVLEF\n", "find -p ACG").fails(1, "record 1", "--alphabet protein");
    assertThat(Cli.pipe(">p\nMKVLEF\n", "find -v -p ACG").err()).contains("plan: KMP", "\tat ");
  }

  @Test
  void anOutputAppearsWholeOrNotAtAll() throws IOException {
    Path out = Files.writeString(folder.resolve("hits.bed.gz"), "older");
    Cli.pipe(">a\nACGT\n>b\nAC!", "find -p ACGT -o % --summary %", out, folder.resolve("s.json"))
        .fails(1, "line 4");
    assertThat(folder.toFile().list()).containsExactly("hits.bed.gz");
    assertThat(out).hasContent("older");
    Path link = Files.createSymbolicLink(folder.resolve("link.bed.gz"), out);
    Cli.run("find -p ACGT % -o %", out, link).fails(2, "also an input");
    assertThat(Cli.pipe(">a\nACGT\n", "find -p ACGT -o %", link).quiet()).isEmpty();
    assertThat(link).isSymbolicLink();
    assertThat(new GZIPInputStream(Files.newInputStream(out))).hasContent("a\t0\t4\tACGT\t0\t+");
  }

  @Test
  void articPrimersLieAtTheirPublishedPlaces() throws IOException {
    List<String> published =
        Result.columnsOf(
            Files.readAllLines(Outside.shared("sars-cov-2/nCoV-2019.primer.bed")).stream(),
            0,
            1,
            2,
            3,
            5);
    String found =
        Cli.run(
                "find --format bed -f % %",
                Outside.shared("sars-cov-2/nCoV-2019.tsv"),
                Outside.shared("sars-cov-2/nCoV-2019.reference.fasta"))
            .quiet();
    assertThat(Result.columnsOf(found.lines(), 0, 1, 2, 3, 5))
        .hasSize(218)
        .containsExactlyInAnyOrderElementsOf(published);
  }

  @Test
  void genbankTopologyIsHonoured() {
    Path genbank = Outside.shared("genbank/NC_005816.gb");
    Path fasta = Outside.shared("genbank/NC_005816.fna");
    String call = "find -p CCCCTGTGTAAC -k 2 %";
    assertThat(Cli.run(call, genbank).columns(3, 4, 5, 6))
        .contains("+ 9604 9615 CCCCTGTGTAAC")
        .isEqualTo(Cli.run(call + " --circular", fasta).columns(3, 4, 5, 6));
    assertThat(Cli.run(call + " --linear", genbank).columns(3, 4, 5, 6))
        .isEqualTo(Cli.run(call, fasta).columns(3, 4, 5, 6))
        .doesNotContain("+ 9604 9615 CCCCTGTGTAAC");
  }
}
