package org.strandseek.matrix.internal.engine;

import java.util.Arrays;

/**
 * A profile's most telling eight positions, and the octamers there that stay within its budget.
 *
 * <p>No site is lost: penalties are never negative, so a part of a site has no more penalty than
 * the whole. Which positions are chosen decides only how many other windows pass.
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
  private final double[] information;
  private final int offset;

  /** Each is {@code octamer << SLACK_BITS | slack}. */
  private final int[] words;

  /** The budget must be at most {@link #MOST_SLACK}. */
  Octamers(Profile profile) {
    this.profile = profile;
    this.information = information(profile);
    int best = 0;
    for (int first = 1; first + LENGTH <= profile.width(); first++) {
      best = information(first, LENGTH) > information(best, LENGTH) ? first : best;
    }
    this.offset = best;
    int[] prefixes = {profile.budget()};
    for (int position = offset; position < offset + LENGTH; position++) {
      prefixes = extend(prefixes, position);
    }
    this.words = prefixes;
  }

  /** By Chernoff's bound, the share of words that pass falls with the sum of these. */
  private static double[] information(Profile profile) {
    double[] information = new double[profile.width()];
    double steepness = 4.0 / (profile.budget() + 1);
    for (int position = 0; position < information.length; position++) {
      double sum = 0;
      for (int base = 0; base < 4; base++) {
        sum += Math.exp(-steepness * profile.weights().penalty(position, base));
      }
      information[position] = -Math.log(sum / 4);
    }
    return information;
  }

  private double information(int first, int length) {
    double sum = 0;
    for (int i = Math.max(0, first); i < Math.min(information.length, first + length); i++) {
      sum += information[i];
    }
    return sum;
  }

  private int[] extend(int[] prefixes, int position) {
    int[] longer = new int[4 * prefixes.length];
    int count = 0;
    for (int base = 0; base < 4; base++) {
      int penalty = position < profile.width() ? profile.weights().penalty(position, base) : 0;
      for (int prefix : prefixes) {
        int slack = (prefix & MOST_SLACK) - penalty;
        longer[count] = (prefix >>> SLACK_BITS << 2 | base) << SLACK_BITS | slack;
        // if (slack >= 0) count++
        count += ~slack >>> 31;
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
    return information(offset + flank, 4);
  }
}
