package org.strandseek.report.internal.table;

/** A table's column. The type matters where a format has types, as Parquet does. */
public record Column(String name, Type type) {
  /** What a column holds. */
  public enum Type {
    TEXT,
    INT,
    LONG,
    DOUBLE
  }

  public static Column text(String name) {
    return new Column(name, Type.TEXT);
  }

  public static Column ofInt(String name) {
    return new Column(name, Type.INT);
  }

  public static Column ofDouble(String name) {
    return new Column(name, Type.DOUBLE);
  }

  public static Column ofLong(String name) {
    return new Column(name, Type.LONG);
  }
}
