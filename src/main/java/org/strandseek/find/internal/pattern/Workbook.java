package org.strandseek.find.internal.pattern;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;

/** An .xlsx file. Each visible sheet that has sequences is a table of its own. */
final class Workbook {
  private Workbook() {}

  static void read(String file, InputStream in, Reading reading, Entries entries)
      throws IOException {
    try (ReadableWorkbook book = open(file, in)) {
      List<Sheet> sheets = book.getSheets().toList();
      for (Sheet sheet : sheets) {
        String place = file + ", sheet " + Utf8.quote(sheet.getName());
        try (Stream<Row> stream = sheet.openStream()) {

          PatternTable table =
              new PatternTable(place, new SheetRows(place, stream.iterator()), reading);
          if (sheets.size() > 1 && !table.hasSequences()) {
            reading.notes().accept(place + ": skipped, as it has no sequences");
          } else if (isHidden(sheet)) {
            reading.warnings().accept(place + ": skipped, as it is hidden");
          } else {
            table.read(entries);
          }
        }
      }
    } catch (ExcelReaderException e) {
      throw damaged(file, e);
    }
  }

  private static boolean isHidden(Sheet sheet) {
    return sheet.getVisibility() == SheetVisibility.HIDDEN
        || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
  }

  private static ReadableWorkbook open(String file, InputStream in) throws InputException {
    try {
      return new ReadableWorkbook(in);
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          file + ": is a zip archive, but no whole .xlsx workbook; unpack it, or save it as CSV",
          e);
    }
  }

  private record SheetRows(String place, Iterator<Row> rows) implements TableRow.Cursor {
    @Override
    public InputException error(long line, String cause) {
      return new InputException(place + ", line " + line + ": " + cause);
    }

    @Override
    public @Nullable TableRow next() throws InputException {
      try {
        while (rows.hasNext()) {
          Row row = rows.next();
          List<String> cells = new ArrayList<>();
          for (Cell cell : row) {
            cells.add(cell == null ? "" : cell.getText());
          }
          TableRow filled = TableRow.of(row.getRowNum(), cells, TableRow.Parting.EXACT);
          if (filled != null) {
            return filled;
          }
        }
        return null;
      } catch (RuntimeException e) {
        // The library throws several kinds for XML that it cannot follow.
        throw damaged(place, e);
      }
    }
  }

  private static InputException damaged(String place, RuntimeException cause) {
    return new InputException(place + ": is damaged; save it again, or as CSV", cause);
  }
}
