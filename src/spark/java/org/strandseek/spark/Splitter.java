package org.strandseek.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Failures;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.codec.Bgzf;
import org.strandseek.io.internal.format.ByteInput;
import org.strandseek.io.internal.format.Cuts;

/**
 * Cuts plain and BGZF files of FASTA or four-line FASTQ into splits. Any other file, and any whose
 * cuts cannot be found for sure, is one split.
 */
final class Splitter {
  /** Where FASTA may be cut. FASTQ is cut between records or, if interleaved, between pairs. */
  enum Grain {
    LETTERS,
    RECORDS,
    PAIRS
  }

  /** A line that fills this has no end in sight, and is too long to be a header. */
  private static final int LOOK_AHEAD = ByteInput.LONGEST_LINE + 2;

  private final Storage storage;
  private final long size;
  private final Grain grain;

  Splitter(Storage storage, long size, Grain grain) {
    this.storage = storage;
    this.size = size;
    this.grain = grain;
  }

  static Split whole(int index, Storage.File file) {
    return new Split(index, file, false, Cut.START, null);
  }

  List<Split> split(int index, Storage.File file) throws IOException {
    if (file.size() <= size) {
      return List.of(whole(index, file));
    }
    // One that lacks its end block is read whole, by the reader that warns of that.
    boolean bgzf =
        Bgzf.isHeader(stored(file, 0, Bgzf.HEADER), (int) Math.min(file.size(), Bgzf.HEADER))
            && Arrays.equals(
                stored(file, Math.max(0, file.size() - Bgzf.endBlock().length), Bgzf.LARGEST),
                Bgzf.endBlock());
    byte[] first = content(file, bgzf, 0, 1 << 16);
    String head = new String(first, ISO_8859_1);
    boolean fastq = Cuts.fastqEnd(first, 0, first.length) >= 0;
    if (!fastq
        && (!head.startsWith(">")
            || grain == Grain.PAIRS
            || head.replace("\r\n", "").stripTrailing().contains("\r"))) {
      return List.of(whole(index, file));
    }
    List<Split> splits = new ArrayList<>();
    Cut from = Cut.START;
    for (long near = size; near < file.size(); near += size) {
      long offset = bgzf ? nextBlock(file, near) : near;
      Cut cut =
          offset <= from.offset() || offset >= file.size()
              ? null
              : findCut(file, bgzf, offset, fastq);
      // The cut before skips content, and may have skipped beyond this offset.
      if (cut != null && hasContent(file, bgzf, from, new Cut(offset, 0, false))) {
        splits.add(new Split(index, file, bgzf, from, cut));
        from = cut;
      }
    }
    splits.add(new Split(index, file, bgzf, from, null));
    return splits;
  }

  private boolean hasContent(Storage.File file, boolean bgzf, Cut from, Cut to) throws IOException {
    try (InputStream in = new Content(storage, file, bgzf, from, to)) {
      return in.read() >= 0;
    }
  }

  private @Nullable Cut findCut(Storage.File file, boolean bgzf, long offset, boolean fastq)
      throws IOException {
    for (int length : new int[] {1 << 14, LOOK_AHEAD}) {
      byte[] text = content(file, bgzf, offset, length);
      int at = fastq ? fastqCut(text) : Cuts.fastaRecord(text, 0, text.length);
      if (!fastq && grain == Grain.LETTERS) {
        at = at >= 0 ? at : Cuts.fastaLine(text, 0, text.length);
        if (text.length == LOOK_AHEAD && new String(text, ISO_8859_1).indexOf('\n') < 0) {
          return new Cut(offset, 0, true);
        }
      }
      if (at >= 0) {
        return new Cut(offset, at, !fastq && text[at] != '>');
      }
    }
    return null;
  }

  private int fastqCut(byte[] text) {
    int at = Cuts.fastqRecord(text, 0, text.length);
    while (grain == Grain.PAIRS && at >= 0) {
      int next = Cuts.fastqRecord(text, at - 1, text.length);
      if (next == Cuts.fastqEnd(text, at, text.length) && name(text, at).equals(name(text, next))) {
        break;
      }
      at = next;
    }
    return at;
  }

  private static String name(byte[] text, int at) {
    int end = at;
    while (end < text.length && (text[end] & 0xFF) > ' ') {
      end++;
    }
    return new String(text, at, end - at, ISO_8859_1).replaceFirst("/[12]$", "");
  }

  /** The first offset from {@code near} on at which two BGZF headers follow each other. */
  private long nextBlock(Storage.File file, long near) throws IOException {
    byte[] bytes = stored(file, near, 2 * Bgzf.LARGEST + Bgzf.HEADER);
    for (int at = 0; at < Math.min(Bgzf.LARGEST, bytes.length); at++) {
      if (isHeader(bytes, at)
          && isHeader(
              bytes, at + Bgzf.blockSize(Arrays.copyOfRange(bytes, at, at + Bgzf.HEADER)))) {
        return near + at;
      }
    }
    return file.size();
  }

  private static boolean isHeader(byte[] bytes, int at) {
    return at + Bgzf.HEADER <= bytes.length
        && bytes[at] == 0x1F
        && Bgzf.isHeader(Arrays.copyOfRange(bytes, at, at + Bgzf.HEADER), Bgzf.HEADER);
  }

  private byte[] stored(Storage.File file, long offset, int length) throws IOException {
    try (InputStream in = storage.open(file, offset)) {
      return in.readNBytes(length);
    }
  }

  private byte[] content(Storage.File file, boolean bgzf, long offset, int length)
      throws IOException {
    try (InputStream in = new Content(storage, file, bgzf, new Cut(offset, 0, false), null)) {
      return in.readNBytes(length);
    } catch (IOException e) {
      throw new InputException(file.name() + ": " + Failures.reason(e), e);
    }
  }
}
