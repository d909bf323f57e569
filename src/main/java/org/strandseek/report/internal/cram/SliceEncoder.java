package org.strandseek.report.internal.cram;

import htsjdk.samtools.cram.compression.ExternalCompressor;
import htsjdk.samtools.cram.structure.CRAMCodecModelContext;
import htsjdk.samtools.cram.structure.block.BlockCompressionMethod;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.strandseek.internal.Bytes;
import org.strandseek.io.internal.sam.AlignmentHeader;
import org.strandseek.io.internal.sam.BamRecord;
import org.strandseek.report.internal.cram.CramBytes.Extent;

/** Makes a container of one slice from BAM records, with htsjdk's entropy coders. */
final class SliceEncoder {
  // How a series is stored.
  private static final int IN_BLOCK = 1;
  private static final int LENGTH_THEN_BYTES = 4;
  private static final int BYTES_THEN_STOP = 5;

  /** htslib decodes 128 tokens a name, two of them its own; and any character can be one. */
  private static final int LONGEST_TOKENISED_NAME = 120;

  /** Below this, the tables of rANS cost more than it gains. */
  private static final int LEAST_FOR_RANS = 1 << 12;

  /**
   * A container, and what an index says of it.
   *
   * @param extents one for each contig that it has records on
   * @param landmark where its slice begins among its blocks
   */
  record Encoded(Bytes bytes, Collection<Extent> extents, int landmark, int sliceSize) {}

  private final CramFormat format;
  private final Map<String, Integer> groups = new HashMap<>();

  SliceEncoder(CramFormat format) {
    this.format = format;
    for (String line : format.header().lines("@RG")) {
      groups.put(AlignmentHeader.field(line, "ID").orElse(""), groups.size());
    }
  }

  /** Takes records end to end, and the number that came before them. Runs on any thread. */
  Encoded encode(Bytes records, long before) throws IOException {
    BamRecord record = new BamRecord();
    Map<Integer, Extent> extents = new LinkedHashMap<>();
    int count = 0;
    long letters = 0;
    for (int at = 0; at < records.size(); at = record.end(), count++) {
      letters += record.wrap(records.array(), at).length();
      if (format.sorted()) {
        extents.merge(record.contig(), extentOf(record), Extent::union);
      }
    }
    Extent extent = extents.size() == 1 ? extents.values().iterator().next() : Extent.SEVERAL;
    SliceColumns columns = new SliceColumns(format.reference(), groups, extent);
    for (int at = 0; at < records.size(); at = record.end()) {
      columns.add(record.wrap(records.array(), at));
    }
    Bytes blocks = new Bytes();
    CramBytes.addRawBlock(
        blocks, CramBytes.COMPRESSION_HEADER, 0, compressionHeader(columns, extent));
    int landmark = blocks.size();
    CramBytes.addRawBlock(
        blocks, CramBytes.SLICE_HEADER, 0, sliceHeader(columns, extent, count, before));
    addColumns(columns, blocks);
    int blockCount = 3 + columns.series.size() + columns.tags.size();
    return new Encoded(
        CramBytes.container(extent, count, before, letters, blockCount, blocks, landmark),
        extents.values(),
        landmark,
        blocks.size() - landmark);
  }

  private static Extent extentOf(BamRecord record) {
    return record.contig() < 0
        ? Extent.UNPLACED
        : new Extent(record.contig(), record.start() + 1, record.span());
  }

