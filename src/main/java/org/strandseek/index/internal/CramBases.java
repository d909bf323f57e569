package org.strandseek.index.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strandseek.io.internal.sam.AlignmentHeader;
import org.strandseek.io.internal.sam.ReferenceBases;

/** A reference as CRAM's decoder asks for it. It is loaded when the first contig is wanted. */
public final class CramBases implements ReferenceBases {
  /** Gives the reference, once. */
  public interface Loader {
    Reference load() throws IOException;
  }

  private final String name;
  private final Loader loader;
  private final Map<String, Contig> byMd5 = new HashMap<>();
  private final Map<String, Contig> byName = new HashMap<>();
  private @Nullable Reference loaded;

  public CramBases(String name, Loader loader) {
    this.name = name;
    this.loader = loader;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public synchronized Optional<Letters> find(AlignmentHeader.Entry wanted) throws IOException {
    Reference reference = reference();
    Contig contig =
        wanted.md5().isPresent()
            ? byMd5.get(wanted.md5().get().toLowerCase(Locale.ROOT))
            : byName.get(wanted.name());
    if (contig == null || contig.length() != wanted.length()) {
      return Optional.empty();
    }
    return Optional.of(
        (from, to) -> {
          byte[] letters = new byte[to - from];
          reference.decode(contig.start() + from, contig.start() + to, letters, 0);
          return letters;
        });
  }

  private Reference reference() throws IOException {
    if (loaded == null) {
      loaded = loader.load();
      for (Contig contig : loaded.contigs()) {
        byMd5.put(contig.md5(), contig);
        byName.put(contig.name(), contig);
      }
    }
    return loaded;
  }
}
