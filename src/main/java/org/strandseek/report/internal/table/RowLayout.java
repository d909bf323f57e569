package org.strandseek.report.internal.table;

import java.util.ArrayList;
import java.util.List;

/** How a result of type T reads as a row: the one place that knows its columns, for any format. */
public interface RowLayout<T> {
  List<Column> columns();

  void cells(T result, Cells row);

  default List<String> names() {
    List<String> names = new ArrayList<>();
    for (Column column : columns()) {
      names.add(column.name());
    }
    return names;
  }

  /** The cells as strings, longs and {@link Decimal.Value}s. */
  default List<Object> values(T result) {
    List<Object> values = new ArrayList<>();
    cells(
        result,
        new Cells() {
          @Override
          public Cells text(String value) {
            values.add(value);
            return this;
          }

          @Override
          public Cells decimal(double value, Decimal style) {
            values.add(new Decimal.Value(value, style));
            return this;
          }

          @Override
          public Cells number(long value) {
            values.add(value);
            return this;
          }
        });
    return values;
  }
}
