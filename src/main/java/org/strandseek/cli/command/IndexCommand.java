package org.strandseek.cli.command;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.cli.Option;
import org.strandseek.cli.option.UsageException;
import org.strandseek.cli.process.Invocation;
import org.strandseek.index.internal.IndexFile;
import org.strandseek.index.internal.ReferenceReader;
import org.strandseek.index.internal.SeedIndex;
import org.strandseek.index.internal.SeedSorter;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.io.internal.codec.Codec;

/** {@code strandseek index}. */
public final class IndexCommand implements Command {
  @Override
  public String name() {
    return "index";
  }

  @Override
  public String purpose() {
    return "index a reference once, for align and find";
  }

  @Override
  public String usage() {
    return "REF -o FILE [options]";
  }

  @Override
  public String description() {
    return """
    Writes an index of under 4 bytes a base, which holds the whole reference. Building it takes
    as much memory; using it maps the file, so processes share one copy. REF may be an index in
    an older format.
    """;
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public String examples() {
    return """
    # index a reference
    strandseek index data/lambda.fa -o lambda.ssi
    # look a primer up in it
    strandseek find -p GGCGTTTCCGTTCTTCTTCG -k 1 lambda.ssi
    """;
  }

  @Override
  public void run(Invocation call) throws IOException {
    if (call.arguments().operands().size() > 1) {
      throw new UsageException("index takes one reference; join several with cat");
    }
    if (!call.arguments().has("output")) {
      throw new UsageException("name the index file with -o FILE");
    }
    if (Codec.ofName(call.outputName()) != Codec.NONE) {
      throw new UsageException(
          "an index cannot be compressed, since it is mapped into memory; choose another ending, as"
              + " .ssi");
    }
    Source source = call.sources().get(0);
    OutputStream out = call.output();
    Execution execution = call.execution();
    SeedIndex index = SeedSorter.sort(ReferenceReader.read(source, execution), execution.threads());
    IndexFile.write(index, out);
    call.count("contigs", index.reference().contigs().size());
    call.count("letters", index.reference().length());
  }
}
