package org.strandseek.cli.command;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.strandseek.internal.Spool;
import org.strandseek.io.Source;

/** Inputs that are read twice. Those that are streams or pipes are kept in a temporary file. */
final class Rereadable implements Closeable {
  private final Spool spool = new Spool(1 << 22);
  private final List<Source> sources;

  Rereadable(List<Source> sources) {
    this.sources = new ArrayList<>(sources);
  }

  /** The inputs for a first reading, which must be over before the second begins. */
  List<Source> first() throws IOException {
    List<Source> copies = new ArrayList<>(sources);
    for (int i = 0; i < sources.size(); i++) {
      Source source = sources.get(i);
      if (source.path().filter(Files::isRegularFile).isEmpty()) {
        long from = spool.size();
        try (InputStream in = source.open()) {
          in.transferTo(spool);
        }
        copies.set(i, Source.of(source.name(), spool.reader(from, spool.size())));
        sources.set(i, Source.of(source.name(), spool.reader(from, spool.size())));
      }
    }
    return copies;
  }

  /** The inputs for the last reading. Without a first one, they are as they were given. */
  List<Source> last() {
    return sources;
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
