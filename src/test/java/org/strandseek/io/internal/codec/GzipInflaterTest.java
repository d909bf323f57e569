package org.strandseek.io.internal.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.strandseek.internal.BlockInputStream;
import org.strandseek.internal.Failures;
import org.strandseek.testing.Texts;

/** Gzip in spans, held to zlib on whole and on damaged streams. */
class GzipInflaterTest {
  private static byte[] content(Random random, int most) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int size = random.nextInt(most); out.size() < size; ) {
      int length = 1 + random.nextInt(1 + size / 3);
      byte[] part = new byte[length];
      switch (random.nextInt(4)) {
        case 0 -> random.nextBytes(part);
        case 1 -> part = Texts.dna(random, length).getBytes(US_ASCII);
        case 2 ->
            part =
                Texts.dna(random, 1 + random.nextInt(20))
                    .repeat(1 + length / 10)
                    .getBytes(US_ASCII);
        default -> {
          // So skewed that some codes have 15 bits.
          for (int i = 0; i < length; i++) {
            part[i] =
                (byte) (Long.numberOfTrailingZeros(random.nextLong()) * 8 + random.nextInt(8));
          }
        }
      }
      out.writeBytes(part);
    }
    return out.toByteArray();
  }

  /** A member, and the bytes at which a flush has made a block begin. */
  private record Member(byte[] gzip, List<Integer> flushes) {}

  private static Member member(Random random, byte[] content, int level, int pieces)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Integer> flushes = new ArrayList<>();
    try (GZIPOutputStream gzip =
        new GZIPOutputStream(out, true) {
          {
            def.setLevel(level);
          }
        }) {
      for (int piece = 0, at = 0; piece < pieces; piece++) {
        int end =
            piece == pieces - 1
                ? content.length
                : at + random.nextInt(1 + 2 * (content.length - at) / (1 + pieces - piece));
        gzip.write(content, at, end - at);
        gzip.flush();
        flushes.add(out.size());
        at = end;
      }
    }
    return new Member(out.toByteArray(), flushes);
  }

  private static byte[] gzip(Random random, byte[] content) throws IOException {
    return member(random, content, random.nextInt(10), 1 + random.nextInt(20)).gzip;
  }

  /** Counts what the spans give, which is all that comes before the stream's end is seen. */
  private static final class Run {
    final ByteArrayOutputStream content = new ByteArrayOutputStream();
    volatile boolean ended;
    int beforeEnd;

    Run(byte[] gzip, int spanSize, int threads) throws IOException {
      ByteArrayInputStream bytes = new ByteArrayInputStream(gzip);
      InputStream in =
          new BlockInputStream() {
            @Override
            public int read(byte[] target, int offset, int length) {
              ended |= length > bytes.available();
              return bytes.read(target, offset, Math.min(length, 1 + bytes.available() % 5000));
            }
          };
      new GzipInflater(in, spanSize, threads)
          .produce(
              (block, from, to) -> {
                content.write(block, from, to - from);
                beforeEnd += ended ? 0 : to - from;
                return true;
              });
    }
  }

  private static byte[] inflate(Random random, byte[] gzip) throws IOException {
    return new Run(gzip, 1 << random.nextInt(18), random.nextBoolean() ? 1 : 6)
        .content.toByteArray();
  }

  @Test
  void membersOfEveryLevelComeBack() throws IOException {
    for (int seed = 0; seed < 120; seed++) {
      Random random = new Random(seed);
      byte[] content = {};
      byte[] joined = {};
      for (int members = 1 + random.nextInt(4); members > 0; members--) {
        byte[] part = content(random, seed % 10 == 0 ? 1_000_000 : 1 << (6 + random.nextInt(12)));
        content = Texts.join(content, part);
        joined = Texts.join(Texts.join(joined, gzip(random, part)), new byte[random.nextInt(2)]);
      }
      assertThat(Arrays.equals(inflate(random, joined), content)).as("seed %d", seed).isTrue();
    }
  }

  /** Its blocks are real, but not the outer stream's, so the cuts are wrong. */
  @Test
  void gzipThatIsStoredWithinGzipComesBack() throws IOException {
    Random random = new Random(1);
    byte[] inner = member(random, Texts.dna(random, 900_000).getBytes(US_ASCII), 6, 1).gzip;
    byte[] content = Texts.join(Texts.dna(random, 300_000).getBytes(US_ASCII), inner);
    for (int level : new int[] {0, 6, 6, 6}) {
      assertThat(Arrays.equals(inflate(random, member(random, content, level, 2).gzip), content))
          .isTrue();
    }
  }

  /** The serial reader would hide any fault of the spans, so they are also held to zlib alone. */
  @Test
  void spansFromEveryBitAreRightWithTheirWindowOrAheadOfIt() throws IOException {
    Random random = new Random(2);
    StringBuilder reads = new StringBuilder();
    for (int i = 0; i < 30_000; i++) {
      reads.append("@\u00FF\u0080read").append(i).append(Texts.dna(random, 100));
    }
    byte[] content = reads.toString().getBytes(ISO_8859_1);
    byte[] gzip = Texts.join(member(random, content, 1, 1).gzip, new byte[BlockFinder.REACH]);
    BlockFinder finder = new BlockFinder();
    WholeInflater libdeflate = new WholeInflater();
    libdeflate.preferLibdeflate();
    Set<Integer> firstBits = new HashSet<>();
    ByteArrayOutputStream found = new ByteArrayOutputStream();
    byte[] window = {};
    for (int from = 80, to;
        (to = finder.find(gzip, from / 8 + 1, gzip.length - BlockFinder.REACH)) >= 0;
        from = to) {
      GzipSpan span =
          new GzipSpan(random.nextBoolean() ? libdeflate : new WholeInflater(), 1 << 20);
      span.deflated.add(gzip, from / 8, to / 8 + 1);
      span.from = from % 8;
      span.to = to - from / 8 * 8 - 1;
      assertThat(span.inflate(window)).as("a bit short").isFalse();
      span.to++;
      assertThat(
              random.nextBoolean()
                  ? span.inflate(window)
                  : span.inflateAhead() && span.learn(window))
          .isTrue();
      window = span.lastWindow();
      span.resolveFrom(0);
      span.handOn(
          new GzipFrame(),
          (bytes, first, last) -> {
            found.write(bytes, first, last - first);
            return true;
          });
      firstBits.add(from % 8);
    }
    assertThat(firstBits).hasSize(8);
    assertThat(found.size()).isGreaterThan(content.length * 9 / 10);
    assertThat(Arrays.mismatch(found.toByteArray(), content)).isIn(-1, found.size());
  }

  @Test
  void spansCrossTheEndsOfMembers() throws IOException {
    Random random = new Random(3);
    byte[] one = member(random, Texts.dna(random, 20_000).getBytes(US_ASCII), 6, 3).gzip;
    byte[] many = {};
    for (int i = 0; i < 15; i++) {
      many = Texts.join(many, one);
    }
    // The serial reader's first read would reach the end.
    assertThat(new Run(many, 10_000, 1).beforeEnd).isGreaterThan(200_000);
  }

  @Test
  void aStreamCutAnywhereIsCutShort() throws IOException {
    Random random = new Random(4);
    byte[] gzip = member(random, Texts.dna(random, 20_000).getBytes(US_ASCII), 6, 10).gzip;
    for (int length = 1; length < gzip.length; length += length < 30 ? 1 : 1 + random.nextInt(40)) {
      byte[] cut = Arrays.copyOf(gzip, length);
      assertThatThrownBy(() -> inflate(random, cut)).isInstanceOf(EOFException.class);
    }
  }

  @Test
  void damageFailsInSpansAsItDoesWithout() throws IOException {
    Set<String> outcomes = new HashSet<>();
    for (int seed = 0; seed < 800; seed++) {
      Random random = new Random(seed);
      Member member = member(random, content(random, 20_000), 1 + random.nextInt(9), 12);
      byte[] gzip = Texts.join(member.gzip, member.gzip);
      int at =
          random.nextBoolean()
              ? random.nextInt(gzip.length)
              : member.flushes.get(random.nextInt(12)) + random.nextInt(20);
      gzip[at] ^= (byte) (1 << random.nextInt(8));
      String expected = outcome(gzip, 1 << 20, 1);
      assertThat(outcome(gzip, 1 + random.nextInt(2000), 1 + 5 * (seed % 2)))
          .as("seed %d", seed)
          .isEqualTo(expected);
      outcomes.add(expected);
    }
    assertThat(outcomes)
        .contains(
            "wrong CRC", "wrong length", "invalid distance too far back", "invalid block type");
  }

  private static String outcome(byte[] gzip, int spanSize, int threads) {
    try {
      return "content " + Arrays.hashCode(new Run(gzip, spanSize, threads).content.toByteArray());
    } catch (IOException e) {
      return Failures.reason(e);
    }
  }
}
