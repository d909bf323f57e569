package org.strandseek.io.internal.codec;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.GZIPOutputStream;
import java.util.zip.Inflater;
import org.junit.jupiter.api.Test;
import org.strandseek.testing.Texts;

/** Our inflater, held to zlib's on whole and on damaged streams. */
class GzipMembersTest {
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

  private static byte[] gzip(Random random, byte[] content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip =
        new GZIPOutputStream(out, true) {
          {
            def.setLevel(random.nextInt(10));
            def.setStrategy(random.nextInt(3));
          }
        }) {
      int flushed = random.nextInt(content.length + 1);
      gzip.write(content, 0, flushed);
      if (random.nextBoolean()) {
        gzip.flush();
      }
      gzip.write(content, flushed, content.length - flushed);
    }
    return out.toByteArray();
  }

  /** From a stream that gives at most so many bytes a call, as a pipe may. */
  private static byte[] inflate(byte[] gzip, int step) throws IOException {
    return new GzipMembers(
            new ByteArrayInputStream(gzip) {
              @Override
              public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(step, length));
              }
            })
        .readAllBytes();
  }

  @Test
  void everyLevelAndStrategyComesBack() throws IOException {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      byte[] first = content(random, seed % 40 == 0 ? 1_500_000 : 20_000);
      byte[] second = content(random, 50);
      byte[] joined = Texts.join(gzip(random, first), gzip(random, second));
      assertThat(
              Arrays.equals(
                  inflate(joined, seed % 3 == 0 ? 1 + random.nextInt(30) : 1 << 20),
                  Texts.join(first, second)))
          .as("seed %d", seed)
          .isTrue();
    }
  }

  @Test
  void aStreamCutAnywhereIsCutShort() throws IOException {
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      byte[] gzip = gzip(random, content(random, 500));
      for (int length = 1; length < gzip.length; length++) {
        byte[] cut = Arrays.copyOf(gzip, length);
        assertThatThrownBy(() -> inflate(cut, 100)).isInstanceOf(EOFException.class);
      }
    }
  }

  /** The trailer is made to fit what zlib reads, so the CRC cannot hide a difference. */
  @Test
  void damagedDataIsReadAsZlibReadsItOrRefusedWithIt() throws IOException {
    int refused = 0;
    for (int seed = 0; seed < 6000; seed++) {
      Random random = new Random(seed);
      byte[] gzip = gzip(random, content(random, 2000));
      for (int flips = 1 + random.nextInt(2); flips > 0; flips--) {
        gzip[10 + random.nextInt(Math.min(gzip.length - 18, seed % 2 == 0 ? 40 : 2000))] ^=
            (byte) (1 << random.nextInt(8));
      }
      Inflater zlib = new Inflater(true);
      zlib.setInput(gzip, 10, gzip.length - 18);
      byte[] content = new byte[1 << 18];
      int length;
      try {
        length = zlib.inflate(content);
      } catch (DataFormatException e) {
        length = 0;
      }
      if (zlib.finished()) {
        CRC32 crc = new CRC32();
        crc.update(content, 0, length);
        byte[] trailer =
            ByteBuffer.allocate(8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt((int) crc.getValue())
                .putInt(length)
                .array();
        assertThat(
                inflate(
                    Texts.join(Arrays.copyOf(gzip, 10 + (int) zlib.getBytesRead()), trailer),
                    1 << 20))
            .isEqualTo(Arrays.copyOf(content, length));
      } else {
        assertThatThrownBy(() -> inflate(gzip, 1 << 20), "seed %d", seed)
            .isInstanceOf(IOException.class);
        refused++;
      }
      zlib.end();
    }
    assertThat(refused).isBetween(1000, 5000);
  }
}
