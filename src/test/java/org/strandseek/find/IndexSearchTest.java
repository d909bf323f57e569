package org.strandseek.find;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strandseek.find.internal.hit.IndexChunks;
import org.strandseek.index.ReferenceIndex;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.testing.Texts;

class IndexSearchTest {
  @TempDir Path folder;

  private static List<Object> rows(Finder finder, Path file, Execution execution)
      throws IOException {
    List<Object> rows = new ArrayList<>();
    rows.add(
        finder.search(
            List.of(Source.of(file)),
            execution,
            hit -> rows.add(List.of(hit.record().id(), Scenario.Row.of(hit)))));
    return rows;
  }

  @Test
  void anIndexGivesTheRowsOfItsFasta() throws IOException {
    Path fasta = folder.resolve("ref.fa");
    Path index = folder.resolve("ref.ssi");
    int lookedUp = 0;
    for (int seed = 0; seed < 120; seed++) {
      Scenario scenario = new Scenario(seed);
      scenario.pam3 = seed % 5 == 0 ? "NGG" : "";
      scenario.draw(1 + seed % 3, 65);
      List<String> records =
          new ArrayList<>(
              scenario.records.stream()
                  .filter(record -> !record.isEmpty())
                  .map(record -> record.toUpperCase(Locale.ROOT))
                  .toList());
      records.add(
          scenario.random.nextInt(records.size() + 1),
          Texts.dna(
              scenario.random,
              scenario.k > 4 || scenario.patterns.get(0).length() < 12 ? 100 : 100_000));
      Files.writeString(fasta, Texts.fasta(records, 70));
      ReferenceIndex.of(Source.of(fasta), Execution.defaults()).write(index);
      Finder finder = (seed % 4 == 0 ? scenario.builder().best() : scenario.builder()).build();
      assertThat(rows(finder, index, scenario.execution()))
          .as("%s", scenario)
          .isEqualTo(rows(finder, fasta, Execution.defaults()));
      lookedUp +=
          IndexChunks.lookUp(
                      ReferenceIndex.of(Source.of(index), Execution.defaults()).internal(),
                      finder.compiled())
                  != null
              ? 1
              : 0;
    }
    assertThat(lookedUp).as("searches by look-up").isGreaterThan(20);
  }
}
