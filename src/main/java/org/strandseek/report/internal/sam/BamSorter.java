package org.strandseek.report.internal.sam;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.strandseek.internal.Longs;
import org.strandseek.internal.Spool;
import org.strandseek.internal.Words;

/**
 * Sorts encoded BAM records by position, stably, spilling sorted runs beyond a share of the heap.
 * htsjdk's sorter would decode every record into objects, and leaves its files if it is killed.
 */
final class BamSorter implements BamTarget, Closeable {
  private final int capacity;
  private final Spool spool = new Spool(1 << 20);

  /** Where each spilled run ends in the spool. */
  private final Longs runEnds = new Longs();

  private final List<Entry> held = new ArrayList<>();
  private long heldBytes;

  private static final class Entry {
    final byte[] record;
    final long key;

    /**
     * A record is its size, contig and position, then the rest. Contig -1, unplaced, sorts last.
     */
    Entry(byte[] record) {
      this.record = record;
      this.key = (Words.get(record, 4) & 0x7FFFFFFF) << 32 | (Words.get(record, 8) & 0x7FFFFFFF);
    }
  }

  BamSorter() {
    this((int) Math.min(1 << 29, Runtime.getRuntime().maxMemory() / 6));
  }

  BamSorter(int capacity) {
    this.capacity = capacity;
  }

  @Override
  public void write(byte[] records, int length) throws IOException {
    for (int at = 0, size; at < length; at += size) {
      size = 4 + (int) Words.get(records, at);
      held.add(new Entry(Arrays.copyOfRange(records, at, at + size)));
      heldBytes += size + 48;
      if (heldBytes > capacity) {
        spill();
      }
    }
  }

  private void spill() throws IOException {
    drainHeld((record, length) -> spool.write(record, 0, length));
    runEnds.add(spool.size());
  }

  private void drainHeld(BamTarget target) throws IOException {
    held.sort(Comparator.comparingLong(entry -> entry.key));
    for (Entry entry : held) {
      target.write(entry.record, entry.record.length);
    }
    held.clear();
    heldBytes = 0;
  }

  void drainTo(BamTarget target) throws IOException {
    if (runEnds.size() == 0) {
      drainHeld(target);
      return;
    }
    spill();
    PriorityQueue<Run> runs =
        new PriorityQueue<>(
            Comparator.<Run>comparingLong(run -> run.head.key).thenComparingInt(run -> run.number));
    for (int number = 0; number < runEnds.size(); number++) {
      long from = number == 0 ? 0 : runEnds.get(number - 1);
      if (from < runEnds.get(number)) {
        runs.add(
            new Run(
                number, new BufferedInputStream(spool.reader(from, runEnds.get(number)), 1 << 16)));
      }
    }
    for (Run run = runs.poll(); run != null; run = runs.poll()) {
      target.write(run.head.record, run.head.record.length);
      if (run.advance()) {
        runs.add(run);
      }
    }
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }

  private static final class Run {
    final int number;
    final InputStream in;
    Entry head = new Entry(new byte[16]);

    Run(int number, InputStream in) throws IOException {
      this.number = number;
      this.in = in;
      advance();
    }

    boolean advance() throws IOException {
      byte[] start = in.readNBytes(8);
      if (start.length == 0) {
        return false;
      }
      byte[] record = Arrays.copyOf(start, 4 + (int) Words.get(start, 0));
      in.readNBytes(record, 8, record.length - 8);
      head = new Entry(record);
      return true;
    }
  }
}
