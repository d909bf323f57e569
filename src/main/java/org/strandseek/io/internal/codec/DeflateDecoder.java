package org.strandseek.io.internal.codec;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.strandseek.internal.Words;

/**
 * Inflates one deflate stream (RFC 1951) after another. It reads 57 bits at a time, which hold a
 * whole match, and copies words where zlib copies bytes.
 */
final class DeflateDecoder {
  private static final int HISTORY = 1 << 15;
  private static final int FULL = HISTORY + (1 << 18);
  private static final int LITERAL_BITS = 11;
  private static final int DISTANCE_BITS = 8;
  private static final int LENGTH_BITS = 7;
  private static final int[] LENGTH_ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  private enum State {
    HEADER,
    STORED,
    CODED,
    ENDED
  }

  /** The history, the new bytes, and room for a last match and the words that overrun it. */
  final byte[] window = new byte[FULL + 258 + 32];

  /** The new bytes are {@code window[start, end)}. */
  int start;

  int end;

  private final BitInput input;
  private final HuffmanTable literals =
      new HuffmanTable("literal/lengths", LITERAL_BITS, meanings(288, DeflateDecoder::literal));
  private final HuffmanTable distances =
      new HuffmanTable("distances", DISTANCE_BITS, meanings(32, DeflateDecoder::distance));
  private final HuffmanTable codeLengths =
      new HuffmanTable("code lengths", LENGTH_BITS, meanings(19, DeflateDecoder::codeLength));
  private final byte[] lengths = new byte[288 + 32];
  private State state = State.ENDED;
  private boolean lastBlock;
  private int storedLeft;

  DeflateDecoder(BitInput input) {
    this.input = input;
  }

  private static int[] meanings(int symbols, IntUnaryOperator meaning) {
    int[] meanings = new int[symbols];
    Arrays.setAll(meanings, meaning);
    return meanings;
  }

  private static int literal(int symbol) {
    if (symbol <= 256 || symbol >= 286) {
      return symbol < 256
          ? symbol << 16 | HuffmanTable.LITERAL
          : symbol == 256 ? HuffmanTable.END : HuffmanTable.INVALID;
    }
    int code = symbol - 257;
    int extra = code < 8 || code == 28 ? 0 : code / 4 - 1;
    return (code == 28 ? 258 : code < 8 ? 3 + code : 3 + ((4 + code % 4) << extra)) << 16 | extra;
  }

  private static int distance(int symbol) {
    int extra = Math.max(0, symbol / 2 - 1);
    return symbol >= 30
        ? HuffmanTable.INVALID
        : (symbol < 2 ? 1 + symbol : 1 + ((2 + symbol % 2) << extra)) << 16 | extra;
  }

  private static int codeLength(int symbol) {
    return symbol << 16;
  }

  /** Begins the stream that is next in the input. */
  void begin() {
    state = State.HEADER;
    start = 0;
    end = 0;
  }

  boolean hasEnded() {
    return state == State.ENDED;
  }

  /** Replaces the new bytes by the next ones, if any. Waits for input only while there are none. */
  void decode() throws IOException {
    if (end >= FULL) {
      System.arraycopy(window, end - HISTORY, window, 0, HISTORY);
      end = HISTORY;
    }
    start = end;
    while (state != State.ENDED && end < FULL && (end == start || input.bit <= input.lastWord())) {
      switch (state) {
        case HEADER -> readHeader();
        case STORED -> copyStored();
        default -> {
          input.require(BitInput.WORD);
          decodeSymbols();
        }
      }
    }
  }

  private void endBlock() {
    state = lastBlock ? State.ENDED : State.HEADER;
  }

  private void readHeader() throws IOException {
    lastBlock = input.take(1) == 1;
    int type = input.take(2);
    state = type == 0 ? State.STORED : State.CODED;
    switch (type) {
      case 0 -> {
        input.skipToByte();
        storedLeft = (int) input.number(2);
        if (input.number(2) != (storedLeft ^ 0xFFFF)) {
          throw new IOException("invalid stored block lengths");
        }
      }
      case 1 -> useFixedCodes();
      case 2 -> readCodes();
      default -> throw new IOException("invalid block type");
    }
  }

  private void copyStored() throws IOException {
    if (storedLeft == 0) {
      endBlock();
      return;
    }
    int count = input.copy(window, end, Math.min(storedLeft, FULL - end));
    end += count;
    storedLeft -= count;
  }

