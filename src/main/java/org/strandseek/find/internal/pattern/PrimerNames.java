package org.strandseek.find.internal.pattern;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the name of a single primer says. */
final class PrimerNames {
  /**
   * A name in its parts.
   *
   * @param stem what the primers of an assay share
   * @param number that of gapdh_F2, by which it pairs with gapdh_R2; else empty
   * @param isPositioned whether its stem has the primer's own position, as that of 515F does
   */
  record Parts(String stem, Side side, String number, boolean isPositioned) {}

  private static final String SIDE =
      "(?<side>"
          + Side.FORWARD.words()
          + "|"
          + Side.REVERSE.words()
          + "|"
          + Side.PROBE.words()
          + ")";

  /** ARTIC's alternatives, which all pair with all. */
  private static final String VARIANT = "(?:[_.-]?alt\\w*|_\\d+)?";

  private static final String NUMBER = "(?:[ _]?primer)?[ .-]?(?<number>\\d*)";

  /** In the order in which they are tried: gapdh_F1, 515FB, F515, gapdhF, F_gapdh. */
  private static final List<Pattern> SHAPES =
      List.of(
          shape("(?<stem>.*?)(?:^|[_. -]+)" + SIDE + NUMBER + VARIANT),
          shape("(?<stem>.*\\d)" + SIDE + "(?<number>)(?:[_.-]?[a-z]|[_.-]?mod)?"),
          shape("(?<stem>.+?)" + SIDE + NUMBER),
          shape(SIDE + "(?<number>\\d?)[_. -]+(?<stem>.+)"));

  private PrimerNames() {}

  private static Pattern shape(String expression) {
    return Pattern.compile(expression, Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
  }

  /** Every way to read a name, the likeliest first. */
  static List<Parts> readings(String name) {
    return SHAPES.stream()
        .map(shape -> shape.matcher(name))
        .filter(Matcher::matches)
        .map(PrimerNames::parts)
        .toList();
  }

  private static Parts parts(Matcher name) {
    String stem = name.group("stem");
    boolean glued = name.start("side") == name.end("stem") && stem.matches(".*\\d");
    return new Parts(
        stem,
        Side.named(name.group("side").toLowerCase(Locale.ROOT)).orElseThrow(),
        name.group("number"),
        glued);
  }

  /** Whether a name says plainly that it is of a side, as 515F and a_R do, and EGFR does not. */
  static boolean endsIn(String name, Side side) {
    return SHAPES.subList(0, 2).stream()
        .map(shape -> shape.matcher(name))
        .anyMatch(matcher -> matcher.matches() && parts(matcher).side == side);
  }

  /** Whether all names have a side, and some a forward and some a reverse one. */
  static boolean haveBothSides(List<String> names) {
    List<Optional<Side>> sides =
        names.stream().map(name -> readings(name).stream().findFirst().map(Parts::side)).toList();
    return !sides.contains(Optional.<Side>empty())
        && sides.contains(Optional.of(Side.FORWARD))
        && sides.contains(Optional.of(Side.REVERSE));
  }
}
