package org.strandseek.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;

/** The definition of a hit by brute force. Shares nothing with the program. */
public final class Oracle {
  /** When a text letter matches a pattern letter. */
  public interface Rule {
    boolean matches(char pattern, char text);
  }

  /** A half-open interval with its errors and its CIGAR. */
  public record Site(int start, int end, int errors, String cigar) {}

  /** Which intervals take part. */
  public interface Allowed {
    boolean test(int start, int end);
  }

  public static final Rule DNA =
      bySets("A:A C:C G:G T:T U:T R:AG Y:CT S:CG W:AT K:GT M:AC B:CGT D:AGT H:ACT V:ACG N:ACGT");
  public static final Rule PROTEIN =
      bySets(
          "B:DN Z:EQ J:IL X:ACDEFGHIKLMNPQRSTVWYUO "
              + "ACDEFGHIKLMNPQRSTVWYUO".replaceAll(".", "$0:$0 ").strip());
  public static final Rule EQUAL = (pattern, text) -> pattern == text;
  public static final Rule PLAIN_DNA =
      (pattern, text) ->
          "ACGTU".indexOf(Character.toUpperCase(pattern)) >= 0 && DNA.matches(pattern, text);

  private Oracle() {}

  private static Rule bySets(String definitions) {
    boolean[][] table = new boolean[128][128];
    for (String pattern : definitions.split(" ")) {
      for (String text : definitions.split(" ")) {
        table[pattern.charAt(0)][text.charAt(0)] =
            text.substring(2).chars().allMatch(c -> pattern.indexOf(c, 2) >= 0);
      }
    }
    return (pattern, text) -> table[Character.toUpperCase(pattern)][Character.toUpperCase(text)];
  }

  /** The whole edit-distance matrix. */
  public static int[][] matrix(Rule rule, String pattern, String text) {
    int[][] d = new int[pattern.length() + 1][text.length() + 1];
    for (int i = 0; i <= pattern.length(); i++) {
      for (int j = 0; j <= text.length(); j++) {
        d[i][j] =
            i == 0 || j == 0
                ? i + j
                : Math.min(
                    d[i - 1][j - 1]
                        + (rule.matches(pattern.charAt(i - 1), text.charAt(j - 1)) ? 0 : 1),
                    1 + Math.min(d[i - 1][j], d[i][j - 1]));
      }
    }
    return d;
  }

  /** What it costs to pair two letters. */
  public interface Price {
    long of(char a, char b);
  }

  /**
   * The least cost of aligning all of A with each prefix of B; a gap costs open and its letters.
   */
  public static long[] affine(
      String a, String b, Price substitution, long open, long insertion, long deletion) {
    long far = Long.MAX_VALUE / 4;
    long[][] any = new long[a.length() + 1][b.length() + 1];
    long[] inserting = new long[b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      long deleting = far;
      for (int j = i == 0 ? 1 : 0; j <= b.length(); j++) {
        inserting[j] =
            i == 0 ? far : Math.min(i == 1 ? far : inserting[j], any[i - 1][j] + open) + insertion;
        deleting = j == 0 ? far : Math.min(deleting, any[i][j - 1] + open) + deletion;
        long paired =
            i == 0 || j == 0
                ? far
                : any[i - 1][j - 1] + substitution.of(a.charAt(i - 1), b.charAt(j - 1));
        any[i][j] = Math.min(paired, Math.min(inserting[j], deleting));
      }
    }
    return any[a.length()];
  }

  public static int distance(Rule rule, String pattern, String text) {
    return matrix(rule, pattern, text)[pattern.length()][text.length()];
  }

  public static List<Site> windows(Rule rule, String pattern, String text, int k, Allowed allowed) {
    List<Site> sites = new ArrayList<>();
    for (int start = 0; start + pattern.length() <= text.length(); start++) {
      StringBuilder columns = new StringBuilder();
      for (int i = 0; i < pattern.length(); i++) {
        columns.append(rule.matches(pattern.charAt(i), text.charAt(start + i)) ? '=' : 'X');
      }
      int errors = (int) columns.chars().filter(c -> c == 'X').count();
      if (errors <= k && allowed.test(start, start + pattern.length())) {
        sites.add(new Site(start, start + pattern.length(), errors, runs(columns)));
      }
    }
    return sites;
  }

