package org.strandseek.seq;

/** The strand that a match lies on. */
public enum Strand {
  /** The sequence as written. */
  PLUS("+"),
  /** Its reverse complement. */
  MINUS("-");

  private final String symbol;

  Strand(String symbol) {
    this.symbol = symbol;
  }

  /** Returns {@code +} or {@code -}. */
  public String symbol() {
    return symbol;
  }
}
