package org.strandseek.io.internal.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.util.BlockCompressedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.strandseek.io.Source;
import org.strandseek.io.internal.codec.Codec;
import org.strandseek.testing.Outside;
import org.strandseek.testing.Texts;

@Timeout(120)
class BinaryFormatsTest {
  private static final String LETTERS = Texts.dna(new Random(1), 400_000);
  private static final byte[] FASTA = Texts.fasta(List.of(LETTERS), 60).getBytes(US_ASCII);

  private final Reading reading = new Reading();

  private static byte[] compress(Codec codec, byte[] content, int threads) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = codec.encoder(bytes, threads)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "BZIP2", "XZ", "ZSTD"})
  void joinedFilesAreReadWholeAndDamageIsRefused(Codec codec) throws IOException {
    byte[] packed = compress(codec, FASTA, 3);
    assertThat(packed).isEqualTo(compress(codec, FASTA, 1));
    assertThat(
            reading.records(Texts.join(packed, compress(codec, ">b\nGG\n".getBytes(US_ASCII), 1))))
        .containsExactly("r0=" + LETTERS, "b=GG");
    assertThat(reading.warnings).isEmpty();
    for (int cut : new int[] {12, packed.length / 2, packed.length - 2}) {
      reading.refuses(
          Arrays.copyOf(packed, cut), "the " + codec.name().toLowerCase(Locale.ROOT) + " data is");
    }
    packed[packed.length - (codec == Codec.GZIP ? 35 : 3)] ^= 1;
    reading.refuses(packed, "damaged");
  }

  @Test
  void plainGzip() throws IOException {
    byte[] a = Texts.gzip(">a\nAC\n".getBytes(US_ASCII));
    byte[] block = compress(Codec.GZIP, ">b\nGT\n".getBytes(US_ASCII), 1);
    assertThat(reading.records(Texts.join(a, block, a, new byte[100])))
        .containsExactly("a=AC", "b=GT", "a=AC");
    assertThat(reading.records(Texts.join(block, a))).containsExactly("b=GT", "a=AC");
    assertThat(reading.records(Texts.gzip(a))).containsExactly("a=AC");
    for (int cut = 1; cut < a.length; cut++) {
      reading.refuses(Texts.join(a, Arrays.copyOf(a, cut)), "cut short");
    }
    reading.refuses(Texts.join(a, ">b\nGT\n".getBytes(US_ASCII)), "damaged");
    a[a.length - 8] ^= 1;
    reading.refuses(a, "wrong CRC");
  }

  @Test
  void optionalGzipFieldsArePassedOverAndReservedFlagsRefused() throws IOException {
    byte[] plain = Texts.gzip(">a\nAC\n".getBytes(US_ASCII));
    byte[] head = Arrays.copyOf(plain, 10);
    byte[] body = Arrays.copyOfRange(plain, 10, plain.length);
    // An extra field of four bytes, a name, a comment and the header's own CRC.
    byte[] fields = "\4\0AB\0\0name\0comment\0xx".getBytes(US_ASCII);
    head[3] = 0x1F;
    assertThat(reading.records(Texts.join(head, fields, body))).containsExactly("a=AC");
    for (int flag = 0x20; flag <= 0x80; flag <<= 1) {
      head[3] = (byte) flag;
      reading.refuses(Texts.join(head, body), "flags that gzip does not define");
    }
  }

  @Test
  void bgzfIsWhatHtsjdkReadsAndItsEndIsMissed() throws IOException {
    byte[] noise = new byte[200_000];
    new Random(2).nextBytes(noise);
    assertThat(
            new BlockCompressedInputStream(new ByteArrayInputStream(compress(Codec.GZIP, noise, 2)))
                .readAllBytes())
        .isEqualTo(noise);
    byte[] packed = compress(Codec.GZIP, FASTA, 2);
    assertThat(reading.records(Arrays.copyOf(packed, packed.length - 28))).hasSize(1);
    assertThat(reading.warnings).singleElement().asString().contains("end block");
  }

  @ParameterizedTest
  @EnumSource
  void aFailingDiskIsReportedThroughEveryCodec(Codec codec) throws IOException {
    byte[] packed = compress(codec, FASTA, 1);
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("Input/output error");
          }
        };
    Source source =
        Source.of(
            "in",
            new SequenceInputStream(
                new ByteArrayInputStream(packed, 0, packed.length / 2), broken));
    assertThatThrownBy(() -> reading.records(source, 1000))
        .hasMessage("in: cannot be read: Input/output error");
  }

  @ParameterizedTest
  @CsvSource({"bigendian,6", "littleendian,6", "long,5"})
  void twoBitGivesItsFasta(String kind, int count) throws IOException {
    byte[] file = Files.readAllBytes(Outside.shared("fasta/sequence." + kind + ".2bit"));
    assertThat(reading.records(file))
        .isEqualTo(reading.records(Outside.shared("fasta/sequence.fa")).subList(0, count));
    for (int cut = 4; cut < file.length; cut += 7) {
      reading.refuses(Arrays.copyOf(file, cut), "cut short");
    }
  }

  @Test
  void bamGivesHtsjdksReads() throws IOException {
    Path bam = Outside.shared("reads/picard_unmapped.bam");
    try (var reader = SamReaderFactory.makeDefault().open(bam)) {
      assertThat(reading.records(bam))
          .isNotEmpty()
          .isEqualTo(
              reader.iterator().stream()
                  .map(read -> read.getReadName() + "=" + read.getReadString())
                  .toList());
    }
    byte[] inflated = new GZIPInputStream(Files.newInputStream(bam)).readAllBytes();
    reading.refuses(Arrays.copyOf(inflated, inflated.length - 5), "BAM record", "cut short");
    reading.refuses(Texts.join(inflated, new byte[2]), "cut short");
    reading.refuses(Arrays.copyOf(inflated, 20), "header is cut short");
  }
}
