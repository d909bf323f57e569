package org.strandseek.find.internal.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.strandseek.find.internal.pattern.Reading.Purpose;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Utf8;

/**
 * What each column of a table is for.
 *
 * @param side the column that says of each single primer whether it is forward or reverse
 */
record TableLayout(
    List<SampledColumn> all,
    List<SampledColumn> sequences,
    Optional<SampledColumn> name,
    Optional<SampledColumn> side) {
  // The columns of an ARTIC primer scheme, which is BED6 with the primer added.
  private static final int BED_NAME = 3;
  private static final int BED_STRAND = 5;
  private static final int BED_SEQUENCE = 6;

  /** Throws IllegalArgumentException, with a message for the user, if it is in doubt. */
  static TableLayout of(TableHead head, List<TableRow> data, Reading reading) {
    List<SampledColumn> all = columns(head, data, reading);
    boolean bed = isBed(all);
    List<SampledColumn> sequences = new ArrayList<>();
    for (String word : reading.columns().sequences()) {
      sequences.add(called(word, all, "--sequence-column"));
    }
    if (sequences.isEmpty() && bed) {
      Failures.require(
          all.size() > BED_SEQUENCE && all.get(BED_SEQUENCE).look().isAtLeast(Look.MISTYPED),
          "this is BED without sequences in column 7; bedtools getfasta -s -nameOnly makes FASTA of"
              + " it");
      sequences.add(all.get(BED_SEQUENCE));
    } else if (sequences.isEmpty()) {
      sequences.addAll(SequenceColumns.choose(all, head.likely(), reading));
    }
    boolean primers = reading.purpose() == Purpose.PRIMERS;
    Failures.require(
        !primers || sequences.size() <= 3,
        "--sequence-column takes at most three columns: forward primer, reverse primer, probe");
    List<SampledColumn> others = new ArrayList<>(all);
    others.removeAll(sequences);
    boolean singles = primers && sequences.size() == 1;
    Optional<SampledColumn> side = singles ? NameColumns.sides(others) : Optional.empty();
    if (side.isPresent()) {
      others.remove(side.get());
    }
    Optional<SampledColumn> name = singles ? NameColumns.sidedNames(others) : Optional.empty();
    if (reading.columns().name().isPresent()) {
      name = Optional.of(called(reading.columns().name().get(), all, "--name-column"));
    } else if (name.isEmpty()) {
      name = bed ? Optional.of(all.get(BED_NAME)) : NameColumns.names(others, sequences.get(0));
    }
    return new TableLayout(all, sequences, name, side);
  }

  private static List<SampledColumn> columns(TableHead head, List<TableRow> data, Reading reading) {
    List<String> headings = head.header().isPresent() ? head.header().get().cells() : List.of();
    int width = headings.size();
    for (TableRow row : data) {
      width = Math.max(width, row.width());
    }
    List<SampledColumn> all = new ArrayList<>();
    for (int index = 0; index < width; index++) {
      String heading = index < headings.size() ? headings.get(index) : "";
      all.add(SampledColumn.of(index, heading, data, reading.symbols()));
    }
    return all;
  }

  /**
   * Two columns of positions and one of strands, where '-' counts as vacant; nothing else claims a
   * part.
   */
  private static boolean isBed(List<SampledColumn> all) {
    if (all.size() <= BED_STRAND
        || !String.join("", all.get(BED_STRAND).cells()).replace("+", "").isEmpty()) {
      return false;
    }
    for (SampledColumn column : all) {
      int index = column.index();
      if ((index == 1 || index == 2)
          ? column.isEmpty() || column.hasLetters()
          : index != BED_SEQUENCE
              && (column.look() == Look.OLIGO
                  || (column.heading().namesNames()
                      && index != BED_NAME
                      && index != BED_NAME + 1))) {
        return false;
      }
    }
    return true;
  }

  private static SampledColumn called(String word, List<SampledColumn> all, String option) {
    Optional<Integer> number = TableHead.number(word);
    List<SampledColumn> found = new ArrayList<>();
    for (SampledColumn column : all) {
      if (number.isPresent() ? column.index() == number.get() : column.heading().isCalled(word)) {
        found.add(column);
      }
    }
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          (found.isEmpty() ? "there is no column " : "there is more than one column ")
              + Utf8.quote(word)
              + " for "
              + option
              + "; the columns are "
              + list(all.subList(0, Math.min(30, all.size()))));
    }
    return found.get(0);
  }

  private static String list(List<SampledColumn> columns) {
    StringJoiner list = new StringJoiner(", ");
    for (SampledColumn column : columns) {
      list.add(column.describe());
    }
    return list.toString();
  }

  String describe() {
    return "sequences from column "
        + list(sequences)
        + (name.isPresent() ? ", names from column " + name.get().describe() : ", no names")
        + (side.isPresent() ? ", sides from column " + side.get().describe() : "");
  }
}
