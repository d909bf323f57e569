package org.strandseek.spark;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Source;
import org.strandseek.seq.internal.Symbols;

/**
 * A part of a file that one task reads.
 *
 * @param to where the next split begins; null for the last
 */
record Split(int fileIndex, Storage.File file, boolean bgzf, Cut from, @Nullable Cut to)
    implements Serializable {

  boolean isWholeFile() {
    return from.equals(Cut.START) && to == null;
  }

  long storedBytes() {
    return (to == null ? file.size() : to.offset()) - from.offset();
  }

  /**
   * The split as a file of its own. One that begins within a record gets a header with {@code id};
   * one that ends within a record goes on for {@code moreLetters} of it.
   */
  Source source(Storage storage, String id, int moreLetters) throws IOException {
    if (isWholeFile()) {
      return storage.source(file);
    }
    InputStream header =
        new ByteArrayInputStream(Utf8.encode(from.inRecord() ? ">" + id + "\n" : ""));
    InputStream body = new SequenceInputStream(header, new Content(storage, file, bgzf, from, to));
    if (to != null && to.inRecord() && moreLetters > 0) {
      try (InputStream rest = new BufferedInputStream(new Content(storage, file, bgzf, to, null))) {
        body =
            new SequenceInputStream(body, new ByteArrayInputStream(takeLetters(rest, moreLetters)));
      }
    }
    return Source.of(file.name(), body);
  }

  /** The lines up to the next header, as far as they have at least this many letters. */
  private static byte[] takeLetters(InputStream in, int count) throws IOException {
    Bytes taken = new Bytes();
    boolean comment = false;
    for (int letters = 0, next = in.read();
        next >= 0 && letters < count && (comment || next != '>');
        next = in.read()) {
      comment = next != '\n' && (comment || next == ';');
      letters += !comment && ((next >= 'A' && next <= 'z') || Symbols.isGap(next)) ? 1 : 0;
      taken.add(next);
    }
    return taken.toArray();
  }
}