  /** The intervals within k edits that no other with the same start, or the same end, beats. */
  public static List<Site> intervals(
      Rule rule,
      String pattern,
      String text,
      int k,
      Allowed allowed,
      boolean byStart,
      boolean byEnd) {
    int m = pattern.length();
    Comparator<Site> better =
        Comparator.comparingInt(Site::errors)
            .thenComparingInt(site -> Math.abs(site.end - site.start - m))
            .thenComparingInt(site -> site.end - site.start);
    List<Site> all = new ArrayList<>();
    Map<Integer, Site> bestForStart = new HashMap<>();
    Map<Integer, Site> bestForEnd = new HashMap<>();
    for (int start = 0; start < text.length(); start++) {
      int[] last =
          matrix(rule, pattern, text.substring(start, Math.min(text.length(), start + m + k)))[m];
      for (int length = 1; length < last.length; length++) {
        if (last[length] <= k && allowed.test(start, start + length)) {
          Site site = new Site(start, start + length, last[length], "");
          all.add(site);
          bestForStart.merge(site.start, site, BinaryOperator.minBy(better));
          bestForEnd.merge(site.end, site, BinaryOperator.minBy(better));
        }
      }
    }
    return all.stream()
        .filter(
            site ->
                (!byStart || bestForStart.get(site.start) == site)
                    && (!byEnd || bestForEnd.get(site.end) == site))
        .map(
            site ->
                new Site(
                    site.start,
                    site.end,
                    site.errors,
                    trace(rule, pattern, text.substring(site.start, site.end))))
        .toList();
  }

  private static String trace(Rule rule, String pattern, String text) {
    int[][] d = matrix(rule, pattern, text);
    StringBuilder columns = new StringBuilder();
    for (int i = pattern.length(), j = text.length(); i + j > 0; ) {
      boolean same = i > 0 && j > 0 && rule.matches(pattern.charAt(i - 1), text.charAt(j - 1));
      char column =
          i > 0 && j > 0 && d[i][j] == d[i - 1][j - 1] + (same ? 0 : 1)
              ? (same ? '=' : 'X')
              : i > 0 && d[i][j] == d[i - 1][j] + 1 ? 'I' : 'D';
      columns.append(column);
      i -= column == 'D' ? 0 : 1;
      j -= column == 'I' ? 0 : 1;
    }
    return runs(columns.reverse());
  }

  public static String runs(CharSequence columns) {
    StringBuilder cigar = new StringBuilder();
    for (int from = 0, to = 0; from < columns.length(); from = to) {
      while (to < columns.length() && columns.charAt(to) == columns.charAt(from)) {
        to++;
      }
      cigar.append(to - from).append(columns.charAt(from));
    }
    return cigar.toString();
  }

  public static String columns(String cigar) {
    return Pattern.compile("(\\d+)(\\D)")
        .matcher(cigar)
        .replaceAll(run -> run.group(2).repeat(Integer.parseInt(run.group(1))));
  }

  /** Checks that a CIGAR aligns all of both sequences truthfully, and returns its edits. */
  public static int replay(Rule rule, String pattern, String text, String cigar) {
    int i = 0;
    int j = 0;
    int edits = 0;
    for (char column : columns(cigar).toCharArray()) {
      if ((column == '=' || column == 'X')
          && rule.matches(pattern.charAt(i), text.charAt(j)) != (column == '=')) {
        throw new AssertionError(
            cigar + " is wrong at letter " + i + " of " + pattern + " against " + text);
      }
      i += column == 'D' ? 0 : 1;
      j += column == 'I' ? 0 : 1;
      edits += column == '=' ? 0 : 1;
    }
    assertThat(new int[] {i, j}).as(cigar).containsExactly(pattern.length(), text.length());
    return edits;
  }
}
