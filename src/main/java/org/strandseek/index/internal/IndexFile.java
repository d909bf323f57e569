package org.strandseek.index.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Words;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.format.Sniffer;

/** Reads and writes the index file, whose layout is given in docs/index-format.md. */
public final class IndexFile {
  private static final int VERSION = 2;
  private static final String CIRCULAR = "circular";

  /** For each version from 1: how many bytes a number has in each section. */
  private static final int[][] WIDTHS = {{8, 8, 8, 4, 4}, {8, 8, 8, 4, SeedEntries.BYTES, 8}};

  /** Up to this size a file is always checked whole, which then takes no time worth saving. */
  private static final long SMALL = 1 << 28;

  private IndexFile() {}

  /** Whether a source is an index file. One in a pipe cannot be mapped and does not count. */
  public static boolean isIndex(Source source) throws IOException {
    if (source.path().isEmpty() || !Files.isRegularFile(source.path().get())) {
      return false;
    }
    try (InputStream in = source.open()) {
      return beginsIndex(in);
    }
  }

  public static boolean beginsIndex(InputStream in) throws IOException {
    return new String(in.readNBytes(8), ISO_8859_1).equals(Sniffer.INDEX_MAGIC);
  }

  /** Writes the newest version, unless the index was mapped from a file of version 1. */
  public static void write(SeedIndex index, OutputStream out) throws IOException {
    Reference reference = index.reference();
    int version = index.entries().keyBits() > 0 ? VERSION : 1;
    List<Region> sections =
        List.of(
                encodeContigs(reference.contigs()),
                reference.others().words(),
                reference.words(),
                index.directory(),
                index.entries().region(),
                reference.uracil().words())
            .subList(0, WIDTHS[version - 1].length);
    ByteBuffer header = ByteBuffer.allocate(headerBytes(version)).order(ByteOrder.LITTLE_ENDIAN);
    header
        .put(Sniffer.INDEX_MAGIC.getBytes(ISO_8859_1))
        .putInt(version)
        .putInt(index.directoryBits());
    int blocks = 0;
    for (Region section : sections) {
      header.putLong(section.bytes());
      blocks += Region.blocks(section.bytes());
    }
    out.write(header.putInt(0).putInt(checksum(header)).array());
    ByteBuffer checksums = ByteBuffer.allocate(4 * blocks).order(ByteOrder.LITTLE_ENDIAN);
    byte[] copy = new byte[1 << Region.BLOCK_BITS];
    for (Region section : sections) {
      for (int block = 0; block < Region.blocks(section.bytes()); block++) {
        int size = section.block(block).remaining();
        section.block(block).get(copy, 0, size);
        out.write(copy, 0, size);
        checksums.putInt(Region.checksum(ByteBuffer.wrap(copy, 0, size)));
      }
    }
    out.write(checksums.array());
  }

  private static int headerBytes(int version) {
    return 16 + 8 * WIDTHS[version - 1].length + 8;
  }

  private static int checksum(ByteBuffer header) {
    return Region.checksum(header.slice(0, header.limit() - 4));
  }

  /** A line for each contig, its fields between tabs. Zeros pad it to whole words. */
  private static Region encodeContigs(List<Contig> contigs) {
    Bytes text = new Bytes();
    for (Contig contig : contigs) {
      text.add(contig.name())
          .add('\t')
          .addDecimal(contig.length())
          .add('\t')
          .add(contig.md5())
          .add(contig.circular() ? "\t" + CIRCULAR + "\n" : "\n");
    }
    while (text.size() % 8 != 0) {
      text.add(0);
    }
    Region region = Region.allocate(text.size() / 8, Long.BYTES);
    for (int word = 0; word < text.size() / 8; word++) {
      region.set(word, Words.get(text.array(), 8 * word));
    }
    return region;
  }