  private void useFixedCodes() throws IOException {
    Arrays.fill(lengths, 0, 288, (byte) 8);
    Arrays.fill(lengths, 144, 256, (byte) 9);
    Arrays.fill(lengths, 256, 280, (byte) 7);
    Arrays.fill(lengths, 288, 320, (byte) 5);
    literals.build(lengths, 0, 288);
    distances.build(lengths, 288, 320);
  }

  private void readCodes() throws IOException {
    int literalCount = 257 + input.take(5);
    int count = literalCount + 1 + input.take(5);
    int given = 4 + input.take(4);
    if (literalCount > 286 || count - literalCount > 30) {
      throw new IOException("too many length or distance symbols");
    }
    for (int i = 0; i < LENGTH_ORDER.length; i++) {
      lengths[LENGTH_ORDER[i]] = (byte) (i < given ? input.take(3) : 0);
    }
    codeLengths.build(lengths, 0, LENGTH_ORDER.length);
    for (int at = 0; at < count; ) {
      int entry = HuffmanTable.lookUp(codeLengths.entries, LENGTH_BITS, input.peek());
      input.bit += entry & 0xFF;
      int symbol = entry >>> 16;
      int times =
          switch (symbol) {
            case 16 -> 3 + input.take(2);
            case 17 -> 3 + input.take(3);
            case 18 -> 11 + input.take(7);
            default -> 1;
          };
      if (entry == HuffmanTable.INVALID || at + times > count || (symbol == 16 && at == 0)) {
        throw new IOException("invalid bit length repeat");
      }
      Arrays.fill(
          lengths,
          at,
          at + times,
          (byte) (symbol < 16 ? symbol : symbol == 16 ? lengths[at - 1] : 0));
      at += times;
    }
    if (lengths[256] == 0) {
      throw new IOException("invalid code -- missing end-of-block");
    }
    literals.build(lengths, 0, literalCount);
    distances.build(lengths, literalCount, count);
  }

  /** The hot loop: to the end of the block, of the buffered input or of the window. */
  private void decodeSymbols() throws IOException {
    byte[] in = input.buffer;
    byte[] out = window;
    int[] literalEntries = literals.entries;
    int[] distanceEntries = distances.entries;
    int bit = input.bit;
    int lastWord = input.lastWord();
    int at = end;
    while (bit <= lastWord && at < FULL) {
      long bits = Words.get(in, bit >>> 3) >>> (bit & 7);
      int entry = HuffmanTable.lookUp(literalEntries, LITERAL_BITS, bits);
      // A shift takes only the low bits of its count, which are the entry's whole length.
      if ((entry & HuffmanTable.LITERAL) != 0) {
        out[at++] = (byte) (entry >>> 16);
        bit += entry & 0xFF;
        entry = literalEntries[(int) (bits >>> entry) & ((1 << LITERAL_BITS) - 1)];
        // Plainly: if the next is a literal too, take it. Otherwise its byte is overwritten.
        int isLiteral = entry >>> 12 & 1;
        out[at] = (byte) (entry >>> 16);
        at += isLiteral;
        bit += entry & 0xFF & -isLiteral;
        continue;
      }
      if ((entry & (HuffmanTable.END | HuffmanTable.INVALID)) != 0) {
        if ((entry & HuffmanTable.END) == 0) {
          throw new IOException("invalid literal/length code");
        }
        bit += entry & 0xFF;
        endBlock();
        break;
      }
      int length = HuffmanTable.value(entry, bits);
      bits >>>= entry;
      int far = HuffmanTable.lookUp(distanceEntries, DISTANCE_BITS, bits);
      int distance = HuffmanTable.value(far, bits);
      if ((far & HuffmanTable.INVALID) != 0 || distance > at) {
        throw new IOException(
            (far & HuffmanTable.INVALID) != 0
                ? "invalid distance code"
                : "invalid distance too far back");
      }
      bit += (entry + far) & 0xFF;
      if (distance >= 8) {
        Words.set(out, at, Words.get(out, at - distance));
        Words.set(out, at + 8, Words.get(out, at + 8 - distance));
      }
      if (distance < 8 || length > 16) {
        copyMatch(out, at, length, distance);
      }
      at += length;
    }
    input.bit = bit;
    end = at;
  }

  private static void copyMatch(byte[] out, int at, int length, int distance) {
    // The first bytes singly, until the period repeats at a distance of a word or more.
    int period = distance;
    int done = 16;
    if (distance < 8) {
      for (done = 0; done < 8; done++) {
        out[at + done] = out[at + done - distance];
      }
      period = (7 + distance) / distance * distance;
    }
    for (; done < length; done += 8) {
      Words.set(out, at + done, Words.get(out, at + done - period));
    }
  }
}
