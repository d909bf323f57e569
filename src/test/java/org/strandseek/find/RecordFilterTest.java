package org.strandseek.find;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.strandseek.io.Execution;
import org.strandseek.io.Reads;
import org.strandseek.io.Source;
import org.strandseek.testing.Texts;

class RecordFilterTest {
  private final ByteArrayOutputStream matched = new ByteArrayOutputStream();
  private final ByteArrayOutputStream unmatched = new ByteArrayOutputStream();
  private final RecordFilter.Outputs outputs = new RecordFilter.Outputs(matched, unmatched);

  private static boolean matches(
      Scenario scenario, List<Scenario.Row> rows, int record, int first, int last) {
    int length = scenario.records.get(record).length();
    return rows.stream()
        .anyMatch(
            row ->
                row.record() == record
                    && (first + last == 0
                        || (row.end() <= length
                            && (row.end() <= first || row.start() >= length - last))));
  }

  private static String spell(Scenario scenario, int record, boolean fastq) {
    String letters = scenario.records.get(record);
    String name = "r" + record / 2 + " note \u00E9";
    return fastq
        ? "@" + name + "\n" + letters + "\n+\n" + "@".repeat(letters.length()) + "\n"
        : ">" + name + "\r\n" + letters.replaceAll(".{1,17}", "$0\r\n") + "\r\n";
  }

  @Test
  void recordsAndPairsGoWhereBruteForceSendsThem() throws IOException {
    Set<Boolean> outcomes = new HashSet<>();
    for (int seed = 0; seed < 400; seed++) {
      Scenario scenario = new Scenario(seed).draw(1 + seed % 2, 23);
      boolean pairs = scenario.records.size() % 2 == 0 && seed % 2 == 0;
      boolean both = scenario.random.nextBoolean();
      int first = seed % 3 == 0 ? 1 + scenario.random.nextInt(60) : 0;
      int last = seed % 4 == 0 ? 1 + scenario.random.nextInt(60) : 0;
      List<Scenario.Row> rows = scenario.expected();
      StringBuilder[] expected = {new StringBuilder(), new StringBuilder()};
      StringBuilder file = new StringBuilder();
      int kept = 0;
      for (int record = 0; record < scenario.records.size(); record++) {
        boolean own = matches(scenario, rows, record, first, last);
        boolean mate = pairs ? matches(scenario, rows, record ^ 1, first, last) : own;
        boolean wanted = both ? own && mate : own || mate;
        outcomes.add(wanted);
        kept += wanted ? 1 : 0;
        file.append(spell(scenario, record, seed % 5 < 2));
        expected[wanted ? 0 : 1].append(spell(scenario, record, seed % 5 < 2));
      }
      RecordFilter filter = RecordFilter.of(scenario.builder().build());
      filter = first > 0 ? filter.withinFirst(first) : filter;
      filter = last > 0 ? filter.withinLast(last) : filter;
      filter = both ? filter.requiringBoth() : filter;
      matched.reset();
      unmatched.reset();
      Source source = Texts.source(file.toString());
      Totals totals =
          pairs
              ? filter.filter(Reads.interleaved(source), scenario.execution(), outputs, outputs)
              : filter.filter(List.of(source), scenario.execution(), outputs);
      assertThat(totals)
          .isEqualTo(
              new Totals(
                  scenario.records.size(), String.join("", scenario.records).length(), kept));
      assertThat(List.of(matched.toString(ISO_8859_1), unmatched.toString(ISO_8859_1)))
          .as("%s", scenario)
          .containsExactly(expected[0].toString(), expected[1].toString());
    }
    assertThat(outcomes).hasSize(2);
  }

  @Test
  void aLongRecordWaitsAndFilesStayApart() throws IOException {
    String chromosome = ">long\n" + "C".repeat(9_000_000) + "GATTACA";
    String next = ">r\nTGTAATC\n";
    RecordFilter.of(Finder.builder(Motif.of("GATTACA")).build())
        .filter(
            List.of(Texts.source(chromosome), Texts.source(">no\nAC"), Texts.source(next)),
            Execution.defaults(),
            outputs);
    assertThat(matched.toString(US_ASCII).equals(chromosome + "\n" + next)).isTrue();
    assertThat(unmatched.toString(US_ASCII)).isEqualTo(">no\nAC");
  }

  @Test
  void senselessSettingsAreRefused() {
    RecordFilter filter = RecordFilter.of(Finder.builder(Motif.of("GATTACA")).build());
    assertThatIllegalArgumentException().isThrownBy(() -> filter.withinFirst(0));
    assertThatIllegalArgumentException().isThrownBy(() -> filter.withinLast(0));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                filter.filter(
                    Reads.single(Texts.source(">r\nAC\n")), Execution.defaults(), outputs, outputs))
        .withMessageContaining("no mates");
  }

  /** Listing the hits of all these would take minutes. */
  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void denseHitsThatChangeNothingAreSkipped() throws IOException {
    RecordFilter filter =
        RecordFilter.of(
            Finder.builder(Collections.nCopies(2000, Motif.of("A".repeat(20)))).build());
    String run = "A".repeat(500_000);
    String ends = "C".repeat(11);
    String fasta =
        Texts.fasta(
            List.of(run, ends + run + ends, run + ends, ends + run + ends.substring(1)), 70);
    RecordFilter.Outputs nowhere =
        new RecordFilter.Outputs(OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
    List<Long> matched = new ArrayList<>();
    for (RecordFilter each :
        List.of(
            filter,
            filter.withinFirst(30),
            filter.withinLast(30),
            filter.withinFirst(30).withinLast(30))) {
      matched.add(
          each.filter(List.of(Texts.source(fasta)), Execution.defaults(), nowhere).results());
    }
    assertThat(matched).containsExactly(4L, 2L, 2L, 3L);
    assertThatThrownBy(
            () ->
                filter.filter(
                    List.of(Texts.source(">a\n" + run + "E" + run)), Execution.defaults(), nowhere))
        .hasMessageContaining("position 500001");
  }
}
