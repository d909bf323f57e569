package org.strandseek.find.internal.pattern;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.strandseek.find.internal.pattern.Reading.Purpose;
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
  /** Throws IllegalArgumentException, with a message for the user, if it is in doubt. */
  static TableLayout of(TableHead head, List<TableRow> data, Reading reading) {
    int width = head.header().map(TableRow::width).orElse(0);
    for (TableRow row : data) {
      width = Math.max(width, row.width());
    }
    List<SampledColumn> all =
        IntStream.range(0, width)
            .mapToObj(
                index ->
                    SampledColumn.of(
                        index,
                        head.header().map(row -> row.cell(index)).orElse(""),
                        data,
                        reading.symbols()))
            .toList();
    List<SampledColumn> sequences = sequences(all, head, reading);
    List<SampledColumn> others =
        all.stream().filter(column -> !sequences.contains(column)).toList();
    boolean singlePrimers = reading.purpose() == Purpose.PRIMERS && sequences.size() == 1;
    Optional<SampledColumn> side = singlePrimers ? sides(others) : Optional.empty();
    List<SampledColumn> names =
        others.stream().filter(column -> !side.equals(Optional.of(column))).toList();
    Optional<SampledColumn> name =
        reading
            .columns()
            .name()
            .map(word -> called(word, all, "--name-column"))
            .or(() -> singlePrimers ? withSides(names) : Optional.empty())
            .or(() -> names(names, sequences));
    return new TableLayout(all, sequences, name, side);
  }

  private static List<SampledColumn> sequences(
      List<SampledColumn> all, TableHead head, Reading reading) {
    List<String> named = reading.columns().sequences();
    if (reading.purpose() == Purpose.PRIMERS && named.size() > 3) {
      throw new IllegalArgumentException(
          "--sequence-column takes at most three columns: forward primer, reverse primer, probe");
    }
    if (!named.isEmpty()) {
      return named.stream().map(word -> called(word, all, "--sequence-column")).toList();
    }
    if (isBed(all)) {
      if (all.size() < 7 || !all.get(6).look().isAtLeast(Look.MISTYPED)) {
        throw new IllegalArgumentException(
            "this is BED without sequences in column 7; bedtools getfasta -s -nameOnly makes FASTA"
                + " of it");
      }
      return List.of(all.get(6));
    }
    return SequenceColumns.choose(all, head.likely(), reading);
  }

  /** As ARTIC's primer schemes: sequence ID, start, end, name, pool, strand, and the primer. */
  private static boolean isBed(List<SampledColumn> all) {
    return all.size() >= 6
        && all.subList(1, 3).stream()
            .allMatch(column -> every(column, cell -> cell.chars().allMatch(Character::isDigit)))
        && all.get(5).cells().stream().allMatch("+"::equals)
        && all.subList(0, 6).stream().noneMatch(column -> column.look() == Look.OLIGO)
        && all.stream().skip(7).noneMatch(column -> column.look().isAtLeast(Look.SITE))
        && all.stream()
            .allMatch(
                column ->
                    column.index() == 3 || !column.heading().namesNames() || column.index() == 4);
  }

  private static SampledColumn called(String word, List<SampledColumn> all, String option) {
    Optional<Integer> number = TableHead.number(word);
    List<SampledColumn> found =
        all.stream()
            .filter(
                column ->
                    number.isPresent()
                        ? column.index() == number.get()
                        : column.heading().isCalled(word))
            .toList();
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          (found.isEmpty() ? "there is no column " : "there is more than one column ")
              + Utf8.quote(word)
              + " for "
              + option
              + "; the columns are "
              + all.stream().limit(30).map(SampledColumn::describe).collect(joining(", ")));
    }
    return found.get(0);
  }

  /** A column of words such as F and R, after one that names their assays. */
  private static Optional<SampledColumn> sides(List<SampledColumn> others) {
    return others.stream()
        .skip(1)
        .filter(column -> every(column, cell -> Side.named(cell).isPresent()))
        .findFirst();
  }

  /** The names that tell the primers' sides, if they are not under a heading of names anyway. */
  private static Optional<SampledColumn> withSides(List<SampledColumn> columns) {
    List<SampledColumn> sided =
        columns.stream().filter(column -> PrimerNames.haveBothSides(column.cells())).toList();
    return first(sided, column -> column.heading().namesNames())
        .or(() -> sided.stream().findFirst());
  }

  /** By heading; else the first that has words; else the first that has anything, as a number. */
  private static Optional<SampledColumn> names(
      List<SampledColumn> others, List<SampledColumn> sequences) {
    boolean samples = sequences.get(0).heading().side().equals(Optional.of(Side.I7));
    Optional<SampledColumn> chosen =
        first(others, column -> samples && column.heading().isCalled("Sample_ID"));
    for (String word : ColumnHeading.NAME_WORDS) {
      chosen = chosen.or(() -> first(others, column -> column.heading().words().contains(word)));
    }
    List<SampledColumn> filled =
        others.stream()
            .filter(column -> !column.cells().isEmpty() && column.look() != Look.OLIGO)
            .filter(column -> !column.heading().isAside() || !column.look().isAtLeast(Look.SITE))
            .toList();
    return chosen
        .or(
            () ->
                first(
                    filled,
                    column ->
                        column.index() == 3 && sequences.get(0).index() == 6 && isBed(others)))
        .or(
            () ->
                first(
                    filled,
                    column -> !every(column, cell -> cell.chars().noneMatch(Character::isLetter))))
        .or(() -> filled.stream().findFirst());
  }

  private static Optional<SampledColumn> first(
      List<SampledColumn> columns, Predicate<SampledColumn> test) {
    return columns.stream().filter(test).findFirst();
  }

  private static boolean every(SampledColumn column, Predicate<String> test) {
    return !column.cells().isEmpty() && column.cells().stream().allMatch(test);
  }

  String describe() {
    return "sequences from column "
        + sequences.stream().map(SampledColumn::describe).collect(joining(" and "))
        + name.map(column -> ", names from column " + column.describe()).orElse(", no names")
        + side.map(column -> ", sides from column " + column.describe()).orElse("");
  }
}
