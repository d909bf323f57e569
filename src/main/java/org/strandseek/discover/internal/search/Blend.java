package org.strandseek.discover.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strandseek.discover.internal.enrichment.SetSites;
import org.strandseek.discover.internal.known.Shape;
import org.strandseek.matrix.Matrix;
import org.strandseek.seq.internal.Dna;

/**
 * Tells whether a matrix is two motifs in one. Two that share a few bases can make a vague matrix
 * with the hits of both, which would beat either. Its sites then fall into two unlike groups.
 */
final class Blend {
  private static final int ROUNDS = 8;
  private static final int MOST_SITES = 500;
  private static final int FEWEST_IN_A_GROUP = 10;
  private static final double LEAST_SHARE = 0.15;

  /** The groups of one motif's sites, even of its half and whole sites, are more alike. */
  private static final double UNLIKE = 0.6;

  private final List<byte[]> sites;
  private final int width;

  /** Each group's counts by position and base, from 1, and its size. */
  private double[][][] counts;

  private int[] sizes = {1, 1};

  /** The groups start as one site and the site least like it. */
  private Blend(List<byte[]> sites) {
    this.sites = sites;
    this.width = sites.get(0).length;
    this.counts = emptyCounts();
    byte[] first = farthestFrom(sites.get(0));
    add(first, counts[0]);
    add(farthestFrom(first), counts[1]);
  }

  /** The matrix of the larger group, if the draft is a blend. */
  static Optional<Matrix> mainPart(Draft draft) {
    SetSites found = draft.ranking().sequences();
    int stride = draft.cutoff().hits() / MOST_SITES + 1;
    List<byte[]> sites = new ArrayList<>();
    for (int i = 0; i < found.members().size(); i += stride) {
      if (found.reaches(i, draft.cutoff().score())) {
        sites.add(
            found
                .members()
                .get(i)
                .site(found.best().start(i), found.width(), found.best().strand(i)));
      }
    }
    return sites.size() < 2 * FEWEST_IN_A_GROUP ? Optional.empty() : new Blend(sites).separate();
  }

  private Optional<Matrix> separate() {
    for (int round = 0; round < ROUNDS; round++) {
      regroup();
    }
    int main = sizes[0] >= sizes[1] ? 0 : 1;
    Matrix larger = Matrix.ofCounts("", "", counts[main]);
    Matrix smaller = Matrix.ofCounts("", "", counts[1 - main]);
    return sizes[1 - main] >= Math.max(FEWEST_IN_A_GROUP, LEAST_SHARE * sites.size())
            && Shape.of(larger).overlay(Shape.of(smaller)).similarity() < UNLIKE
        ? Optional.of(larger)
        : Optional.empty();
  }

  /** Moves each site to the group under whose counts it is more likely. */
  private void regroup() {
    double[][] odds = new double[width][4];
    for (int i = 0; i < width; i++) {
      for (int base = 0; base < 4; base++) {
        odds[i][base] = counts[1][i][base] / (sizes[1] + 4) / counts[0][i][base] * (sizes[0] + 4);
      }
    }
    counts = emptyCounts();
    sizes = new int[2];
    for (byte[] site : sites) {
      double product = 1;
      for (int i = 0; i < width; i++) {
        product *= odds[i][Dna.id(site[i])];
      }
      int group = product > 1 ? 1 : 0;
      add(site, counts[group]);
      sizes[group]++;
    }
  }

  private double[][][] emptyCounts() {
    double[][][] empty = new double[2][width][];
    for (int i = 0; i < 2 * width; i++) {
      empty[i % 2][i / 2] = new double[] {1, 1, 1, 1};
    }
    return empty;
  }

  private static void add(byte[] site, double[][] group) {
    for (int i = 0; i < site.length; i++) {
      group[i][Dna.id(site[i])]++;
    }
  }

  private byte[] farthestFrom(byte[] from) {
    byte[] farthest = from;
    int most = 0;
    for (byte[] site : sites) {
      int differences = 0;
      for (int i = 0; i < width; i++) {
        differences += Dna.id(site[i]) == Dna.id(from[i]) ? 0 : 1;
      }
      if (differences > most) {
        most = differences;
        farthest = site;
      }
    }
    return farthest;
  }
}
