package org.strandseek.report.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.strandseek.find.Hit;
import org.strandseek.find.HitReceiver;
import org.strandseek.find.Motif;
import org.strandseek.find.RecordInfo;
import org.strandseek.report.internal.table.AlignedRows;
import org.strandseek.seq.Strand;

/** Running totals of a search for the report. Their size does not grow with the number of hits. */
public final class HitStatistics implements HitReceiver {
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

  final List<Motif> motifs;
  final long[] plus;
  final long[] minus;
  final long[] records;
  final long[] byErrors;
  final List<Hit> rows = new ArrayList<>();

  /** For each pattern position, how often each letter from A to Z stood opposite it. */
  final Map<Integer, long[][]> logos = new HashMap<>();

  /** The records with the most hits, and all records laid over each other. */
  final PriorityQueue<Track> tracks =
      new PriorityQueue<>(Comparator.comparingLong(track -> track.hits));

  final Track overall = new Track();
  long recordsWithHits;

  private final long[] lastRecord;
  private Track current = new Track();

  public HitStatistics(List<Motif> motifs, int mostErrors) {
    this.motifs = motifs;
    plus = new long[motifs.size()];
    minus = new long[motifs.size()];
    records = new long[motifs.size()];
    lastRecord = new long[motifs.size()];
    byErrors = new long[mostErrors + 1];
  }

  @Override
  public void accept(Hit hit) {
    int motif = hit.motifIndex();
    (hit.strand() == Strand.PLUS ? plus : minus)[motif]++;
    records[motif] += lastRecord[motif] == recordsWithHits + 1 ? 0 : 1;
    lastRecord[motif] = recordsWithHits + 1;
    byErrors[hit.errors()]++;
    current.add(hit.start(), hit.strand());
    overall.add(hit.start(), hit.strand());
    if (rows.size() < MOST_ROWS) {
      rows.add(hit);
    }
    long[][] logo = logos.get(motif);
    if (logo == null && logos.size() < MOST_LOGOS) {
      logo = new long[Math.min(LONGEST_LOGO, hit.motif().sequence().length())][26];
      logos.put(motif, logo);
    }
    if (logo != null) {
      addToLogo(hit, logo);
    }
  }

  private static void addToLogo(Hit hit, long[][] logo) {
    String columns = hit.errors() == 0 ? "" : AlignedRows.columns(hit);
    String letters = hit.matched();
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
