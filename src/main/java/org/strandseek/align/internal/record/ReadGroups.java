package org.strandseek.align.internal.record;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.strandseek.internal.Utf8;
import org.strandseek.io.InputException;
import org.strandseek.io.internal.sam.AlignmentHeader;

/** The @RG lines of a run's lanes. Lanes may share a group, but no two groups an ID. */
public final class ReadGroups {
  private final Map<String, String> lines = new LinkedHashMap<>();

  /** Adds the lines of a file, or that are given for it. */
  public void add(String file, Collection<String> more) throws InputException {
    for (String line : more) {
      String id = AlignmentHeader.field(line, "ID").orElse("");
      if (!lines.computeIfAbsent(id, unseen -> line).equals(line)) {
        throw new InputException(
            file
                + ": its read group "
                + Utf8.quote(id)
                + " differs from an earlier one of that ID; give each lane its own with -R");
      }
    }
  }

  public Collection<String> lines() {
    return lines.values();
  }
}
