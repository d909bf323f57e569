package org.strandseek.io.internal.format;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.cram.build.CRAMReferenceRegion;
import htsjdk.samtools.cram.build.CramIO;
import htsjdk.samtools.cram.common.CRAMVersion;
import htsjdk.samtools.cram.compression.ExternalCompressor;
import htsjdk.samtools.cram.encoding.CRAMCodec;
import htsjdk.samtools.cram.encoding.EncodingFactory;
import htsjdk.samtools.cram.ref.CRAMReferenceSource;
import htsjdk.samtools.cram.structure.CRAMCodecModelContext;
import htsjdk.samtools.cram.structure.CRAMCompressionRecord;
import htsjdk.samtools.cram.structure.CompressionHeader;
import htsjdk.samtools.cram.structure.CompressorCache;
import htsjdk.samtools.cram.structure.ContainerHeader;
import htsjdk.samtools.cram.structure.DataSeriesType;
import htsjdk.samtools.cram.structure.EncodingDescriptor;
import htsjdk.samtools.cram.structure.ReadTag;
import htsjdk.samtools.cram.structure.Slice;
import htsjdk.samtools.cram.structure.SliceBlocksReadStreams;
import htsjdk.samtools.cram.structure.block.Block;
import htsjdk.samtools.cram.structure.block.BlockCompressionMethod;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.BlockInputStream;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.sam.AlignmentHeader;
import org.strandseek.io.internal.sam.HtsHeader;
import org.strandseek.io.internal.sam.LittleEndian;
import org.strandseek.io.internal.sam.ReferenceBases;

/**
 * Decodes CRAM to BAM records, a slice at a time, with htsjdk. It is given its bases and never left
 * to look for them, which it would do on the network.
 */
final class CramDecoder implements BamEntries.Feed {
  private final ByteInput input;
  private final InputStream in = new WholeReads();
  private final CRAMVersion version;
  private final AlignmentHeader header;
  private final Optional<ReferenceBases> reference;
  private final CompressorCache compressors = new Compressors();
  private final Map<Integer, ReferenceBases.Letters> contigs = new HashMap<>();

  private final SAMFileHeader parsed;

  private final CRAMReferenceRegion region;
  private final Queue<Slice> slices = new ArrayDeque<>();
  private final Queue<SAMRecord> records = new ArrayDeque<>();
  private final ByteArrayOutputStream encoded = new ByteArrayOutputStream();
  private final BAMRecordCodec codec;
  private boolean ended;

  private CramDecoder(ByteInput input, Optional<ReferenceBases> reference) throws IOException {
    this.input = input;
    this.reference = reference;
    version = CramIO.readCramHeader(in).getCRAMVersion();
    byte[] blocks = in.readNBytes(new ContainerHeader(version, in).getContainerBlocksByteSize());
    byte[] text =
        Block.read(version, new ByteArrayInputStream(blocks)).getUncompressedContent(compressors);
    header =
        AlignmentHeader.of(
            Utf8.decode(text, 4, 4 + LittleEndian.signed(text, 0, 4)).replace("\0", ""));
    parsed = HtsHeader.of(header);
    region = new CRAMReferenceRegion(new Bases(), parsed.getSequenceDictionary());
    codec = new BAMRecordCodec(parsed);
    codec.setOutputStream(encoded);
  }

  static BamEntries open(ByteInput input, Optional<ReferenceBases> reference) throws IOException {
    try {
      CramDecoder decoder = new CramDecoder(input, reference);
      return new BamEntries(input.name() + ", CRAM record ", decoder.header, decoder);
    } catch (RuntimeException e) {
      throw explain(input.name(), e);
    }
  }

  @Override
  public boolean next(Bytes record) throws IOException {
    try {
      while (records.isEmpty()) {
        if (!slices.isEmpty()) {
          decode(slices.remove());
        } else if (!readContainer()) {
          return false;
        }
      }
      encoded.reset();
      codec.encode(records.remove());
    } catch (RuntimeException e) {
      throw explain(input.name(), e);
    }
    record.add(encoded.toByteArray(), 0, encoded.size());
    return true;
  }

  /** Reads on past a container that marks the end, since joined files have one inside. */
  private boolean readContainer() throws IOException {
    if (ended && input.peek() < 0) {
      return false;
    }
    ContainerHeader container = new ContainerHeader(version, in);
    InputStream blocks =
        new ByteArrayInputStream(in.readNBytes(container.getContainerBlocksByteSize()));
    ended = container.isEOF();
    if (!container.getLandmarks().isEmpty()) {
      CompressionHeader compression = new CompressionHeader(version, blocks);
      container.getLandmarks().forEach(landmark -> slices.add(new QuietSlice(compression, blocks)));
    }
    return true;
  }

  /** Has any embedded reference inflated by our {@link Compressors} too. */
  private final class QuietSlice extends Slice {
    QuietSlice(CompressionHeader compression, InputStream blocks) {
      super(version, compression, blocks, 0);
    }

