import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Prints decoys for a genome, the same each time: FASTA LENGTH. They are copies of it, LENGTH
 * letters in all, that keep its repeats and gaps and have random bases elsewhere. So the genome's
 * repeat families grow as they would in a larger one, and its unique sequence stays unique.
 */
final class Decoys {
  /** A base is in a repeat if it lies under a K-mer that is seen OFTEN times, on either strand. */
  private static final int K = 20;

  private static final int OFTEN = 8;

  /** K-mers are sorted in parts, by their low bits, so that the rest fits above a position. */
  private static final int PART_BITS = 5;

  private static final int POSITION_BITS = 64 - (2 * K - PART_BITS);
  private static final String BASES = "ACGT";
  private static final int LINE = 80;

  private Decoys() {}

  public static void main(String[] args) throws IOException {
    byte[] genome = letters(Path.of(args[0]));
    if (genome.length >= 1 << POSITION_BITS) {
      throw new IllegalArgumentException(args[0] + " is too long");
    }
    byte[] ids = new byte[genome.length];
    for (int at = 0; at < ids.length; at++) {
      ids[at] = (byte) BASES.indexOf(genome[at]);
    }
    BitSet repeats = new BitSet();
    for (int part = 0; part < 1 << PART_BITS; part++) {
      markRepeats(sortedKmers(ids, part), repeats);
    }
    SplittableRandom random = new SplittableRandom(1);
    try (OutputStream out = new BufferedOutputStream(System.out, 1 << 16)) {
      long left = Long.parseLong(args[1]);
      for (int copy = 1; left > 0; copy++, left -= genome.length) {
        for (int at = repeats.nextClearBit(0); at < ids.length; at = repeats.nextClearBit(at + 1)) {
          genome[at] = ids[at] < 0 ? genome[at] : (byte) BASES.charAt(random.nextInt() & 3);
        }
        print("decoy" + copy, genome, (int) Math.min(left, genome.length), out);
      }
    }
  }

  private static byte[] letters(Path fasta) throws IOException {
    try (Stream<String> lines = Files.lines(fasta)) {
      String letters = lines.filter(line -> !line.startsWith(">")).collect(Collectors.joining());
      return letters.toUpperCase(Locale.ROOT).getBytes(US_ASCII);
    }
  }

  /** One part's K-mers, each the lesser of its two strands, above the positions of their starts. */
  private static long[] sortedKmers(byte[] ids, int part) {
    long[] kmers = new long[1 << 20];
    int count = 0;
    long forward = 0;
    long reverse = 0;
    for (int at = 0, known = 0; at < ids.length; at++) {
      known = ids[at] < 0 ? 0 : known + 1;
      forward = (forward << 2 | (ids[at] & 3)) & ((1L << 2 * K) - 1);
      reverse = reverse >>> 2 | (~ids[at] & 3L) << (2 * K - 2);
      long kmer = Math.min(forward, reverse);
      if (known >= K && (kmer & ((1 << PART_BITS) - 1)) == part) {
        kmers = count < kmers.length ? kmers : Arrays.copyOf(kmers, 2 * count);
        kmers[count++] = kmer >>> PART_BITS << POSITION_BITS | (at + 1 - K);
      }
    }
    Arrays.sort(kmers, 0, count);
    return Arrays.copyOf(kmers, count);
  }

  private static void markRepeats(long[] kmers, BitSet repeats) {
    for (int from = 0, to = 0; from < kmers.length; from = to) {
      while (to < kmers.length && kmers[to] >>> POSITION_BITS == kmers[from] >>> POSITION_BITS) {
        to++;
      }
      for (int i = from; i < to && to - from >= OFTEN; i++) {
        int start = (int) kmers[i] & ((1 << POSITION_BITS) - 1);
        repeats.set(start, start + K);
      }
    }
  }

  private static void print(String name, byte[] letters, int length, OutputStream out)
      throws IOException {
    out.write((">" + name + "\n").getBytes(US_ASCII));
    for (int at = 0; at < length; at += LINE) {
      out.write(letters, at, Math.min(LINE, length - at));
      out.write('\n');
    }
  }
}
