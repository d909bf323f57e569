package org.strandseek.matrix.internal.engine;

import java.util.Arrays;

/**
 * The octamers that can stand at one part of a profile, from its first position on: those that stay
 * below the part's allowance within it, and within the budget as a whole.
 */
final class Octamers {
  static final int LENGTH = 8;
  static final int COUNT = 1 << (2 * LENGTH);

  /** What is left of a budget takes these low bits of a number. */
  static final int SLACK_BITS = 14;

  static final int MOST_SLACK = (1 << SLACK_BITS) - 1;

  /** A window's other groups of four that are in reach: their offsets from the octamer. */
  private static final int[] FLANKS = {-4, 8, -8, 12, -12, 16};

  private final Profile profile;
  private final Information information;
  private final int offset;

  /** Each is {@code octamer << SLACK_BITS | slack}. */
  private final int[] words;

  /** The budget must be at most {@link #MOST_SLACK}. */
  Octamers(Profile profile, Information information, BudgetSplit.Part part) {
    this.profile = profile;
    this.information = information;
    this.offset = part.from();
    int[] prefixes = {profile.budget()};
    for (int position = offset; position < offset + LENGTH; position++) {
      int leastSlack = position < part.to() ? profile.budget() + 1 - part.allowance() : 0;
      prefixes = extend(prefixes, position, leastSlack);
    }
    this.words = prefixes;
  }

  private int[] extend(int[] prefixes, int position, int leastSlack) {
    int[] longer = new int[4 * prefixes.length];
    int count = 0;
    for (int base = 0; base < 4; base++) {
      int penalty = position < profile.width() ? profile.weights().penalty(position, base) : 0;
      for (int prefix : prefixes) {
        int slack = (prefix & MOST_SLACK) - penalty;
        if (slack >= leastSlack) {
          longer[count++] = (prefix >>> SLACK_BITS << 2 | base) << SLACK_BITS | slack;
        }
      }
    }
    return Arrays.copyOf(longer, count);
  }

  Profile profile() {
    return profile;
  }

  /** Where the eight positions begin in the profile. They may reach beyond its end. */
  int offset() {
    return offset;
  }

  int[] words() {
    return words;
  }

  /** The offsets from the octamer of the two most telling groups of four beside it. */
  int[] flanks() {
    int[] chosen = {FLANKS[0], FLANKS[1]};
    for (int i = 2; i < FLANKS.length; i++) {
      int weaker = flankInformation(chosen[0]) < flankInformation(chosen[1]) ? 0 : 1;
      if (flankInformation(FLANKS[i]) > flankInformation(chosen[weaker])) {
        chosen[weaker] = FLANKS[i];
      }
    }
    return chosen;
  }

  private double flankInformation(int flank) {
    return information.of(offset + flank, 4);
  }
}