    @Override
    public @Nullable Block getEmbeddedReferenceBlock() {
      Block stored = super.getEmbeddedReferenceBlock();
      return stored == null
          ? null
          : Block.createRawCoreDataBlock(stored.getUncompressedContent(compressors));
    }
  }

  /** Gives all that is asked for or fails, since htsjdk does not always look at the count. */
  private final class WholeReads extends BlockInputStream {
    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      if (input.asStream().readNBytes(target, offset, length) < length) {
        throw new InputException(
            input.name() + ": the CRAM data is cut short; copy or download the file again");
      }
      return length;
    }
  }

  private void decode(Slice slice) {
    List<CRAMCompressionRecord> stored =
        slice.deserializeCRAMRecords(compressors, ValidationStringency.SILENT);
    slice.normalizeCRAMRecords(stored, region);
    ArrayTypes arrays = new ArrayTypes(slice);
    for (CRAMCompressionRecord compressed : stored) {
      SAMRecord record = compressed.toSAMRecord(parsed);
      record.setValidationStringency(ValidationStringency.SILENT);
      for (ReadTag tag : Objects.requireNonNullElse(compressed.getTags(), List.<ReadTag>of())) {
        if (tag.keyType3Bytes.endsWith("B") && arrays.nextIsUnsigned(tag)) {
          record.setUnsignedArrayAttribute(tag.getKey(), tag.getValue());
        }
      }
      records.add(record);
    }
  }

  /** htsjdk forgets that an array is unsigned, as ML is, so arrays are read a second time. */
  private final class ArrayTypes {
    private final Slice slice;
    private final Map<Integer, CRAMCodec<byte[]>> readers = new HashMap<>();
    private @Nullable SliceBlocksReadStreams streams;

    ArrayTypes(Slice slice) {
      this.slice = slice;
    }

    boolean nextIsUnsigned(ReadTag tag) {
      return readers.computeIfAbsent(tag.keyType3BytesAsInt, this::reader).read()[0] < 'a';
    }

    private CRAMCodec<byte[]> reader(int key) {
      if (streams == null) {
        streams = new SliceBlocksReadStreams(slice.getSliceBlocks(), compressors);
      }
      EncodingDescriptor stored = slice.getCompressionHeader().getTagEncodingMap().get(key);
      return EncodingFactory.<byte[]>createCRAMEncoding(
              DataSeriesType.BYTE_ARRAY, Objects.requireNonNull(stored))
          .buildReadCodec(streams);
    }
  }

  private static IOException explain(String file, RuntimeException failure) {
    if (Failures.ioCause(failure).orElse(null) instanceof InputException known) {
      return known;
    }
    String reason = Failures.reason(failure).lines().findFirst().orElse("");
    return new InputException(
        file
            + (reason.contains("MD5")
                ? ": was written against other sequences; name them with --reference"
                : ": the CRAM data is cut short or broken (" + reason + ")"),
        failure);
  }

  /** Inflates with the JDK. htsjdk's own way begins with a line on standard error. */
  private static final class Compressors extends CompressorCache {
    @Override
    public ExternalCompressor getCompressorForMethod(BlockCompressionMethod method, int argument) {
      return method != BlockCompressionMethod.GZIP
          ? super.getCompressorForMethod(method, argument)
          : new ExternalCompressor(method) {
            @Override
            public byte[] compress(byte[] data, CRAMCodecModelContext context) {
              throw new UnsupportedOperationException("only for reading");
            }

            @Override
            public byte[] uncompress(byte[] data) {
              try (InputStream gzip =
                  new GZIPInputStream(new ByteArrayInputStream(data), 1 << 16)) {
                return gzip.readAllBytes();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            }
          };
    }
  }

  private final class Bases implements CRAMReferenceSource {
    @Override
    public byte[] getReferenceBases(SAMSequenceRecord sequence, boolean tryNameVariants) {
      return getReferenceBasesByRegion(sequence, 0, sequence.getSequenceLength());
    }

    @Override
    public byte[] getReferenceBasesByRegion(SAMSequenceRecord sequence, int start, int length) {
      int end = (int) Math.min(sequence.getSequenceLength(), (long) start + length);
      return contigs.computeIfAbsent(sequence.getSequenceIndex(), this::find).get(start, end);
    }

    private ReferenceBases.Letters find(int index) {
      AlignmentHeader.Entry wanted = header.contigs().get(index);
      try {
        Optional<ReferenceBases.Letters> found =
            reference.isPresent() ? reference.get().find(wanted) : Optional.empty();
        return found.orElseThrow(() -> missing(wanted));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private InputException missing(AlignmentHeader.Entry wanted) {
      return new InputException(
          input.name()
              + ": this CRAM file needs the contig "
              + Utf8.quote(wanted.name())
              + " of "
              + wanted.length()
              + " bases"
              + wanted.md5().map(md5 -> " with MD5 " + Utf8.quote(md5)).orElse("")
              + reference.map(given -> ", which " + given.name() + " lacks").orElse("")
              + "; name the sequences that it was written against with --reference");
    }
  }
}
