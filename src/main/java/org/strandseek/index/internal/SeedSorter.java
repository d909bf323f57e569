package org.strandseek.index.internal;

import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Longs;
import org.strandseek.internal.Pipeline;

/**
 * Builds a {@link SeedIndex} by radix sort. Positions are first dealt into partitions by their
 * hashes' top bits, which writes memory in a few streams; each partition is then sorted in cache.
 */
public final class SeedSorter {
  private final Reference reference;
  private final int directoryBits;
  private final int partitionBits;
  private final Region directory;

  /** The first entry of each partition, and the number of entries. */
  private final long[] firsts;

  private int nextPartition;

  private SeedSorter(Reference reference) {
    this.reference = reference;
    // A bucket for every 8 to 16 bases keeps the directory within half a byte a base.
    this.directoryBits =
        Math.max(4, Math.min(28, 60 - Long.numberOfLeadingZeros(reference.length())));
    this.partitionBits = Math.min(12, directoryBits / 2);
    this.directory = Region.allocate((1L << directoryBits) + 1, Integer.BYTES);
    this.firsts = new long[(1 << partitionBits) + 1];
  }

  public static SeedIndex sort(Reference reference, int threads) throws IOException {
    SeedSorter sorter = new SeedSorter(reference);
    SeedEntries entries = new SeedEntries(sorter.partition(), sorter.directoryBits);
    Pipeline.run(threads, () -> sorter.new Partition(entries));
    return new SeedIndex(reference, sorter.directoryBits, sorter.directory, entries);
  }

  private Region partition() {
    deal(firsts, null);
    long total = 0;
    for (int partition = 0; partition < firsts.length; partition++) {
      long count = firsts[partition];
      firsts[partition] = total;
      total += count;
    }
    directory.set(1L << directoryBits, total);
    Region entries = Region.allocate(total, SeedEntries.BYTES);
    deal(firsts.clone(), entries);
    return entries;
  }

  /** Counts, or also stores, the even positions that hold a base. */
  private void deal(long[] next, @Nullable Region entries) {
    Runs others = reference.others();
    long from = 0;
    for (long run = 0; run <= others.count(); run++) {
      boolean last = run == others.count();
      long to = last ? reference.length() : others.start(run);
      for (long at = from + (from & 1); at < to; at += 1 << 12) {
        deal(at, Math.min(to, at + (1 << 12)), next, entries);
      }
      from = last ? to : others.end(run);
    }
  }

  private void deal(long from, long to, long[] next, @Nullable Region entries) {
    for (long at = from; at < to; at += SeedIndex.STRIDE) {
      long entry = next[(int) (reference.bases(at) >>> (64 - partitionBits))]++;
      if (entries != null) {
        entries.set(entry, at);
      }
    }
  }

  private final class Partition implements Pipeline.Batch {
    private final SeedEntries entries;
    private final int[] ends = new int[1 << (directoryBits - partitionBits)];
    private long[] hashes = new long[0];

    /** The 32 bits of hash after the directory's, above the position; sign flipped for sorting. */
    private long[] sorted = new long[0];

    private int partition;

    Partition(SeedEntries entries) {
      this.entries = entries;
    }

    @Override
    public boolean read() {
      partition = nextPartition++;
      return partition < firsts.length - 1;
    }

    @Override
    public void work() {
      long first = firsts[partition];
      int count = (int) (firsts[partition + 1] - first);
      if (hashes.length < count) {
        hashes = new long[count + count / 8];
        sorted = new long[hashes.length];
      }
      countBuckets(first, count);
      for (int bucket = 0, total = 0; bucket < ends.length; bucket++) {
        directory.set((long) partition * ends.length + bucket, first + total);
        total += ends[bucket];
        ends[bucket] = total - ends[bucket];
      }
      fillBuckets(first, count);
      for (int bucket = 0, from = 0; bucket < ends.length; from = ends[bucket++]) {
        sortBucket(first, from, ends[bucket]);
      }
    }

    private int bucket(long hash) {
      return (int) (hash >>> (64 - directoryBits)) & (ends.length - 1);
    }

    private void countBuckets(long first, int count) {
      Arrays.fill(ends, 0);
      for (int i = 0; i < count; i++) {
        hashes[i] = reference.bases(entries.position(first + i));
        ends[bucket(hashes[i])]++;
      }
    }

    private void fillBuckets(long first, int count) {
      for (int i = 0; i < count; i++) {
        long key = (hashes[i] << directoryBits & 0xFFFFFFFF00000000L) ^ Long.MIN_VALUE;
        sorted[ends[bucket(hashes[i])]++] = key | entries.position(first + i);
      }
    }

    private void sortBucket(long first, int from, int to) {
      Longs.sort(sorted, from, to);
      for (int i = from; i < to; i++) {
        entries.set(first + i, sorted[i] ^ Long.MIN_VALUE, sorted[i] & 0xFFFFFFFFL);
      }
    }

    @Override
    public boolean write() {
      return true;
    }
  }
}
