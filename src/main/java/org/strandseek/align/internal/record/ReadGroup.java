package org.strandseek.align.internal.record;

import java.util.HashMap;
import java.util.Map;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Utf8;

/** An @RG header line and its ID. */
public record ReadGroup(String id, String line) {
  /** Takes a line, with or without its "@RG", or a name that becomes the ID and the sample. */
  public static ReadGroup parse(String given) {
    String text = given.replace("\\t", "\t");
    if (!text.startsWith("@RG") && !text.matches("(?s)[A-Z]{2}:.*") && text.indexOf('\t') < 0) {
      // Picard wants a platform, and takes this one for any that is not known.
      text = "ID:" + text + "\tSM:" + text + "\tPL:OTHER";
    }
    text = text.replaceFirst("^@RG\t", "");
    Map<String, String> fields = new HashMap<>();
    for (String field : text.split("\t", -1)) {
      Failures.require(
          field.matches("[A-Za-z][A-Za-z0-9]:[ -~]+|DS:\\P{Cntrl}+"),
          "the read group has "
              + Utf8.quote(field)
              + " where SAM needs a field of printable ASCII, as in '@RG\\tID:run1\\tSM:sample1'");
      Failures.require(
          !field.matches("(?!DS).* (ID|SM|LB|PL|PU):.*"),
          "the read group's fields need tabs or \\t between them, not blanks");
      Failures.require(
          fields.put(field.substring(0, 2), field.substring(3)) == null,
          "the read group has " + field.substring(0, 2) + " twice");
    }
    String id = fields.get("ID");
    if (id == null) {
      throw new IllegalArgumentException(
          "the read group needs an ID, as in '@RG\\tID:run1\\tSM:sample1'");
    }
    return new ReadGroup(id, "@RG\t" + text);
  }
}
