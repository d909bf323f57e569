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
import org.strandseek.internal.Words;
import org.strandseek.io.Execution;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.format.Sniffer;

/** Reads and writes the index file, whose layout is given in docs/index-format.md. */
public final class IndexFile {
  private static final int VERSION = 1;
  private static final int SECTIONS = 5;
  private static final int HEADER = 16 + 8 * SECTIONS + 8;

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

  public static void write(SeedIndex index, OutputStream out) throws IOException {
    Reference reference = index.reference();
    List<Region> sections =
        List.of(
            encodeContigs(reference.contigs()),
            reference.runs(),
            reference.words(),
            index.directory(),
            index.positions());
    ByteBuffer header = ByteBuffer.allocate(HEADER).order(ByteOrder.LITTLE_ENDIAN);
    header
        .put(Sniffer.INDEX_MAGIC.getBytes(ISO_8859_1))
        .putInt(VERSION)
        .putInt(index.directoryBits());
    int blocks = 0;
    for (Region section : sections) {
      header.putLong(section.size());
      blocks += Region.blocks(section.size());
    }
    out.write(header.putInt(0).putInt(Region.checksum(header.slice(0, HEADER - 4))).array());
    ByteBuffer checksums = ByteBuffer.allocate(4 * blocks).order(ByteOrder.LITTLE_ENDIAN);
    byte[] copy = new byte[1 << Region.BLOCK_BITS];
    for (Region section : sections) {
      for (int block = 0; block < Region.blocks(section.size()); block++) {
        int size = section.block(block).remaining();
        section.block(block).get(copy, 0, size);
        out.write(copy, 0, size);
        checksums.putInt(Region.checksum(ByteBuffer.wrap(copy, 0, size)));
      }
    }
    out.write(checksums.array());
  }

  /** A line for each contig: name, length and MD5 between tabs. Zeros pad it to whole words. */
  private static Region encodeContigs(List<Contig> contigs) {
    Bytes text = new Bytes();
    for (Contig contig : contigs) {
      text.add(contig.name())
          .add('\t')
          .addDecimal(contig.length())
          .add('\t')
          .add(contig.md5())
          .add('\n');
    }
    while (text.size() % 8 != 0) {
      text.add(0);
    }
    Region region = Region.allocate(text.size());
    for (int word = 0; word < text.size() / 8; word++) {
      region.setLong(word, Words.get(text.array(), 8 * word));
    }
    return region;
  }

  private static List<Contig> decodeContigs(Region region) {
    byte[] text = new byte[Math.toIntExact(region.size())];
    for (int word = 0; word < text.length / 8; word++) {
      Words.set(text, 8 * word, region.getLong(word));
    }
    List<Contig> contigs = new ArrayList<>();
    long start = 0;
    for (String line : new String(text, ISO_8859_1).trim().split("\n", -1)) {
      String[] fields = line.split("\t", -1);
      contigs.add(new Contig(fields[0], start, Integer.parseInt(fields[1]), fields[2]));
      start += Integer.parseInt(fields[1]);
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
      long[] sizes = new long[SECTIONS];
      long end = HEADER;
      int blocks = 0;
      for (int i = 0; i < SECTIONS; i++) {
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
      Region[] sections = new Region[SECTIONS];
      long offset = HEADER;
      for (int i = 0, before = 0;
          i < SECTIONS;
          before += Region.blocks(sizes[i]), offset += sizes[i++]) {
        int firstBlock = before;
        sections[i] =
            Region.map(
                file,
                offset,
                sizes[i],
                (block, checksum) -> {
                  if (checksum != checksums.getInt(4 * (firstBlock + block))) {
                    throw new UncheckedIOException(refusal(source, "damaged: a checksum is wrong"));
                  }
                });
        if (checkAll || end <= SMALL) {
          sections[i].checkAll();
          execution.progress().accept(sizes[i]);
        }
      }
      Reference reference = new Reference(decodeContigs(sections[0]), sections[2], sections[1]);
      return new SeedIndex(reference, header.getInt(12), sections[3], sections[4]);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static ByteBuffer readHeader(Source source, FileChannel file) throws IOException {
    byte[] bytes = Channels.newInputStream(file).readNBytes(HEADER);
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
    if (bytes.length < HEADER) {
      throw refusal(source, "cut short");
    }
    if (header.getInt(HEADER - 4) != Region.checksum(header.slice(0, HEADER - 4))) {
      throw refusal(source, "damaged: its header's checksum is wrong");
    }
    return header;
  }

  private static InputException refusal(Source source, String fault) {
    return new InputException(
        source.name() + ": the index is " + fault + "; build it again with 'strandseek index'");
  }
}
