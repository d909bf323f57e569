package org.strandseek.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.strandseek.io.Topology;
import org.strandseek.testing.Oracle;
import org.strandseek.testing.Texts;

class AmpliconFinderTest {
  /** A primer's sites on one strand by the oracle, with its last bases exact. */
  private static List<Oracle.Site> sites(
      Scenario scenario, String primer, int exact, boolean minus, String text, int longest) {
    String whole = minus ? Texts.reverseComplement(primer) : primer;
    int head = minus ? exact : 0;
    int tail = exact - head;
    String core = whole.substring(head, whole.length() - tail);
    Oracle.Allowed allowed =
        (start, end) ->
            start >= head
                && end + tail <= text.length()
                && end - start + exact <= longest
                && Oracle.distance(
                        Oracle.DNA,
                        whole.substring(0, head) + whole.substring(whole.length() - tail),
                        text.substring(start - head, start) + text.substring(end, end + tail))
                    == 0;
    return (scenario.edits
            ? Oracle.intervals(Oracle.DNA, core, text, scenario.k, allowed, true, true)
            : Oracle.windows(Oracle.DNA, core, text, scenario.k, allowed))
        .stream()
            .map(site -> new Oracle.Site(site.start() - head, site.end() + tail, site.errors(), ""))
            .toList();
  }

  private static List<String> expected(
      Scenario scenario, int exact, int least, int most, boolean trim) {
    List<String> products = new ArrayList<>();
    for (int record = 0; record < scenario.records.size(); record++) {
      int n = scenario.records.get(record).length();
      int offset = scenario.circular ? n : 0;
      String text = scenario.records.get(record).repeat(scenario.circular ? 4 : 1);
      for (int side = 0;
          side < (scenario.patterns.get(0).equalsIgnoreCase(scenario.patterns.get(1)) ? 1 : 2);
          side++) {
        List<Oracle.Site> rights =
            sites(scenario, scenario.patterns.get(1 - side), exact, true, text, n);
        for (Oracle.Site left :
            sites(scenario, scenario.patterns.get(side), exact, false, text, n)) {
          for (Oracle.Site right : rights) {
            int length = right.end() - left.start();
            if (left.start() >= offset
                && left.start() < offset + n
                && left.end() <= right.start()
                && length >= least
                && length <= Math.min(most, n)) {
              int start = trim ? left.end() : left.start();
              String letters = text.substring(start, trim ? right.start() : right.end());
              products.add(
                  side == 0
                      ? record
                          + " + "
                          + start % n
                          + " "
                          + left.errors()
                          + " "
                          + right.errors()
                          + " "
                          + letters
                      : record
                          + " - "
                          + start % n
                          + " "
                          + right.errors()
                          + " "
                          + left.errors()
                          + " "
                          + Texts.reverseComplement(letters));
            }
          }
        }
      }
    }
    return products;
  }

  @Test
  void everyProductIsFound() throws IOException {
    int withProducts = 0;
    for (int seed = 0; seed < 400; seed++) {
      Scenario scenario = new Scenario(seed).draw(2, 16);
      if (scenario.patterns.get(0).length() - scenario.k < 3) {
        continue;
      }
      int exact = seed % 3;
      int least = scenario.random.nextInt(40);
      int most = least + 1 + scenario.random.nextInt(200);
      AmpliconFinder.Builder builder =
          AmpliconFinder.builder(
                  List.of(new PrimerPair("p", scenario.patterns.get(0), scenario.patterns.get(1))))
              .exact3Prime(exact)
              .lengths(least, most)
              .topology(scenario.circular ? Topology.CIRCULAR : Topology.LINEAR);
      builder = scenario.edits ? builder.edits(scenario.k) : builder.mismatches(scenario.k);
      List<String> found = new ArrayList<>();
      (seed % 5 == 0 ? builder.trimPrimers() : builder)
          .build()
          .search(
              scenario.sources(),
              scenario.execution(),
              product -> {
                assertThat(product.end() - product.start()).isEqualTo(product.product().length());
                found.add(
                    product.record().number()
                        - 1
                        + " "
                        + product.strand().symbol()
                        + " "
                        + product.start()
                        + " "
                        + product.forwardErrors()
                        + " "
                        + product.reverseErrors()
                        + " "
                        + product.product());
              });
      assertThat(found.stream().sorted().toList())
          .as("seed %d: %s", seed, scenario)
          .isEqualTo(
              expected(scenario, exact, least, most, seed % 5 == 0).stream().sorted().toList());
      List<AmpliconCount> counts = new ArrayList<>();
      builder.explainMisses().build().count(scenario.sources(), scenario.execution(), counts::add);
      assertThat(counts)
          .singleElement()
          .returns((long) found.size(), AmpliconCount::products)
          .returns(
              found.stream().map(row -> row.charAt(0)).distinct().count(), AmpliconCount::records);
      withProducts += found.isEmpty() ? 0 : 1;
    }
    assertThat(withProducts).isGreaterThan(80);
  }

  private static List<PrimerPair> read(String content) throws IOException {
    return PrimerPair.read(Texts.source(content), warning -> {});
  }

  @Test
  void primerFiles() throws IOException {
    for (String table :
        List.of(
            "p\tACGT\tGGCA\n",
            "name,forward,reverse\np,ACGT,GGCA\n",
            "rev_seq;fwd_seq;id\nGGCA;ACGT;p\n")) {
      assertThat(read(table)).containsExactly(new PrimerPair("p", "ACGT", "GGCA"));
    }
    assertThat(read(">a_R\nAA\n>b_LEFT\nCC\n>a_F\nGG\n>b_RIGHT\nTT\n>b_LEFT_alt1\nCA\n"))
        .map(pair -> pair.name() + pair.forward() + pair.reverse())
        .containsExactly("a_F+a_RGGAA", "b_LEFT+b_RIGHTCCTT", "b_LEFT_alt1+b_RIGHTCATT");
    assertThatThrownBy(() -> read("a_F,ACGT\nb_R,ACGT\n"))
        .hasMessageContaining("'a_F' has no partner");
    assertThatThrownBy(() -> read("one,ACGT\n")).hasMessageContaining("side of primer 'one'");
  }
}