  private static List<Contig> decodeContigs(Region region) {
    byte[] text = new byte[Math.toIntExact(region.bytes())];
    for (int word = 0; word < text.length / 8; word++) {
      Words.set(text, 8 * word, region.get(word));
    }
    List<Contig> contigs = new ArrayList<>();
    long start = 0;
    for (String line : new String(text, ISO_8859_1).trim().split("\n", -1)) {
      String[] fields = line.split("\t", -1);
      int length = Integer.parseInt(fields[1]);
      boolean circular = fields.length > 3 && fields[3].equals(CIRCULAR);
      contigs.add(new Contig(fields[0], start, length, fields[2], circular));
      start += length;
    }
    return contigs;
  }

  /**
   * Maps an index file. Unless {@code checkAll}, the blocks of a large one are checked as they are
   * first used, and damage then surfaces as an {@link UncheckedIOException}.
   */
  public static SeedIndex open(Source source, boolean checkAll, Execution execution)
      throws IOException {
    try (FileChannel file = FileChannel.open(source.path().orElseThrow())) {
      ByteBuffer header = readHeader(source, file);
      int[] widths = WIDTHS[header.getInt(8) - 1];
      long[] sizes = new long[widths.length];
      long end = header.limit();
      int blocks = 0;
      for (int i = 0; i < sizes.length; i++) {
        sizes[i] = header.getLong(16 + 8 * i);
        end += sizes[i];
        blocks += Region.blocks(sizes[i]);
      }
      if (file.size() != end + 4L * blocks) {
        throw refusal(
            source,
            (file.size() < end + 4L * blocks ? "cut short" : "damaged")
                + ": it has "
                + file.size()
                + " bytes instead of "
                + (end + 4L * blocks));
      }
      ByteBuffer checksums =
          file.map(FileChannel.MapMode.READ_ONLY, end, 4L * blocks).order(ByteOrder.LITTLE_ENDIAN);
      Region[] sections = new Region[sizes.length];
      long offset = header.limit();
      for (int i = 0, before = 0;
          i < sizes.length;
          before += Region.blocks(sizes[i]), offset += sizes[i++]) {
        int firstBlock = before;
        sections[i] =
            Region.map(
                file,
                offset,
                sizes[i] / widths[i],
                widths[i],
                (block, checksum) -> {
                  if (checksum != checksums.getInt(4 * (firstBlock + block))) {
                    throw new Failures.Deferred(refusal(source, "damaged: a checksum is wrong"));
                  }
                });
        if (checkAll || end <= SMALL) {
          sections[i].checkAll(execution.threads());
          execution.progress().accept(sizes[i]);
        }
      }
      Runs uracil = new Runs(sections.length > 5 ? sections[5] : Region.allocate(0, Long.BYTES));
      Reference reference =
          new Reference(decodeContigs(sections[0]), sections[2], new Runs(sections[1]), uracil);
      int directoryBits = header.getInt(12);
      return new SeedIndex(
          reference, directoryBits, sections[3], new SeedEntries(sections[4], directoryBits));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static ByteBuffer readHeader(Source source, FileChannel file) throws IOException {
    byte[] bytes = Channels.newInputStream(file).readNBytes(headerBytes(VERSION));
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    // The version comes first, since a later one may lay the rest out differently.
    if (bytes.length >= 12 && header.getInt(8) > VERSION) {
      throw new InputException(
          source.name()
              + ": the index has format version "
              + header.getInt(8)
              + ", from a newer strandseek; this one reads up to "
              + VERSION
              + ". Upgrade, or build the index again");
    }
    if (bytes.length < headerBytes(VERSION)) {
      throw refusal(source, "cut short");
    }
    int version = header.getInt(8);
    if (version < 1
        || header.limit(headerBytes(version)).getInt(header.limit() - 4) != checksum(header)) {
      throw refusal(source, "damaged: its header's checksum is wrong");
    }
    return header;
  }

  private static InputException refusal(Source source, String fault) {
    return new InputException(
        source.name() + ": the index is " + fault + "; build it again with 'strandseek index'");
  }
}
