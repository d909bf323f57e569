package org.strandseek.io.internal.format;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.seq.Alphabet;

/**
 * GenBank and EMBL: records of annotation, numbered lines of letters, and {@code //}. The letters
 * are streamed and the features passed over. BioJava would hold a whole chromosome, and could
 * refuse a file for any one feature, which no search needs.
 */
final class FlatFileReader implements RecordReader {
  /**
   * What a record says of itself.
   *
   * @param length as stated, if it is
   * @param hasLetters whether the input now stands at its letters, and not after its end
   */
  record Head(String id, OptionalLong length, boolean circular, boolean hasLetters) {}

  /** One format's annotation. */
  interface Heads {
    String format();

    /** The word that begins a record. */
    String firstWord();

    /** Takes the next record's annotation; empty at the end of the input. */
    Optional<Head> next() throws IOException;
  }

  private final ByteInput input;
  private final Heads heads;
  private final FastaReader letters;
  private final Consumer<String> warnings;
  private Head head = new Head("", OptionalLong.empty(), false, false);
  private long length;

  FlatFileReader(ByteInput input, Heads heads, Alphabet alphabet, Consumer<String> warnings) {
    this.input = input;
    this.heads = heads;
    this.letters = new FastaReader(input, alphabet, true);
    this.warnings = warnings;
  }

  @Override
  public boolean next(Bytes header) throws IOException {
    Optional<Head> next = heads.next();
    if (next.isEmpty()) {
      return false;
    }
    head = next.get();
    header.add(head.id);
    length = 0;
    letters.beginOrigin();
    return true;
  }

  @Override
  public int read(byte[] target, int offset, int most) throws IOException {
    int count = head.hasLetters ? letters.read(target, offset, most) : 0;
    for (int i = offset; i < offset + count; i++) {
      if (target[i] >= 'a' && target[i] <= 'z') {
        target[i] = (byte) (target[i] - 0x20);
      }
    }
    length += count;
    if (count < most) {
      checkEnd();
    }
    return count;
  }

  private void checkEnd() throws InputException {
    if (head.hasLetters && !letters.sawSlashes()) {
      throw cutShort(input, heads, head.id);
    }
    String record = input.name() + ": " + heads.format() + " record " + Utf8.quote(head.id);
    long stated = head.length.orElse(length);
    if (length == 0) {
      warnings.accept(record + " has no sequence");
    } else if (stated != length) {
      warnings.accept(
          record
              + " has "
              + length
              + " letters but its "
              + heads.firstWord()
              + " line says "
              + stated);
    }
  }

  static InputException cutShort(ByteInput input, Heads heads, String id) {
    return input.error(
        heads.format() + " record " + Utf8.quote(id) + " is cut short: it does not end with '//'");
  }

  /** The number in a pattern's first group, if the line has it. */
  static OptionalLong number(Pattern pattern, String line) {
    Matcher stated = pattern.matcher(line);
    return stated.find() ? OptionalLong.of(Long.parseLong(stated.group(1))) : OptionalLong.empty();
  }

  /** The word that follows a line's key. */
  static String firstValue(String line, String key) {
    return line.substring(key.length()).strip().split("\\s+", 2)[0];
  }

  @Override
  public boolean isCircular() {
    return head.circular;
  }

  @Override
  public String echoFormat() {
    return heads.format();
  }
}
