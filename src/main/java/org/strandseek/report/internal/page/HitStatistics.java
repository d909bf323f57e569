package org.strandseek.report.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.UnaryOperator;
import org.strandseek.find.RecordInfo;
import org.strandseek.report.internal.table.Features;
import org.strandseek.search.RecordReceiver;
import org.strandseek.seq.Strand;

/** Running totals of a search for the report. Their size does not grow with the number of hits. */
public final class HitStatistics<H> implements RecordReceiver<H> {
  static final int MOST_ROWS = 200;
  static final int MOST_TRACKS = 12;
  static final int BINS = 128;
  static final int LONGEST_LOGO = 60;

  /** Logos are kept for the first patterns to have a hit; the page shows the commonest of them. */
  private static final int MOST_LOGOS = 512;

  /** Where the hits lie along one record, in bins that double in width as the record goes on. */
  static final class Track {
    final long[] plus = new long[BINS];
    final long[] minus = new long[BINS];
    String name = "";
    long binWidth = 1;
    long length;
    long hits;

    void add(long position, Strand strand) {
      cover(position + 1);
      (strand == Strand.PLUS ? plus : minus)[(int) (position / binWidth)]++;
      hits++;
    }

    void cover(long letters) {
      for (; letters > binWidth * BINS; binWidth *= 2) {
        for (int bin = 0; bin < BINS; bin++) {
          plus[bin] = 2 * bin < BINS ? plus[2 * bin] + plus[2 * bin + 1] : 0;
          minus[bin] = 2 * bin < BINS ? minus[2 * bin] + minus[2 * bin + 1] : 0;
        }
      }
    }
  }

  final Findings<H> findings;
  final long[] plus;
  final long[] minus;
  final long[] records;
  final long[] byGrade;
  final List<H> rows = new ArrayList<>();

  /** For each pattern position, how often each letter from A to Z stood opposite it. */
  final Map<Integer, long[][]> logos = new HashMap<>();

  /** The records with the most hits, and all records laid over each other. */
  final PriorityQueue<Track> tracks =
      new PriorityQueue<>(Comparator.comparingLong(track -> track.hits));

  final Track overall = new Track();
  long recordsWithHits;

  private final Features<H> features;
  private final UnaryOperator<H> asDrawn;
  private final long[] lastRecord;
  private Track current = new Track();

  public HitStatistics(Findings<H> findings, UnaryOperator<H> asDrawn) {
    this.asDrawn = asDrawn;
    this.findings = findings;
    features = findings.features();
    plus = new long[findings.motifCount()];
    minus = new long[findings.motifCount()];
    records = new long[findings.motifCount()];
    lastRecord = new long[findings.motifCount()];
    byGrade = new long[findings.gradeCount()];
  }

  @Override
  public void accept(H hit) {
    int motif = findings.motif(hit);
    Strand strand = features.strand(hit);
    (strand == Strand.PLUS ? plus : minus)[motif]++;
    records[motif] += lastRecord[motif] == recordsWithHits + 1 ? 0 : 1;
    lastRecord[motif] = recordsWithHits + 1;
    byGrade[findings.grade(hit)]++;
    current.add(features.start(hit), strand);
    overall.add(features.start(hit), strand);
    if (rows.size() < MOST_ROWS) {
      rows.add(hit);
    }
    if (logos.containsKey(motif) || logos.size() < MOST_LOGOS) {
      H drawn = asDrawn.apply(hit);
      long[][] logo =
          logos.computeIfAbsent(
              motif, first -> new long[Math.min(LONGEST_LOGO, findings.width(drawn))][26]);
      addToLogo(findings.matched(drawn), findings.alignment(drawn), logo);
    }
  }

  private static void addToLogo(String letters, String columns, long[][] logo) {
    for (int column = 0, position = 0, at = 0;
        position < logo.length && at < letters.length();
        column++) {
      char operation = column < columns.length() ? columns.charAt(column) : '=';
      int letter = (letters.charAt(at) | 0x20) - 'a';
      if ((operation == '=' || operation == 'X') && letter >= 0 && letter < 26) {
        logo[position][letter]++;
      }
      position += operation == 'D' ? 0 : 1;
      at += operation == 'I' ? 0 : 1;
    }
  }

  @Override
  public void endRecord(RecordInfo record, long length) {
    recordsWithHits++;
    overall.length = Math.max(overall.length, length);
    overall.cover(length);
    if (tracks.size() < MOST_TRACKS || current.hits > tracks.element().hits) {
      current.name = record.id() + " in " + record.source().name();
      current.length = length;
      current.cover(length);
      tracks.add(current);
      if (tracks.size() > MOST_TRACKS) {
        tracks.remove();
      }
    }
    current = new Track();
  }
}
