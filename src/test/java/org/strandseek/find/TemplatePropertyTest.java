package org.strandseek.find;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.strandseek.find.internal.pattern.AlignedForms;
import org.strandseek.io.Execution;
import org.strandseek.seq.Alphabet;
import org.strandseek.seq.internal.CigarBuilder;
import org.strandseek.testing.Oracle;
import org.strandseek.testing.Texts;

/** Spacers, classes and anchors, against the oracle run on each string that they stand for. */
class TemplatePropertyTest {
  private static final String RESIDUES = "ACDE";

  /** In the oracle's patterns a class is a character from here on, with a bit for each residue. */
  private static final int CLASS = 0x100;

  private static final Oracle.Rule CLASSES =
      (pattern, text) -> ((pattern - CLASS) >> RESIDUES.indexOf(text) & 1) == 1;

  /** A pattern as it is written, and the strings that it stands for. */
  private record Drawn(String written, List<String> forms, boolean atStart, boolean atEnd) {}

  private static Drawn draw(Random random, boolean dna) {
    StringBuilder written = new StringBuilder();
    List<String> forms = List.of("");
    int terms = 4 + random.nextInt(4);
    for (int term = 0, ranges = 0; term < terms; term++) {
      int set = random.nextInt(3) > 0 ? 1 << random.nextInt(4) : 1 + random.nextInt(15);
      boolean range = ranges < 2 && term >= 3 - ranges && random.nextInt(2) == 0;
      int least = range ? random.nextInt(3) : 1;
      int most = range ? least + 1 + random.nextInt(3) : 1;
      ranges += range && terms > 5 ? 1 : range ? 2 : 0;
      int at = random.nextInt(4) == 0 ? 0 : 1;
      String unit = dna ? "" + "-ACMGRSVTWYHKDBN".charAt(set) : "" + (char) (CLASS + set);
      String text =
          (dna ? unit : spell(random, set)) + (range ? "(" + least + "," + most + ")" : "");
      written.insert(at * written.length(), text);
      List<String> longer = new ArrayList<>();
      for (String form : forms) {
        for (int count = least; count <= most; count++) {
          longer.add(at == 0 ? unit.repeat(count) + form : form + unit.repeat(count));
        }
      }
      forms = longer;
    }
    boolean atStart = random.nextInt(6) == 0;
    boolean atEnd = random.nextInt(6) == 0;
    return new Drawn((atStart ? "<" : "") + written + (atEnd ? ">" : ""), forms, atStart, atEnd);
  }

  private static String spell(Random random, int set) {
    boolean negated = set < 15 && random.nextBoolean();
    StringBuilder members = new StringBuilder();
    for (int i = 0; i < 4; i++) {
      members.append(((set >> i & 1) == 1) != negated ? RESIDUES.substring(i, i + 1) : "");
    }
    // Letters that no text has make classes differ, so that they outnumber one plan's letters.
    members.append(Texts.random(random, "FGHIKLMNPQRSTVWY", random.nextInt(4)));
    return negated ? "{" + members + "}" : "[" + members + "]";
  }

  private static String key(long record, long start, long end, int motif, String strand) {
    return String.format("%d %04d %04d %03d %s", record, start, end, motif, strand);
  }

  private static void expect(
      Drawn pattern,
      int motif,
      boolean dna,
      int k,
      boolean edits,
      List<String> records,
      Map<String, Integer> rows) {
    List<String> turned =
        dna ? pattern.forms.stream().map(Texts::reverseComplement).toList() : List.of();
    boolean palindrome =
        pattern.atStart == pattern.atEnd
            && new HashSet<>(turned).equals(new HashSet<>(pattern.forms));
    for (int record = 0; record < records.size(); record++) {
      String text = records.get(record);
      for (String strand : dna && !palindrome ? List.of("+", "-") : List.of("+")) {
        boolean plus = strand.equals("+");
        Oracle.Allowed allowed =
            (start, end) ->
                (start == 0 || !(plus ? pattern.atStart : pattern.atEnd))
                    && (end == text.length() || !(plus ? pattern.atEnd : pattern.atStart));
        Oracle.Rule rule = dna ? Oracle.DNA : CLASSES;
        for (String form : plus ? pattern.forms : turned) {
          for (Oracle.Site site :
              edits
                  ? Oracle.intervals(rule, form, text, k, allowed, true, true)
                  : Oracle.windows(rule, form, text, k, allowed)) {
            rows.merge(
                key(record + 1, site.start(), site.end(), motif, strand), site.errors(), Math::min);
          }
        }
      }
    }
  }

