package org.strandseek.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.strandseek.internal.Utf8;
import org.strandseek.report.internal.table.Column;
import org.strandseek.report.internal.table.Decimal;
import org.strandseek.report.internal.table.RowLayout;

/** Rows of any layout as Parquet. Until they are saved, their cells travel as bytes. */
final class ParquetRows {
  private ParquetRows() {}

  static <T> byte[] encode(RowLayout<T> layout, T result) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    for (Object cell : layout.values(result)) {
      if (cell instanceof Long number) {
        out.writeLong(number);
      } else if (cell instanceof Decimal.Value decimal) {
        out.writeDouble(decimal.number());
      } else {
        byte[] text = Utf8.toUnicode(cell.toString()).getBytes(UTF_8);
        out.writeInt(text.length);
        out.write(text);
      }
    }
    return bytes.toByteArray();
  }

  static void save(Cluster cluster, RowLayout<?> layout, JavaRDD<byte[]> rows, String folder) {
    StructType schema = new StructType();
    for (Column column : layout.columns()) {
      schema =
          schema.add(
              column.name(),
              switch (column.type()) {
                case TEXT -> DataTypes.StringType;
                case INT -> DataTypes.IntegerType;
                case LONG -> DataTypes.LongType;
                case DOUBLE -> DataTypes.DoubleType;
              });
    }
    Column.Type[] types = layout.columns().stream().map(Column::type).toArray(Column.Type[]::new);
    cluster
        .sql
        .createDataFrame(rows.map(row -> decode(types, row)), schema)
        .write()
        .parquet(folder);
  }

  private static Row decode(Column.Type[] types, byte[] row) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(row));
    Object[] cells = new Object[types.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i] =
          switch (types[i]) {
            case TEXT -> new String(in.readNBytes(in.readInt()), UTF_8);
            case INT -> (int) in.readLong();
            case LONG -> in.readLong();
            case DOUBLE -> in.readDouble();
          };
    }
    return RowFactory.create(cells);
  }
}
