package org.strandseek.find;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.strandseek.testing.Texts;
import org.strandseek.testing.Workbooks;

/** A table of oligos in a random layout and spelling, with what it means. */
final class RandomTable {
  private static final List<String> GENES =
      List.of(
          "KRAS", "ACTB", "GATA3", "MYC", "CDKN2A", "TP53", "NRAS", "CAT", "BRCA1", "TTN", "ADAR");

  private record Field(String heading, IntFunction<String> cell) {}

  /** The oligos in their order: a forward and a reverse primer in turn. */
  final List<String> sequences = new ArrayList<>();

  /** Their names, where the table leaves no doubt about them; else empty. */
  final List<String> names = new ArrayList<>();

  /** The numbers of the sequence columns, where the table keeps its columns apart; else empty. */
  final List<String> sequenceColumns = new ArrayList<>();

  final byte[] content;
  private final Random random;
  private int spelled;
  private final List<List<String>> rows = new ArrayList<>();

  RandomTable(long seed) throws IOException {
    random = new Random(new SplittableRandom(seed).nextLong());
    int layout = random.nextInt(8);
    boolean spaced = layout >= 5;
    boolean header = random.nextBoolean();
    boolean wide = random.nextInt(4) == 0;
    int pairs = random.nextInt(100) == 0 ? 130 : 1 + random.nextInt(4);
    for (int i = 0; i < 2 * pairs; i++) {
      sequences.add(oligo(18 + random.nextInt(10)));
    }
    List<String> ending =
        pick(
            List.of("_F", "_R"),
            List.of("_LEFT_1", "_RIGHT_1"),
            List.of("-fwd", "-rev"),
            List.of("F", "R"),
            List.of("_F1", "_R1"));
    String stem = pick("gapdh", "KRAS", "CAT", "s_", "N", "A");
    Field name =
        new Field(
            pick("name", "Name", "ID", "oligo_name", "PrimerID"),
            i -> wide ? stem + i : stem + i / 2 + ending.get(i % 2));
    List<Field> oligos =
        wide
            ? List.of(
                new Field(
                    pick("forward", "Fwd", "F", "left_primer", "ForwardSeq"),
                    i -> spell(sequences.get(2 * i), spaced)),
                new Field(
                    pick("reverse", "Rev", "R", "right_primer", "ReverseSeq"),
                    i -> spell(sequences.get(2 * i + 1), spaced)))
            : List.of(
                new Field(
                    pick(
                        "sequence",
                        "Seq",
                        "sgRNA",
                        "grna",
                        "Oligo",
                        "spacer",
                        "Basen",
                        "DNA",
                        "Tag",
                        "Sequence(5'-3')"),
                    i -> spell(sequences.get(i), spaced)));
    List<Field> fields = fields(name, oligos, header, wide);
    if (header) {
      rows.add(fields.stream().map(Field::heading).toList());
    }
    for (int i = 0; i < (wide ? pairs : 2 * pairs); i++) {
      int row = i;
      rows.add(fields.stream().map(field -> field.cell.apply(row)).toList());

      if (header || fields.get(0) == name) {
        names.addAll(
            wide ? List.of(stem + i + "_F", stem + i + "_R") : List.of(name.cell.apply(i)));
      }
    }
    if (!spaced) {
      oligos.forEach(field -> sequenceColumns.add(String.valueOf(fields.indexOf(field) + 1)));
    }
    if (random.nextInt(4) == 0) {
      rows.add(
          0, List.of(pick("Our primers", "Order 17", "# checked in May", "Table S1. Oligos used")));
    }
    content = layout == 0 ? Workbooks.of(List.of(rows)) : text(layout);
  }