  /** Three maps: what is preserved, how each series is stored, and how each tag is. */
  private static Bytes compressionHeader(SliceColumns columns, Extent extent) {
    Bytes lists = new Bytes();
    columns.tagLists.keySet().forEach(list -> lists.add(list).add(0));
    // Names are kept, the reference is needed, and substitutions are coded 0, 1, 2, 3.
    Bytes preserved = new Bytes().add(5).add("RN\1RR\1SM\u001B\u001B\u001B\u001B\u001B");
    CramBytes.addSized(preserved.add("AP").add(extent.contig() >= 0 ? 1 : 0).add("TD"), lists);
    Bytes series = CramBytes.addInt(new Bytes(), columns.series.size());
    for (Series each : columns.series.keySet()) {
      series.add(each.name());
      if (each.isString()) {
        addEncoding(series, BYTES_THEN_STOP, CramBytes.addInt(new Bytes().add(0), each.id()));
      } else {
        addInBlock(series, each.id());
      }
    }
    Bytes tags = CramBytes.addInt(new Bytes(), columns.tags.size());
    for (int key : columns.tags.keySet()) {
      addEncoding(
          CramBytes.addInt(tags, key),
          LENGTH_THEN_BYTES,
          addInBlock(addInBlock(new Bytes(), key), key));
    }
    Bytes header = new Bytes();
    List.of(preserved, series, tags).forEach(map -> CramBytes.addSized(header, map));
    return header;
  }

  private static Bytes addEncoding(Bytes out, int kind, Bytes parameters) {
    return CramBytes.addSized(out.add(kind), parameters);
  }

  private static Bytes addInBlock(Bytes out, int id) {
    return addEncoding(out, IN_BLOCK, CramBytes.addInt(new Bytes(), id));
  }

  private Bytes sliceHeader(SliceColumns columns, Extent extent, int count, long before) {
    Bytes header = CramBytes.addLong(CramBytes.addInt(extent.addTo(new Bytes()), count), before);
    int external = columns.series.size() + columns.tags.size();
    CramBytes.addInts(header, external + 1, external);
    columns.series.keySet().forEach(series -> CramBytes.addInt(header, series.id()));
    columns.tags.keySet().forEach(key -> CramBytes.addInt(header, key));
    int noEmbeddedReference = -1;
    byte[] md5 = extent.contig() >= 0 ? md5(extent) : new byte[16];
    return CramBytes.addInt(header, noEmbeddedReference).add(md5, 0, md5.length);
  }

  private byte[] md5(Extent extent) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("MD5");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has MD5", e);
    }
    Bytes buffer = new Bytes();
    long start = format.reference().contigs().get(extent.contig()).start() + extent.start() - 1;
    for (long at = start, end = start + extent.span(); at < end; at += 1 << 16) {
      int length = (int) Math.min(1 << 16, end - at);
      digest.update(format.reference().decode(at, at + length, buffer), 0, length);
    }
    return digest.digest();
  }

  private void addColumns(SliceColumns columns, Bytes out) throws IOException {
    CramBytes.addRawBlock(out, CramBytes.CORE, 0, new Bytes());
    boolean newer = format.minorVersion() > 0;
    for (Series series : columns.series.keySet()) {
      Bytes column = columns.column(series);
      if (series == Series.QS && column.size() >= LEAST_FOR_RANS) {
        int firstOrder = 1;
        addCoded(
            newer ? BlockCompressionMethod.RANSNx16 : BlockCompressionMethod.RANS,
            firstOrder,
            series,
            column,
            out);
      } else if (series == Series.RN && newer && columns.longestName <= LONGEST_TOKENISED_NAME) {
        addCoded(
            BlockCompressionMethod.NAME_TOKENISER,
            ExternalCompressor.NO_COMPRESSION_ARG,
            series,
            column,
            out);
      } else {
        CramBytes.addGzipBlock(out, CramBytes.EXTERNAL, series.id(), column);
      }
    }
    for (Map.Entry<Integer, Bytes> tag : columns.tags.entrySet()) {
      CramBytes.addGzipBlock(out, CramBytes.EXTERNAL, tag.getKey(), tag.getValue());
    }
  }

  private static void addCoded(
      BlockCompressionMethod method, int argument, Series series, Bytes column, Bytes out) {
    byte[] stored =
        ExternalCompressor.getCompressorForMethod(method, argument)
            .compress(column.toArray(), new CRAMCodecModelContext());
    CramBytes.addBlock(out, method, CramBytes.EXTERNAL, series.id(), stored, column.size());
  }
}