  @Test
  void eachIntervalThatAFormFitsHasOneRowWithItsFewestErrors() throws IOException {
    int rowCount = 0;
    int tries = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      boolean dna = seed % 2 == 0;
      boolean edits = random.nextInt(3) == 0;
      int k = random.nextInt(3);
      List<String> records = new ArrayList<>();
      for (int i = random.nextInt(4); i >= 0; i--) {
        records.add(
            Texts.random(
                random,
                dna ? "ACGT" : RESIDUES,
                1 + random.nextInt(random.nextBoolean() ? 12 : 90)));
      }
      List<Motif> motifs = new ArrayList<>();
      Map<String, Integer> expected = new TreeMap<>();
      for (int count = seed % 50 == 1 ? 70 : 1 + random.nextInt(3); motifs.size() < count; ) {
        Drawn pattern = draw(random, dna);
        expect(pattern, motifs.size(), dna, k, edits, records, expected);
        motifs.add(Motif.of(pattern.written));
      }
      Alphabet alphabet = dna ? Alphabet.DNA : Alphabet.PROTEIN;
      Finder.Builder builder =
          Finder.builder(motifs)
              .alphabet(alphabet)
              .algorithm(
                  List.of(Algorithm.AUTO, Algorithm.AUTO, Algorithm.MYERS, Algorithm.RABIN_KARP)
                      .get(random.nextInt(4)));
      Finder finder = (edits ? builder.edits(k) : builder.mismatches(k)).build();
      List<Map.Entry<String, Integer>> found = new ArrayList<>();
      AlignedForms drawn = new AlignedForms(alphabet);
      finder.search(
          List.of(Texts.source(Texts.fasta(records, 60))),
          Execution.defaults().withThreads(2).withChunkSize(1 + random.nextInt(100)),
          hit -> {
            found.add(
                Map.entry(
                    key(
                        hit.record().number(),
                        hit.start(),
                        hit.end(),
                        hit.motifIndex(),
                        hit.strand().symbol()),
                    hit.errors()));
            assertThat(drawn.apply(hit).motif().sequence())
                .hasSameSizeAs(CigarBuilder.expand(hit.cigar()).replace("D", ""));
          });
      assertThat(found)
          .as("seed %d: %s in %s", seed, motifs, records)
          .isEqualTo(List.copyOf(expected.entrySet()));
      rowCount += found.size();
      tries += finder.plan().toString().contains("trie") ? 1 : 0;
    }
    assertThat(rowCount).isGreaterThan(10_000);
    assertThat(tries).isGreaterThan(20);
  }

  private static List<String> rows(Finder.Builder builder, String text) {
    return builder.build().find(text).stream()
        .map(hit -> hit.strand().symbol() + hit.start() + "-" + hit.end())
        .toList();
  }

  @Test
  void aWideSpacerInDnaGetsATrie() {
    Finder.Builder wide = Finder.builder(Motif.of("TTGACAN{0,900}TATAAT"));
    assertThat(wide.build().plan().toString()).contains("trie");
    assertThat(rows(wide, "TTGACATATAAT" + "C".repeat(894) + "TATAATATTATACCTGTCAA"))
        .containsExactly("+0-12", "+0-912", "-912-926");
  }

  @Test
  void palindromesAreJudgedAsAWhole() {
    assertThat(rows(Finder.builder(Motif.of("AN{1,2}CGN{1,2}T")), "AACGAAT"))
        .containsExactly("+0-7");
  }

  @Test
  void anAnchorInAClassStandsInPlaceOfALetter() {
    Finder.Builder builder = Finder.builder(Motif.of("F-L-[G>]")).alphabet(Alphabet.PROTEIN);
    assertThat(rows(builder, "FLGFLAFL")).containsExactly("+0-3", "+6-8");
  }

  @Test
  void templatesGoWithTranslationAndPams() {
    assertThat(
            rows(
                Finder.builder(Motif.of("<M-x(1,2)-[WY]")).translate(1),
                "CATGAAATGGTATAAACCATTTCAT"))
        .containsExactly("+1-10", "+1-13", "-16-25");
    assertThat(rows(Finder.builder(Motif.of("CAN{1,2}T")).pam3("[AC]GG"), "CAATAGGCAAATTGG"))
        .containsExactly("+0-7");
  }
}
