package org.strandseek.report.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.strandseek.internal.Bytes;
import org.strandseek.internal.Utf8;

/** Writes JSON: strings for the rows of a table, and small trees for summaries. */
public final class Json {
  private Json() {}

  static Bytes string(Bytes out, String value) {
    out.add('"');
    int plain = 0;
    while (plain < value.length() && isPlain(value.charAt(plain))) {
      plain++;
    }
    if (plain == value.length()) {
      return out.add(value).add('"');
    }
    for (int point : Utf8.toUnicode(value).codePoints().toArray()) {
      if (point == '"' || point == '\\') {
        out.add('\\').add(point);
      } else {
        out.add(point < ' ' ? String.format("\\u%04x", point) : Character.toString(point));
      }
    }
    return out.add('"');
  }

  private static boolean isPlain(char c) {
    return c >= ' ' && c < 0x7F && c != '"' && c != '\\';
  }

  /** Writes maps, lists, numbers and booleans as such, and anything else as its text. */
  public static void write(Object tree, OutputStream out) throws IOException {
    value(new Bytes(), tree, "\n").add('\n').drainTo(out);
  }

  private static Bytes value(Bytes out, Object value, String newline) {
    if (value instanceof Map<?, ?> map) {
      String separator = "";
      out.add('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        string(out.add(separator + newline + "  "), String.valueOf(entry.getKey())).add(": ");
        value(out, entry.getValue(), newline + "  ");
        separator = ",";
      }
      return out.add(map.isEmpty() ? "}" : newline + "}");
    }
    if (value instanceof List<?> list) {
      out.add('[');
      for (int i = 0; i < list.size(); i++) {
        value(out.add(i == 0 ? "" : ", "), list.get(i), newline);
      }
      return out.add(']');
    }
    return value instanceof Number || value instanceof Boolean
        ? out.add(value.toString())
        : string(out, value.toString());
  }
}
