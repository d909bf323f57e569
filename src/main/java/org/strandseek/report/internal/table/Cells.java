package org.strandseek.report.internal.table;

/** Takes a row's cells, from left to right. */
public interface Cells {
  Cells text(String value);

  Cells number(long value);

  Cells decimal(double value, Decimal style);
}
