package org.strandseek.find.internal.filter;

import java.io.IOException;
import java.io.OutputStream;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Bytes;
import org.strandseek.io.InputException;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.codec.Bgzf;
import org.strandseek.io.internal.codec.BgzfOutputStream;
import org.strandseek.io.internal.format.SamReader;
import org.strandseek.io.internal.sam.AlignmentHeader;

/** All that a run writes to. Outputs that are the same stream share one buffer, and one header. */
final class RecordStreams {
  private final SamReader.Echo format;
  private final int threads;
  private final IdentityHashMap<OutputStream, RecordStream> streams = new IdentityHashMap<>();

  /** For BAM, what compresses for each stream. */
  private final IdentityHashMap<OutputStream, OutputStream> compressors = new IdentityHashMap<>();

  private @Nullable AlignmentHeader written;

  RecordStreams(SamReader.Echo format, int threads) {
    this.format = format;
    this.threads = threads;
  }

  RecordStream of(OutputStream out) {
    if (format == SamReader.Echo.BAM && !RecordStream.discards(out)) {
      compressors.computeIfAbsent(out, unseen -> BgzfOutputStream.withoutEnd(out, threads));
    }
    return streams.computeIfAbsent(
        out, unseen -> new RecordStream(compressors.getOrDefault(out, out)));
  }

  /** Has a source that was just opened spell its records for these streams, after their header. */
  ChunkReader admit(ChunkReader reader, boolean inPairs) throws IOException {
    try {
      reader.sam().ifPresent(sam -> sam.echoAs(format, inPairs));
      if (format != SamReader.Echo.FASTQ) {
        takeHeader(reader.source(), reader.sam().map(SamReader::header));
      }
      return reader;
    } catch (IOException | RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  private void takeHeader(Source source, Optional<AlignmentHeader> found) throws IOException {
    if (found.isEmpty()) {
      throw new UnwritableFormat(
          source.name()
              + ": only SAM, BAM and CRAM can be written as "
              + format.name().toLowerCase(Locale.ROOT)
              + "; name the output as fasta or fastq");
    }
    AlignmentHeader header = found.get();
    if (written == null) {
      written = header;
      Bytes bytes = format == SamReader.Echo.SAM ? header.toSam() : header.toBam();
      for (RecordStream stream : streams.values()) {
        stream.write(bytes.array(), 0, bytes.size());
      }
    } else if (!written.covers(header)) {
      throw new InputException(
          source.name()
              + ": has other contigs or read groups than the file before it; filter them in"
              + " separate calls");
    }
  }

  /** Ends what has been written. */
  void finish() throws IOException {
    for (RecordStream stream : streams.values()) {
      stream.flush();
    }
    for (Map.Entry<OutputStream, OutputStream> compressor : compressors.entrySet()) {
      compressor.getValue().close();
      compressor.getKey().write(Bgzf.endBlock());
    }
  }
}
