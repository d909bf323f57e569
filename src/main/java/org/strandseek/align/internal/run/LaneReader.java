package org.strandseek.align.internal.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strandseek.align.internal.record.ReadGroup;
import org.strandseek.internal.Utf8;
import org.strandseek.io.Execution;
import org.strandseek.io.Source;
import org.strandseek.io.internal.chunk.Chunk;
import org.strandseek.io.internal.chunk.ChunkReader;
import org.strandseek.io.internal.chunk.MateBlocks;
import org.strandseek.io.internal.chunk.MateReader;
import org.strandseek.io.internal.chunk.Phred64;
import org.strandseek.io.internal.chunk.Segment;
import org.strandseek.io.internal.format.SamReader;
import org.strandseek.io.internal.sam.AlignmentHeader;
import org.strandseek.io.internal.sam.ReferenceBases;
import org.strandseek.io.internal.sam.Tags;
import org.strandseek.seq.Alphabet;

/** One lane's reads as the aligner needs them: with their tags, and qualities in Phred+33. */
final class LaneReader implements Closeable {
  static final ChunkReader.Needs NEEDS = ChunkReader.Needs.letters(Alphabet.DNA);

  private final LaneSettings lane;
  private final Execution execution;
  private final List<String> declared = new ArrayList<>();
  private final Set<String> declaredIds = new HashSet<>();
  private final Phred64 scale;
  private final MateReader reader;
  private final @Nullable MateBlocks blocks;

  /** Whether nothing is left to say about the reads' own groups. */
  private boolean warnedOfGroups;

  /** CRAM that was given no reference is read with {@code bases}. */
  LaneReader(LaneSettings lane, ReferenceBases bases, Execution execution) throws IOException {
    this.lane = lane;
    this.execution = execution;
    this.scale = new Phred64(execution.warnings());
    this.reader =
        new MateReader(
            lane.reads(),
            source -> open(source.reference().isPresent() ? source : source.withReference(bases)),
            execution);
    this.blocks = lane.commentTags() ? null : MateBlocks.over(reader).orElse(null);
    declared.forEach(line -> AlignmentHeader.field(line, "ID").ifPresent(declaredIds::add));
  }

  private ChunkReader open(Source source) throws IOException {
    ChunkReader chunks = new ChunkReader(source, NEEDS, execution);
    if (lane.commentTags()) {
      chunks.readCommentTags();
    }
    chunks.sam().ifPresent(SamReader::keepTags);
    chunks.sam().ifPresent(sam -> declared.addAll(sam.header().lines("@RG")));
    return chunks;
  }

  /** The @RG lines in the files' headers. */
  List<String> declaredGroups() {
    return declared;
  }

  /** As {@link MateBlocks#fill}. The first reads are complete at once. */
  boolean fill(Chunk reads, Chunk mates, int weight) throws IOException {
    if (blocks != null && scale.hasSeenEnough()) {
      return blocks.fill(reads, mates, weight);
    }
    boolean any = reader.fill(reads, mates, weight);
    if (lane.phred64()) {
      Phred64.convert(reads);
      Phred64.convert(mates);
    } else {
      scale.watch(reads);
    }
    for (int i = 0; i < reads.size() && !warnedOfGroups; i++) {
      checkGroup(reads, reads.segment(i));
    }
    return any;
  }

  private void checkGroup(Chunk reads, Segment read) {
    byte[] tags = reads.tags();
    int at = Tags.find(tags, read.tagsFrom, read.tagsTo, "RG");
    if (at == read.tagsTo) {
      return;
    }
    String id = Tags.string(tags, at, Tags.end(tags, at, read.tagsTo));
    ReadGroup given = lane.group();
    warnedOfGroups = given == null ? !declaredIds.contains(id) : !given.id().equals(id);
    if (warnedOfGroups) {
      execution
          .warnings()
          .accept(
              reads.place(read)
                  + ": is in the read group "
                  + Utf8.quote(id)
                  + (given == null
                      ? ", which has no @RG line; Picard and GATK need one, which -R gives"
                      : ", but it and all others are put in the one from -R"));
    }
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
