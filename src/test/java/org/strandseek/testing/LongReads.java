package org.strandseek.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.Cigar;
import htsjdk.samtools.CigarElement;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.TextCigarCodec;
import htsjdk.samtools.util.SequenceUtil;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Noisy reads, and the check that their records are true. */
public final class LongReads {
  private LongReads() {}

  /** A copy with substitutions, insertions and deletions, a third each. */
  public static String noisy(Random random, String dna, double rate) {
    StringBuilder read = new StringBuilder();
    for (char base : dna.toCharArray()) {
      switch (random.nextDouble() < rate ? random.nextInt(3) : -1) {
        case 0 -> read.append("ACGT".charAt(("ACGT".indexOf(base) + 1 + random.nextInt(3)) % 4));
        case 1 -> read.append(base).append(Texts.dna(random, 1));
        case 2 -> {}
        default -> read.append(base);
      }
    }
    return read.toString();
  }

  /**
   * Holds all records of one read to its letters and to the reference, and their SA to each other.
   */
  public static void replay(List<SAMRecord> records, String read, String contig) {
    assertThat(records).filteredOn(record -> !record.getSupplementaryAlignmentFlag()).hasSize(1);
    for (SAMRecord record : records) {
      assertThat(record.isValid()).isNull();
      List<Integer> outline = outline(record.getCigar());
      String strand = record.getReadNegativeStrandFlag() ? Texts.reverseComplement(read) : read;
      boolean hard = record.getCigar().containsOperator(CigarOperator.H);
      assertThat(outline.get(0) + outline.get(1) + outline.get(2)).isEqualTo(read.length());
      assertThat(
              record
                  .getReadString()
                  .equals(
                      hard
                          ? strand.substring(outline.get(0), read.length() - outline.get(2))
                          : strand))
          .isTrue();

      SAMRecord recomputed = record.deepCopy();
      SequenceUtil.calculateMdAndNmTags(recomputed, contig.getBytes(US_ASCII), true, true);
      assertThat(record.getAttribute("NM")).isEqualTo(recomputed.getAttribute("NM"));
      assertThat(record.getAttribute("MD").equals(recomputed.getAttribute("MD"))).isTrue();
      assertThat(record.getAttribute("XL")).isEqualTo(1);

      String others = records.size() == 1 ? "" : record.getStringAttribute("SA");
      assertThat(
              Pattern.compile(";")
                  .splitAsStream(others)
                  .filter(part -> !part.isEmpty())
                  .map(LongReads::describe))
          .containsExactlyElementsOf(
              records.stream().filter(other -> other != record).map(LongReads::describe).toList());
    }
  }

  private static String describe(String part) {
    String[] fields = part.split(",");
    fields[3] = outline(TextCigarCodec.decode(fields[3])).toString();
    return String.join(" ", fields);
  }

  private static String describe(SAMRecord record) {
    return String.join(
        " ",
        record.getContig(),
        "" + record.getStart(),
        record.getReadNegativeStrandFlag() ? "-" : "+",
        outline(record.getCigar()).toString(),
        "" + record.getMappingQuality(),
        "" + record.getAttribute("NM"));
  }

  /** The read's letters before, in and after an alignment, and the reference's in it. */
  public static List<Integer> outline(Cigar cigar) {
    int before = cigar.isLeftClipped() ? cigar.getFirstCigarElement().getLength() : 0;
    int after = cigar.isRightClipped() ? cigar.getLastCigarElement().getLength() : 0;
    int aligned = 0;
    for (CigarElement run : cigar) {
      aligned +=
          run.getOperator().consumesReadBases() && !run.getOperator().isClipping()
              ? run.getLength()
              : 0;
    }
    return List.of(before, aligned, after, cigar.getReferenceLength());
  }
}
