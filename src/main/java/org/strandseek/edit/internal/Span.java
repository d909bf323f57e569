package org.strandseek.edit.internal;

/** The letters {@code bytes[from, from + length)}. */
@SuppressWarnings("ArrayRecordComponent") // A view; spans are never compared.
public record Span(byte[] bytes, int from, int length) {
  public static Span of(byte[] bytes) {
    return new Span(bytes, 0, bytes.length);
  }

  public byte at(int index) {
    return bytes[from + index];
  }

  /** The letter at an index counted from either end. */
  public byte at(int index, boolean backward) {
    return bytes[backward ? from + length - 1 - index : from + index];
  }

  public Span part(int start, int end) {
    return new Span(bytes, from + start, end - start);
  }
}
