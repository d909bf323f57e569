package org.strandseek.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.strandseek.io.Source;

/** Seeded sequences of the kinds that break search code. */
public final class Texts {
  private Texts() {}

  public static String random(Random random, String letters, int length) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append(letters.charAt(random.nextInt(letters.length())));
    }
    return text.toString();
  }

  public static String dna(Random random, int length) {
    return random(random, "ACGT", length);
  }

  /** Applies up to {@code edits} substitutions, insertions and deletions. */
  public static String mutate(
      Random random, String letters, String sequence, int edits, boolean indels) {
    StringBuilder text = new StringBuilder(sequence);
    for (int i = 0; i < edits && text.length() > 0; i++) {
      int at = random.nextInt(text.length());
      switch (indels ? random.nextInt(3) : 0) {
        case 0 -> text.replace(at, at + 1, random(random, letters, 1));
        case 1 -> text.insert(at, random(random, letters, 1));
        default -> text.deleteCharAt(at);
      }
    }
    return text.toString();
  }

  /** A short unit over and over, now and then changed. */
  public static String repeat(Random random, String letters, int length) {
    String unit = random(random, letters, 1 + random.nextInt(4));
    return mutate(random, letters, unit.repeat(length).substring(0, length), length / 20, false);
  }

  public static String reverseComplement(String dna) {
    String from = "ACGTURYKMBDHVacgturykmbdhv";
    String to = "TGCAAYRMKVHDBtgcaayrmkvhdb";
    StringBuilder result = new StringBuilder();
    for (int i = dna.length() - 1; i >= 0; i--) {
      int known = from.indexOf(dna.charAt(i));
      result.append(known < 0 ? dna.charAt(i) : to.charAt(known));
    }
    return result.toString();
  }

  /** Records named r0, r1, ..., in lines of a width. */
  public static String fasta(List<String> records, int width) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < records.size(); i++) {
      text.append(">r").append(i).append('\n');
      String record = records.get(i);
      for (int at = 0; at < record.length(); at += width) {
        text.append(record, at, Math.min(record.length(), at + width)).append('\n');
      }
    }
    return text.toString();
  }

  public static Source source(String content) {
    return source(content.getBytes(ISO_8859_1));
  }

  public static Source source(byte[] content) {
    return Source.of("in", new ByteArrayInputStream(content));
  }

  public static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  public static byte[] join(byte[]... parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(bytes::writeBytes);
    return bytes.toByteArray();
  }
}
