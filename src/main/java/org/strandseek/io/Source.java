package org.strandseek.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strandseek.internal.Failures;
import org.strandseek.internal.Utf8;
import org.strandseek.io.internal.sam.ReferenceBases;

/**
 * A file, stream or string of sequences. Its format and compression are told from its content when
 * it is read: FASTA, FASTQ, bare sequence, GenBank, EMBL, GFF3 with its sequences, .2bit, SAM, BAM
 * or CRAM, plain or compressed with gzip, BGZF, bzip2, xz or zstd.
 */
public final class Source {
  private interface Content {
    InputStream open() throws IOException;
  }

  private final String name;
  private final @Nullable Path path;
  private final boolean literal;
  private final Content content;
  private final @Nullable ReferenceBases reference;

  private Source(String name, @Nullable Path path, boolean literal, Content content) {
    this(name, path, literal, content, null);
  }

  private Source(
      String name,
      @Nullable Path path,
      boolean literal,
      Content content,
      @Nullable ReferenceBases reference) {
    this.reference = reference;
    this.name = Objects.requireNonNull(name);
    this.path = path;
    this.literal = literal;
    this.content = content;
  }

  /** Returns a file or a named pipe, which is opened each time that it is read. */
  public static Source of(Path path) {
    return of(path.toString(), path);
  }

  /** As {@link #of(Path)}, under a name of the caller's choosing. */
  public static Source of(String name, Path path) {
    return new Source(name, Objects.requireNonNull(path), false, () -> Files.newInputStream(path));
  }

  /** Returns a stream that can be read once, and is closed then. The name stands in results. */
  public static Source of(String name, InputStream stream) {
    Objects.requireNonNull(stream);
    return new Source(name, null, false, () -> stream);
  }

  /** Returns one record, with the name as its ID, that holds exactly these letters. */
  public static Source literal(String name, CharSequence letters) {
    byte[] bytes = Utf8.encode(letters.toString());
    return new Source(name, null, true, () -> new ByteArrayInputStream(bytes));
  }

  /** Returns the path as given, or the name given to a stream or string. */
  public String name() {
    return name;
  }

  /** Returns the path, if this is a file. */
  public Optional<Path> path() {
    return Optional.ofNullable(path);
  }

  /** Returns whether the content is letters alone, in no file format. */
  public boolean isLiteral() {
    return literal;
  }

  /** For strandseek's own packages; not part of the API, which has {@code CramReference}. */
  public Source withReference(ReferenceBases bases) {
    return new Source(name, path, literal, content, Objects.requireNonNull(bases));
  }

  /** For strandseek's own packages; not part of the API. */
  public Optional<ReferenceBases> reference() {
    return Optional.ofNullable(reference);
  }

  /** Opens the content as it is stored. */
  public InputStream open() throws IOException {
    if (path != null && Files.isDirectory(path)) {
      throw new InputException(name + ": is a folder; name the files in it");
    }
    try {
      return content.open();
    } catch (IOException e) {
      throw new InputException(name + ": " + Failures.reason(e), e);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
