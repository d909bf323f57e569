package org.strandseek.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least .xlsx that holds some sheets of text. */
public final class Workbooks {
  private static final String OFFICE = "http://schemas.openxmlformats.org/";
  private static final String RELATIONS = OFFICE + "officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private Workbooks() {}

  /** Takes sheets of rows of cells. The sheets are named S1, S2 and so on. */
  public static byte[] of(List<List<List<String>>> sheets) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      StringBuilder book = new StringBuilder();
      StringBuilder links = new StringBuilder();
      List<String> strings = new ArrayList<>();
      for (int n = 1; n <= sheets.size(); n++) {
        book.append("<sheet name='S%d' sheetId='%<d' r:id='r%<d'/>".formatted(n));
        links.append(
            "<Relationship Id='r%d' Type='%s/worksheet' Target='worksheets/s%1$d.xml'/>"
                .formatted(n, RELATIONS));
        add(zip, "xl/worksheets/s" + n + ".xml", sheet(sheets.get(n - 1), strings));
      }
      add(zip, "xl/sharedStrings.xml", "<sst>" + String.join("", strings) + "</sst>");
      add(
          zip,
          "xl/workbook.xml",
          "<workbook xmlns:r='" + RELATIONS + "'><sheets>" + book + "</sheets></workbook>");
      add(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
      add(
          zip,
          "[Content_Types].xml",
          ("<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/><Override"
               + " PartName='/xl/sharedStrings.xml' ContentType='%<ssharedStrings+xml'/></Types>")
              .formatted(TYPE));
    }
    return bytes.toByteArray();
  }

  private static String sheet(List<List<String>> rows, List<String> strings) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (int row = 1; row <= rows.size(); row++) {
      xml.append("<row r='").append(row).append("'>");
      char column = 'A';
      for (String cell : rows.get(row - 1)) {
        if (!cell.isEmpty()) {
          xml.append("<c r='%c%d' t='s'><v>%d</v></c>".formatted(column, row, strings.size()));
          strings.add("<si><t>" + cell.replace("&", "&amp;").replace("<", "&lt;") + "</t></si>");
        }
        column++;
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  private static void add(ZipOutputStream zip, String name, String xml) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(xml.getBytes(UTF_8));
  }
}