  /** The oligos among what else such tables have, much of which is valid IUPAC. */
  private List<Field> fields(Field name, List<Field> oligos, boolean header, boolean wide) {
    List<Field> extras =
        new ArrayList<>(
            List.of(
                new Field("gene", i -> GENES.get(random.nextInt(GENES.size()))),
                new Field("Scale", i -> "25nm"),
                new Field("Purification", i -> pick("STD", "STD", "HPLC")),
                new Field("Well", i -> "ABCDGH".charAt(i % 6) + "" + (1 + i / 6)),
                new Field("pool", i -> pick("1", "2")),
                new Field("Tm", i -> "6" + i % 10 + ".5"),
                new Field("PAM", i -> pick("TGG", "AGG", "NGG")),
                new Field("notes", i -> pick("NA", "ok", "bad", "new"))));
    Collections.shuffle(extras, random);
    List<Field> fields = new ArrayList<>(extras.subList(0, random.nextInt(4)));
    fields.addAll(random.nextInt(fields.size() + 1), oligos);
    fields.add(random.nextInt(4) > 0 ? 0 : random.nextInt(fields.size() + 1), name);
    if (header && wide && random.nextBoolean()) {
      Collections.swap(fields, fields.indexOf(oligos.get(0)), fields.indexOf(oligos.get(1)));
    }
    return fields;
  }

  private String oligo(int length) {
    String plain = Texts.dna(random, length);
    int at = 2 + random.nextInt(length - 8);
    return random.nextInt(3) > 0
        ? plain
        : plain.substring(0, at) + pick("R", "Y", "N", "NNNN") + plain.substring(at);
  }

  private String spell(String letters, boolean spaced) {
    return switch (random.nextInt(16)) {
      case 0 -> letters.toLowerCase(Locale.ROOT);
      case 1 -> "5'-" + letters + "-3'";
      case 2 -> "5\u2032\u2013" + letters.replaceAll("(...)(?=.)", "$1 ") + "\u20133\u2032";
      // Only a header or another row can tell codons from the columns beside them.
      case 3 -> spaced && spelled++ < 2 ? letters : letters.replaceAll("(...)(?=.)", "$1 ");
      case 4 -> "/5Phos/" + letters;
      case 5 -> letters.replaceFirst("(.)(.)", "$1*$2*");
      case 6 ->
          letters
              .replace("R", pick("[AG]", "(A/G)", "[A/G]"))
              .replace("NNNN", pick("N4", "N{4}", "N(4)", "N{4,4}"));
      case 7 -> letters.replace('N', 'I');
      case 8 -> letters.replaceAll("([ACGT])", "r$1").replace('T', 'U');
      case 9 -> "FAM-" + letters + "-BHQ1";
      case 10 -> spaced ? letters : letters.substring(0, 7) + " " + letters.substring(7);
      default -> letters;
    };
  }

  private byte[] text(int layout) {
    String delimiter = pick(",", ";");
    boolean quoted = random.nextInt(3) == 0;
    String end = pick("\n", "\r\n", "\r");
    StringBuilder text = new StringBuilder(random.nextInt(8) == 0 ? "\uFEFF" : "");
    for (List<String> row : rows) {
      String line =
          switch (layout) {
            case 1, 2 ->
                row.stream()
                    .map(cell -> quoted && !cell.startsWith("#") ? '"' + cell + '"' : cell)
                    .collect(Collectors.joining(delimiter));
            case 3, 4 -> String.join("\t", row);
            case 5 ->
                row.stream()
                    .map(cell -> cell + "\t".repeat(1 + random.nextInt(3)))
                    .collect(Collectors.joining());
            case 6 -> String.join(pick("\t", " ", "   "), row);
            default -> String.join(" ", row);
          };
      text.append(line).append(end).append(random.nextInt(12) == 0 ? end : "");
    }
    return random.nextInt(8) == 0
        ? text.toString().replace("\uFEFF", "").getBytes(UTF_16)
        : text.toString().getBytes(UTF_8);
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @Override
  public String toString() {
    return content[0] == 'P' && content[1] == 'K' || rows.size() > 20
        ? rows.subList(0, Math.min(20, rows.size())).toString()
        : new String(content, content[0] == (byte) 0xFE ? UTF_16 : UTF_8).replace('\r', '\n');
  }
}
