package org.strandseek.find;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.io.Topology;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.Strand;
import org.strandseek.seq.Strands;
import org.strandseek.testing.Oracle;
import org.strandseek.testing.Texts;

/** A random search, with the rows that the oracle expects of it. */
final class Scenario {
  private static final int[] LENGTHS = {
    1, 2, 3, 5, 8, 12, 16, 20, 23, 31, 32, 33, 63, 64, 65, 127, 128, 129, 200
  };

  /** The standard code, in the order TCAG. */
  private static final String CODE =
      "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";

  final Random random;
  final List<String> patterns = new ArrayList<>();
  final List<String> records = new ArrayList<>();
  Alphabet alphabet = Alphabet.DNA;
  int k;
  boolean edits;
  boolean allEnds;
  boolean circular;
  boolean translate;
  boolean degenerate;
  Strands strands = Strands.BOTH;
  String pam5 = "";
  String pam3 = "";

  /** A row, in the order of the fields. */
  record Row(
      int record,
      long start,
      long end,
      int motif,
      Strand strand,
      int errors,
      String matched,
      String cigar) {
    static final Comparator<Row> ORDER =
        Comparator.comparingInt(Row::record)
            .thenComparingLong(Row::start)
            .thenComparingLong(Row::end)
            .thenComparingInt(Row::motif)
            .thenComparing(Row::strand);

    static Row of(Hit hit) {
      return new Row(
          (int) hit.record().number() - 1,
          hit.start(),
          hit.end(),
          hit.motifIndex(),
          hit.strand(),
          hit.errors(),
          hit.matched(),
          hit.cigar());
    }
  }

  Scenario(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    edits = random.nextBoolean();
    allEnds = edits && random.nextInt(4) == 0;
    circular = random.nextInt(4) == 0;
    degenerate = random.nextInt(3) == 0;
    strands = random.nextInt(3) == 0 ? Strands.values()[random.nextInt(3)] : Strands.BOTH;
  }

  private String letters() {
    return translate || alphabet == Alphabet.PROTEIN
        ? "ADELNQSI"
        : alphabet == Alphabet.TEXT ? "abAB _" : "ACGT";
  }

  /** Draws patterns, and records in which they are planted with errors, also at both ends. */
  Scenario draw(int count, int longest) {
    List<String> plain = new ArrayList<>();
    int base = Math.min(longest, LENGTHS[random.nextInt(LENGTHS.length)]);
    for (int i = 0; i < count; i++) {
      int m = base + (i == 0 ? 0 : random.nextInt(9));
      String pattern =
          random.nextInt(4) == 0
              ? Texts.repeat(random, letters(), m)
              : Texts.random(random, letters(), m);
      if (letters().equals("ACGT") && random.nextInt(8) == 0) {
        pattern =
            pattern.substring(0, m - m / 2)
                + Texts.reverseComplement(pattern.substring(0, m - m / 2));
      }
      plain.add(pattern);
      String codes =
          letters().equals("ACGT") ? "NNNNRYSWKMBDHVu" : alphabet == Alphabet.TEXT ? "ab" : "XXBZJ";
      patterns.add(
          degenerate
              ? Texts.mutate(random, codes, pattern, 1 + random.nextInt(1 + m / 3), false)
              : pattern);
    }
    k =
        random.nextInt(4) == 0
            ? 0
            : random.nextInt(random.nextInt(5) == 0 ? base : Math.min(base, 2 + base / 6));
    for (int record = random.nextInt(4); record >= 0; record--) {
      StringBuilder text = new StringBuilder();
      for (int part = random.nextInt(base > 60 ? 4 : 8); part > 0; part--) {
        text.append(part(plain.get(random.nextInt(count))));
      }
      int turn = circular ? random.nextInt(text.length() + 1) : 0;
      records.add(text.substring(turn) + text.substring(0, turn));
    }
    return this;
  }

  private String part(String pattern) {
    boolean dna = alphabet == Alphabet.DNA;
    String background = dna ? "ACGT" : letters();
    int kind = random.nextInt(8);
    if (kind < 3) {
      int length = random.nextInt(60);
      return kind == 0
          ? Texts.repeat(random, background, length)
          : kind == 1 || alphabet == Alphabet.TEXT
              ? Texts.random(random, background, length)
              : Texts.random(
                  random,
                  translate ? "acgt" : dna ? "NNNNNNnRYacgu-X*" : "XXXBZJ*-ael",
                  length / 3);
    }
    String copy = Texts.mutate(random, letters(), pattern, random.nextInt(k + 2), edits);
    copy =
        pam5.replaceAll("[NV]", "A") + (translate ? codons(copy) : copy) + pam3.replace('N', 'C');
    return dna && random.nextBoolean() ? Texts.reverseComplement(copy) : copy;
  }

  private static String codons(String peptide) {
    return peptide
        .chars()
        .map(CODE::indexOf)
        .mapToObj(i -> "" + "TCAG".charAt(i / 16) + "TCAG".charAt(i / 4 % 4) + "TCAG".charAt(i % 4))
        .collect(Collectors.joining());
  }

