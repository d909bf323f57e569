package org.strandseek.find;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.strandseek.io.InputException;
import org.strandseek.seq.Alphabet;
import org.strandseek.testing.Texts;

/** Every table is read exactly or refused; and a refusal is settled by naming the columns. */
class TablePropertyTest {
  private static final int TABLES = Integer.getInteger("tables", 600);

  private interface Reader {
    List<String> sequences(RandomTable table, TableColumns columns) throws IOException;
  }

  private static List<String> folded(List<String> sequences) {
    return sequences.stream().map(text -> text.toUpperCase(Locale.ROOT).replace('U', 'T')).toList();
  }

  /** Returns the share of tables that are refused. */
  private static double check(Reader reader, SoftAssertions softly) throws IOException {
    int refused = 0;
    for (int seed = 0; seed < TABLES; seed++) {
      RandomTable table = new RandomTable(seed);
      List<String> read;
      try {
        read = reader.sequences(table, TableColumns.EVIDENT);
      } catch (InputException refusal) {
        refused++;
        if (table.sequenceColumns.isEmpty()) {
          continue;
        }
        softly
            .assertThat(refusal.getMessage())
            .as("seed %d:%n%s", seed, table)
            .contains("--sequence-column");
        read = reader.sequences(table, new TableColumns(table.sequenceColumns, Optional.empty()));
      }
      softly.assertThat(folded(read)).as("seed %d:%n%s", seed, table).isEqualTo(table.sequences);
    }
    return (double) refused / TABLES;
  }

  @Test
  void patterns() throws IOException {
    SoftAssertions softly = new SoftAssertions();
    double refused =
        check(
            (table, columns) -> {
              List<Motif> motifs =
                  Motifs.read(
                      Texts.source(table.content),
                      Alphabet.DNA,
                      columns,
                      warning -> {},
                      note -> {});
              if (!table.names.isEmpty() && columns.sequences().isEmpty()) {
                softly
                    .assertThat(motifs.stream().map(Motif::name).toList())
                    .as("%s", table)
                    .isEqualTo(table.names);
              }
              return motifs.stream().map(Motif::sequence).toList();
            },
            softly);
    softly.assertAll();
    assertThat(refused).isBetween(0.05, 0.35);
  }

  @Test
  void primerPairs() throws IOException {
    SoftAssertions softly = new SoftAssertions();
    double refused =
        check(
            (table, columns) ->
                PrimerPair.read(Texts.source(table.content), columns, warning -> {}, note -> {})
                    .stream()
                    .flatMap(pair -> Stream.of(pair.forward(), pair.reverse()))
                    .toList(),
            softly);
    softly.assertAll();
    assertThat(refused).isBetween(0.02, 0.25);
  }
}
