package org.strandseek.discover.internal.sample;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.strandseek.find.RecordInfo;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Segment;

/** Cuts a BED file's regions out of a genome as that streams past. Only the regions are held. */
public final class PeakCutter {
  /** What is wanted of a peak, which may reach beyond the record's end, and what has come. */
  private record Cut(Peak peak, long from, long to, Bytes letters) {}

  private final Source bed;

  /** By chromosome, those not yet begun, from the last start to the first. */
  private final Map<String, List<Cut>> waiting = new HashMap<>();

  private final List<Cut> open = new ArrayList<>();
  private final Set<String> passed = new LinkedHashSet<>();
  private final Map<Long, Member> byLine = new TreeMap<>();

  private PeakCutter(Source bed) {
    this.bed = bed;
  }

  /**
   * The regions in the file's order. With a width, each is that many bases around its summit, or as
   * many of them as the chromosome has.
   */
  public static List<Member> read(
      Source bed, List<Source> genome, OptionalInt width, Execution execution) throws IOException {
    List<Peak> peaks = PeakFile.read(bed, execution);
    PeakCutter cutter = new PeakCutter(bed);
    for (Peak peak : peaks) {
      Cut cut =
          width.isPresent()
              ? cutter.aroundSummit(peak, width.getAsInt())
              : new Cut(peak, peak.start(), peak.end(), new Bytes());
      cutter.waiting.computeIfAbsent(peak.chromosome(), name -> new ArrayList<>()).add(cut);
    }
    for (List<Cut> cuts : cutter.waiting.values()) {
      cuts.sort(Comparator.comparingLong(cut -> -cut.from));
    }
    RecordPieces.stream(genome, execution, cutter::take);
    for (Peak peak : peaks) {
      if (!cutter.passed.contains(peak.chromosome())) {
        throw cutter.unknownChromosome(peak);
      }
    }
    return List.copyOf(cutter.byLine.values());
  }

  private Cut aroundSummit(Peak peak, int width) throws InputException {
    if (peak.summit() > peak.end()) {
      throw error(
          peak,
          "the summit in column 10 lies outside the region; it counts from the region's start");
    }
    long from = peak.summit() - width / 2;
    return new Cut(peak, Math.max(0, from), from + width, new Bytes());
  }

  private void take(RecordInfo record, Segment piece, byte[] letters) throws InputException {
    List<Cut> cuts = waiting.get(record.id());
    boolean repeated = piece.last ? !passed.add(record.id()) : passed.contains(record.id());
    if (cuts == null) {
      return;
    }
    if (repeated) {
      throw new InputException(
          record.source().name()
              + ": a second record is named "
              + Utf8.quote(record.id())
              + ", so the regions on it are ambiguous; rename one");
    }
    long first = piece.position(piece.ownFrom);
    long end = piece.position(piece.ownTo);
    while (!cuts.isEmpty() && (piece.last || cuts.get(cuts.size() - 1).from < end)) {
      open.add(cuts.remove(cuts.size() - 1));
    }
    for (Cut cut : open) {
      if (piece.last && cut.peak.end() > end) {
        throw beyondTheEnd(cut.peak, end);
      }
      int from = piece.ownFrom + (int) (Math.max(cut.from, first) - first);
      int to = piece.ownFrom + (int) (Math.max(Math.min(cut.to, end), first) - first);
      cut.letters.add(letters, from, to);
      if (piece.last || Math.max(cut.to, cut.peak.end()) <= end) {
        byLine.put(
            cut.peak.line(),
            new Member(record, cut.from, cut.peak.strand(), cut.letters.toArray()));
      }
    }
    open.removeIf(cut -> byLine.containsKey(cut.peak.line()));
  }

  private InputException beyondTheEnd(Peak peak, long length) {
    return error(
        peak,
        "the region ends at "
            + peak.end()
            + ", but "
            + Utf8.quote(peak.chromosome())
            + " has "
            + length
            + " letters; are both of the same assembly?");
  }

  private InputException unknownChromosome(Peak peak) {
    List<String> names = passed.stream().limit(3).map(Utf8::quote).toList();
    return error(
        peak,
        "the genome has no record "
            + Utf8.quote(peak.chromosome())
            + (names.isEmpty() ? "" : "; its names are such as " + String.join(", ", names)));
  }

  private InputException error(Peak peak, String cause) {
    return new InputException(bed.name() + ", line " + peak.line() + ": " + cause);
  }
}