  Finder.Builder builder() {
    Finder.Builder builder =
        Finder.builder(patterns.stream().map(Motif::of).toList())
            .alphabet(alphabet)
            .pam5(pam5)
            .pam3(pam3);
    builder
        .strands(alphabet == Alphabet.DNA ? strands : Strands.BOTH)
        .topology(circular ? Topology.CIRCULAR : Topology.LINEAR);
    if (translate) {
      builder.translate(1);
    }
    return edits
        ? (allEnds ? builder.edits(k).allEnds() : builder.edits(k))
        : builder.mismatches(k);
  }

  List<Source> sources() {
    return List.of(
        Texts.source(
            alphabet == Alphabet.TEXT
                ? records.get(0)
                : Texts.fasta(records, 1 + random.nextInt(80))));
  }

  /** With chunks from one letter up, so that hits cross borders everywhere. */
  Execution execution() {
    return Execution.defaults()
        .withThreads(1 + random.nextInt(3))
        .withChunkSize(1 + random.nextInt(random.nextBoolean() ? 50 : 2000));
  }

  List<Row> search(Finder.Builder builder) throws IOException {
    List<Row> rows = new ArrayList<>();
    builder.build().search(sources(), execution(), hit -> rows.add(Row.of(hit)));
    return rows;
  }

  List<Row> expected() {
    List<Row> rows = new ArrayList<>();
    for (int record = 0; record < (alphabet == Alphabet.TEXT ? 1 : records.size()); record++) {
      for (int motif = 0; motif < patterns.size(); motif++) {
        String whole =
            (pam5 + patterns.get(motif) + pam3).toUpperCase(Locale.ROOT).replace('U', 'T');
        boolean palindrome =
            !translate
                && whole.equals(Texts.reverseComplement(whole))
                && (k == 0 || pam5.length() == pam3.length());
        if (alphabet != Alphabet.DNA || strands != Strands.MINUS) {
          addRows(rows, record, motif, Strand.PLUS);
        }
        if (alphabet == Alphabet.DNA
            && (strands == Strands.MINUS || (strands == Strands.BOTH && !palindrome))) {
          addRows(rows, record, motif, Strand.MINUS);
        }
      }
    }
    rows.sort(Row.ORDER);
    return rows;
  }

  /** A circle is searched as five turns, of which the middle one counts. */
  private void addRows(List<Row> rows, int record, int motif, Strand strand) {
    int n = records.get(record).length();
    int reach = circular ? Math.min(2 * n, 3 * (2 * patterns.get(motif).length() + 2 * k + 10)) : 0;
    String line = records.get(record).repeat(5).substring(2 * n - reach, 3 * n + reach);
    int unit = translate ? 3 : 1;
    boolean minus = strand == Strand.MINUS;
    UnaryOperator<String> turn =
        text ->
            !minus
                ? text
                : translate
                    ? new StringBuilder(text).reverse().toString()
                    : Texts.reverseComplement(text);
    Oracle.Rule rule =
        translate || alphabet == Alphabet.PROTEIN
            ? Oracle.PROTEIN
            : alphabet == Alphabet.TEXT ? Oracle.EQUAL : Oracle.DNA;
    String pattern = turn.apply(patterns.get(motif));
    String head = turn.apply(minus ? pam3 : pam5);
    String tail = turn.apply(minus ? pam5 : pam3);
    for (int frame = 0; frame < unit; frame++) {
      String text = translate ? translate(line, frame, minus) : line;
      Oracle.Allowed allowed =
          (start, end) ->
              start >= head.length()
                  && end + tail.length() <= text.length()
                  && (end - start + head.length() + tail.length()) * unit <= n
                  && Oracle.distance(rule, head, text.substring(start - head.length(), start))
                          + Oracle.distance(rule, tail, text.substring(end, end + tail.length()))
                      == 0;
      for (Oracle.Site site :
          edits
              ? Oracle.intervals(
                  rule, pattern, text, k, allowed, !allEnds || minus, !allEnds || !minus)
              : Oracle.windows(rule, pattern, text, k, allowed)) {
        String letters = text.substring(site.start() - head.length(), site.end() + tail.length());
        String cigar =
            Oracle.runs(
                "=".repeat(head.length())
                    + Oracle.columns(site.cigar())
                    + "=".repeat(tail.length()));
        assertThat(Oracle.replay(rule, head + pattern + tail, letters, cigar))
            .isEqualTo(site.errors());
        int start = frame + unit * (site.start() - head.length()) - reach;
        if (start >= 0 && start < n) {
          rows.add(
              new Row(
                  record,
                  start,
                  start + unit * letters.length(),
                  motif,
                  strand,
                  site.errors(),
                  turn.apply(letters),
                  cigar));
        }
      }
    }
  }

  private static String translate(String dna, int frame, boolean minus) {
    StringBuilder protein = new StringBuilder();
    for (int at = frame; at + 3 <= dna.length(); at += 3) {
      String codon = dna.substring(at, at + 3).toUpperCase(Locale.ROOT);
      protein.append(
          CODE.charAt(
              (minus ? Texts.reverseComplement(codon) : codon)
                  .chars()
                  .reduce(0, (sum, c) -> 4 * sum + "TCAG".indexOf(c))));
    }
    return protein.toString();
  }

  @Override
  public String toString() {
    return String.format(
        "%s in %s: k %d, edits %b, all ends %b, circular %b, %s, PAM %s/%s",
        patterns, records, k, edits, allEnds, circular, strands, pam5, pam3);
  }
}
