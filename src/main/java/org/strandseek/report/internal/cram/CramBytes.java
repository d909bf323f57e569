package org.strandseek.report.internal.cram;

import htsjdk.samtools.cram.structure.block.BlockCompressionMethod;
import java.io.IOException;
import java.util.zip.CRC32;
import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.codec.Gzip;
import org.strandseek.io.internal.sam.LittleEndian;

/** CRAM's numbers, blocks and containers. */
final class CramBytes {
  // What a block holds.
  static final int FILE_HEADER = 0;
  static final int COMPRESSION_HEADER = 1;
  static final int SLICE_HEADER = 2;
  static final int EXTERNAL = 4;
  static final int CORE = 5;

  /** Where a slice's records lie, from 1. */
  record Extent(int contig, int start, int span) {
    static final Extent UNPLACED = new Extent(-1, 0, 0);
    static final Extent SEVERAL = new Extent(-2, 0, 0);

    Extent union(Extent other) {
      int from = Math.min(start, other.start);
      return new Extent(contig, from, Math.max(start + span, other.start + other.span) - from);
    }

    Bytes addTo(Bytes out) {
      return addInts(out, contig, start, span);
    }
  }

  private CramBytes() {}

  /** ITF-8: the first byte's leading ones count the bytes that follow; a fifth holds four bits. */
  static Bytes addInt(Bytes out, int value) {
    if (value >>> 28 == 0) {
      return addLong(out, value);
    }
    return out.add(0xF0 | value >>> 28)
        .add(value >> 20)
        .add(value >> 12)
        .add(value >> 4)
        .add(value & 0xF);
  }

  static Bytes addInts(Bytes out, int... values) {
    for (int value : values) {
      addInt(out, value);
    }
    return out;
  }

  /** LTF-8, which is ITF-8 without its fifth byte's exception. For values below 2^56. */
  static Bytes addLong(Bytes out, long value) {
    int more = (63 - Long.numberOfLeadingZeros(value | 1)) / 7;
    out.add(0xFF00 >> more | (int) (value >>> (8 * more)));
    for (int i = more - 1; i >= 0; i--) {
      out.add((int) (value >>> (8 * i)));
    }
    return out;
  }

  /** Adds the content's size, then the content. */
  static Bytes addSized(Bytes out, Bytes content) {
    return addInt(out, content.size()).add(content);
  }

  static void addRawBlock(Bytes out, int type, int id, Bytes content) {
    addBlock(out, BlockCompressionMethod.RAW, type, id, content.toArray(), content.size());
  }

  /** Compressed with gzip, unless it is too small to gain. */
  static void addGzipBlock(Bytes out, int type, int id, Bytes content) throws IOException {
    if (content.size() < 64) {
      addRawBlock(out, type, id, content);
      return;
    }
    addBlock(out, BlockCompressionMethod.GZIP, type, id, Gzip.of(content), content.size());
  }

  static void addBlock(
      Bytes out, BlockCompressionMethod method, int type, int id, byte[] stored, int size) {
    int from = out.size();
    addInts(out.add(method.getMethodId()).add(type), id, stored.length, size);
    addChecksum(out.add(stored, 0, stored.length), from);
  }

  /** A container of blocks, in which any slice begins at a landmark. */
  static Bytes container(
      Extent extent,
      int records,
      long before,
      long letters,
      int blockCount,
      Bytes blocks,
      int... landmarks) {
    Bytes out = new Bytes();
    LittleEndian.add(out, blocks.size(), 4);
    addLong(addLong(addInt(extent.addTo(out), records), before), letters);
    addChecksum(addInts(addInts(out, blockCount, landmarks.length), landmarks), 0);
    return out.add(blocks);
  }

  private static void addChecksum(Bytes out, int from) {
    CRC32 crc = new CRC32();
    crc.update(out.array(), from, out.size() - from);
    LittleEndian.add(out, crc.getValue(), 4);
  }
}
